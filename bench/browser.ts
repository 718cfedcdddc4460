import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { downloads } from '../e2e/lab/downloads';
import type { Server } from '../tools/testing/next';
import { WEIGHED, type App } from './apps';
import { interleave, spread, table } from './measure';

const COOKIE_APPS: App[] = ['parlance', 'next-intl', 'next-i18next'];

export async function bytes(browser: Browser, servers: Record<App, Server>): Promise<void> {
  async function weigh(app: App, path: string, types: string[]): Promise<number> {
    const files = (await downloads(browser, servers[app].url + path)).filter(({ type }) =>
      types.includes(type),
    );
    return files.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  }
  const cases: [string, string[]][] = [
    ['/', ['script']],
    ['/form', ['script']],
    ['/form', ['script', 'document', 'fetch']],
  ];
  const rows = [
    [
      'contender',
      'content page, JavaScript',
      'form page, JavaScript',
      'form page, with HTML and messages',
    ],
  ];
  for (const app of [...COOKIE_APPS, ...WEIGHED, 'parlance-large'] as const) {
    const row: string[] = [app];
    for (const [path, types] of cases)
      row.push(
        (((await weigh(app, path, types)) - (await weigh('none', path, types))) / 1000).toFixed(2),
      );
    rows.push(row);
  }
  table('Kilobytes added, gzipped', rows);
}

// Runs in the page: switches, and gives the time until server and client text have both changed.
const SWITCH = `(locale) => new Promise((resolve) => {
  const start = performance.now();
  let mixed = false;
  new MutationObserver((_, observer) => {
    const done = ['h1', 'h2', 'title'].map((tag) => document.querySelector(tag)?.textContent.startsWith('[' + locale));
    mixed ||= done.includes(true) && done.includes(false);
    if (!done.every(Boolean)) return;
    observer.disconnect();
    resolve({ time: performance.now() - start, mixed });
  }).observe(document, { subtree: true, childList: true, characterData: true });
  const select = document.querySelector('select');
  select.value = locale;
  select.dispatchEvent(new Event('change', { bubbles: true }));
})`;

export async function switching(
  browser: Browser,
  servers: Record<App, Server>,
  prerendered: boolean,
): Promise<void> {
  const apps = COOKIE_APPS.map((app) => (prerendered ? (`${app}-static` as App) : app));
  const seen = Object.fromEntries(
    apps.map((app) => [app, { requests: new Set<number>(), mixed: 0 }]),
  );
  const times = await interleave(apps, 21, async (app) => {
    const page = await browser.newPage({ locale: 'en' });
    await page.goto(`${servers[app].url}${prerendered ? '/en' : ''}/form`, {
      waitUntil: 'networkidle',
    });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Network.enable');
    await devtools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 100,
      downloadThroughput: -1,
      uploadThroughput: -1,
    });
    await page.focus('select');
    await page.waitForTimeout(500);
    let requests = 0;
    page.on('request', (request) => (requests += Number(request.resourceType() !== 'other')));
    const { time, mixed } = await page.evaluate<{ time: number; mixed: boolean }>(
      `(${SWITCH})('de')`,
    );
    seen[app]!.requests.add(requests);
    seen[app]!.mixed += Number(mixed);
    await page.close();
    return time;
  });
  table(`A switch${prerendered ? ' between prerendered pages' : ''}, with 100 ms latency`, [
    ['contender', 'ms, median (range)', 'requests', 'runs with a mixed frame'],
    ...apps.map((app) => [
      app,
      spread(times[app]),
      [...seen[app]!.requests].join(', '),
      `${seen[app]!.mixed} of ${times[app].length}`,
    ]),
  ]);
}
