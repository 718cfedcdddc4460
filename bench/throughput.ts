import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { startNginx } from '../tools/testing/nginx';
import { LANGUAGE_COOKIE } from '../i18n/settings';
import type { App } from './apps';
import { cpuOf } from './cpu';
import { interleave, IS_SHORT, ratios, spread, table } from './measure';
import { builtApp, withServers } from './servers';
import { start } from './workspace';

const [WARM_UP_SECONDS, ROUNDS] = IS_SHORT ? [8, 3] : [15, 9];

async function load(url: string, pid: number, seconds: number, locale = 'de') {
  const headers = {
    cookie: `${LANGUAGE_COOKIE}=${locale}`,
    'accept-language': 'de-DE,de;q=0.9,en;q=0.8',
    'accept-encoding': 'gzip',
    'user-agent': 'Mozilla/5.0',
  };
  const page = await (await fetch(url, { headers })).text();
  if (!page.includes(`<h1>[${locale}]`) || !page.includes(`<h2>[${locale}]`))
    throw new Error(`${url} is not the page in ${locale}.`);

  const flags = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`]);
  const before = cpuOf(pid);
  const { stdout } = await promisify(execFile)('wrk', [
    '-t1',
    '-c10',
    `-d${seconds}s`,
    ...flags,
    url,
  ]);
  if (stdout.includes('Non-2xx')) throw new Error(`${url} failed under load:\n${stdout}`);
  return {
    rate: Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)![1]),
    cpu: ((cpuOf(pid) - before) * 1000) / Number(/(\d+) requests in/.exec(stdout)![1]),
  };
}

type Target = [url: string, pid: number, locale?: string];
const loadFor = (seconds: number, [url, pid, locale]: Target) => load(url, pid, seconds, locale);

/** Interleaved rounds over the targets by name, as a table against the first of them. */
async function compare(title: string, targets: Record<string, Target>): Promise<void> {
  const [base = ''] = Object.keys(targets);
  const cpu: Record<string, number[]> = {};
  for (const target of Object.values(targets)) await loadFor(WARM_UP_SECONDS, target);
  const rates = await interleave(Object.keys(targets), ROUNDS, async (name) => {
    // V8 shrinks the heap of a server that has been idle, so the first second does not count.
    await loadFor(1, targets[name]!);
    const result = await loadFor(3, targets[name]!);
    (cpu[name] ??= []).push(result.cpu);
    return result.rate;
  });
  table(title, [
    ['contender', 'requests a second', 'CPU ms a request', `× ${base}`, 'the same, by CPU'],
    ...Object.entries(rates).map(([name, values]) => [
      name,
      spread(values),
      spread(cpu[name]!, 2),
      spread(ratios(values, rates[base]!), 2),
      spread(ratios(cpu[base]!, cpu[name]!), 2),
    ]),
  ]);
}

export function compareApps(title: string, apps: App[], more: Record<string, Target> = {}) {
  return withServers(apps, (servers) => {
    const targets = apps.map((app): [string, Target] => [
      app,
      [
        servers[app].url + (app.endsWith('-static') ? '/de/form' : '/form'),
        servers[app].pid,
        /-(default|as-needed)$/.test(app) ? 'en' : 'de',
      ],
    ]);
    return compare(title, { ...Object.fromEntries(targets), ...more });
  });
}

export async function dynamicThroughput(): Promise<void> {
  // A server that served both kinds of URL would be warmer than the rest.
  const { url, port, pid, stop } = await start(await builtApp('parlance'));
  const nginx = await startNginx([port, port]);
  const apps: App[] = ['none', 'parlance', 'next-intl-picked'];
  try {
    await compareApps('Dynamic pages', IS_SHORT ? apps : [...apps, 'next-i18next'], {
      'parlance, language URL': [`${url}/de/form`, pid],
      ...(!IS_SHORT && { 'the same, through nginx': [`${nginx.url}/de/form`, pid] }),
    });
  } finally {
    await Promise.all([nginx.stop(), stop()]);
  }
}

export async function prerenderedThroughput(): Promise<void> {
  await compareApps('Prerendered pages', ['next-intl-static', 'parlance-static']);
  if (IS_SHORT) return;
  await compareApps('Prerendered pages, by the cookie', ['next-intl-never', 'parlance-prebuilt']);
  await compareApps('Prerendered pages with no prefix', [
    'next-intl-as-needed',
    'parlance-default',
  ]);
}
