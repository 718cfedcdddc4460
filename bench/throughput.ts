import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Server } from '../tools/testing/next';
import { startNginx } from '../tools/testing/nginx';
import { LANGUAGE_COOKIE } from '../i18n/settings';
import { APPS, type App } from './apps';
import { interleave, ratios, spread, table } from './measure';

const ROUNDS = 15;

async function requestsPerSecond(url: string, seconds: number): Promise<number> {
  const headers = {
    cookie: `${LANGUAGE_COOKIE}=de`,
    'accept-language': 'de-DE,de;q=0.9,en;q=0.8',
    'accept-encoding': 'gzip',
    'user-agent': 'Mozilla/5.0',
  };
  const page = await (await fetch(url, { headers })).text();
  if (!page.includes('<h1>[de]') || !page.includes('<h2>[de]'))
    throw new Error(`${url} is not the German page.`);

  const flags = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`]);
  const { stdout } = await promisify(execFile)('wrk', [
    '-t1',
    '-c10',
    `-d${seconds}s`,
    ...flags,
    url,
  ]);
  if (stdout.includes('Non-2xx')) throw new Error(`${url} failed under load:\n${stdout}`);
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)![1]);
}

export async function throughput(servers: Record<App | 'languageUrls', Server>): Promise<void> {
  const { port, url } = servers.languageUrls;
  const nginx = await startNginx([port, port]);
  const urls: Record<string, string> = {
    ...Object.fromEntries(
      APPS.map((app) => [app, `${servers[app].url}${app.endsWith('-static') ? '/de' : ''}/form`]),
    ),
    'parlance, language URL': `${url}/de/form`,
    'parlance, through nginx': `${nginx.url}/de/form`,
  };
  try {
    for (const address of Object.values(urls)) await requestsPerSecond(address, 15);
    const results = await interleave(Object.keys(urls), ROUNDS, async (name) => {
      // V8 shrinks the heap of a server that has been idle, so the first second does not count.
      await requestsPerSecond(urls[name]!, 1);
      return requestsPerSecond(urls[name]!, 3);
    });
    const bases = ['none', 'next-intl', 'next-i18next', 'parlance'];
    table('Requests a second', [
      ['contender', 'median (range)', ...bases.map((base) => `× ${base}`)],
      ...Object.entries(results).map(([name, values]) => [
        name,
        spread(values),
        ...bases.map((base) => spread(ratios(values, results[base]!), 2)),
      ]),
    ]);
  } finally {
    await nginx.stop();
  }
}
