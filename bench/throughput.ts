import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import type { Server } from '../tools/testing/next';
import { startNginx } from '../tools/testing/nginx';
import { LANGUAGE_COOKIE } from '../i18n/settings';
import { APPS, type App } from './apps';
import { interleave, ratios, spread, table } from './measure';

const ROUNDS = 11;

/** The CPU time of all of a process's threads, in milliseconds. Linux counts hundredths of a second. */
function cpuTime(pid: number): number {
  const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/.*\) /s, '').split(' ');
  return (Number(fields[11]) + Number(fields[12])) * 10;
}

export async function load(url: string, pid: number, seconds: number, locale = 'de') {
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
  const before = cpuTime(pid);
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
    cpu: (cpuTime(pid) - before) / Number(/(\d+) requests in/.exec(stdout)![1]),
  };
}

type Target = [url: string, pid: number, locale?: string];
const loadFor = (seconds: number, [url, pid, locale]: Target) => load(url, pid, seconds, locale);

/** Interleaved rounds over the targets by name, as a table against `bases`. */
async function compare(
  title: string,
  targets: Record<string, Target>,
  bases: string[],
): Promise<void> {
  const cpu: Record<string, number[]> = {};
  for (const target of Object.values(targets)) await loadFor(15, target);
  const rates = await interleave(Object.keys(targets), ROUNDS, async (name) => {
    // V8 shrinks the heap of a server that has been idle, so the first second does not count.
    await loadFor(1, targets[name]!);
    const result = await loadFor(3, targets[name]!);
    (cpu[name] ??= []).push(result.cpu);
    return result.rate;
  });
  table(title, [
    ['contender', 'requests a second', 'CPU ms a request', ...bases.map((base) => `× ${base}`)],
    ...Object.entries(rates).map(([name, values]) => [
      name,
      spread(values),
      spread(cpu[name]!, 2),
      ...bases.map((base) => spread(ratios(values, rates[base]!), 2)),
    ]),
  ]);
}

export async function throughput(servers: Record<App | 'languageUrls', Server>): Promise<void> {
  const at = ({ url, pid }: Server, path: string, locale?: string): Target => [
    url + path,
    pid,
    locale,
  ];
  const { port, pid } = servers.languageUrls;
  const nginx = await startNginx([port, port]);
  const targets = {
    ...Object.fromEntries(
      APPS.map((app) => [app, at(servers[app], app.endsWith('-static') ? '/de/form' : '/form')]),
    ),
    'parlance-default': at(servers['parlance-default'], '/form', 'en'),
    'next-intl-as-needed': at(servers['next-intl-as-needed'], '/form', 'en'),
    'parlance, language URL': at(servers.languageUrls, '/de/form'),
    'parlance, through nginx': [`${nginx.url}/de/form`, pid] as Target,
  };
  await compare('Requests a second', targets, [
    'none',
    'next-intl-static',
    'next-intl-never',
    'next-intl-as-needed',
  ]).finally(nginx.stop);
}
