import type { Browser } from '@playwright/test';
import type { App } from './apps';
import { interleave, IS_SHORT, spread, table } from './measure';
import { withServers } from './servers';

// Runs in the page. It switches, and looks at each frame just before its paint. The time runs until the
// first frame with all text in the new language has been painted.
const SWITCH = `(locale) => new Promise((resolve) => {
  let start, mixed = false;
  function look() {
    const done = ['h1', 'h2', 'title'].map((tag) => document.querySelector(tag)?.textContent.startsWith('[' + locale));
    mixed ||= done.includes(true) && done.includes(false);
    if (!done.every(Boolean)) return requestAnimationFrame(look);
    const afterPaint = new MessageChannel();
    afterPaint.port1.onmessage = () => resolve({ time: performance.now() - start, mixed });
    afterPaint.port2.postMessage(null);
  }
  // A visitor's choice comes at any moment within a frame.
  setTimeout(() => {
    start = performance.now();
    const select = document.querySelector('select');
    select.value = locale;
    select.dispatchEvent(new Event('change', { bubbles: true }));
    requestAnimationFrame(look);
  }, Math.random() * 17);
})`;

async function switchOnce(browser: Browser, url: string) {
  const page = await browser.newPage({ locale: 'en' });
  await page.goto(url, { waitUntil: 'networkidle' });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 100,
    downloadThroughput: -1,
    uploadThroughput: -1,
  });
  await page.focus('select');
  await page.waitForTimeout(700);
  const result = await page.evaluate<{ time: number; mixed: boolean }>(`(${SWITCH})('de')`);
  await page.close();
  return result;
}

function compare(browser: Browser, title: string, apps: App[]): Promise<void> {
  return withServers(apps, async (servers) => {
    const mixedRuns: string[] = [];
    const times = await interleave(apps, IS_SHORT ? 7 : 21, async (app) => {
      const path = app.endsWith('-static') ? '/en/form' : '/form';
      const { time, mixed } = await switchOnce(browser, servers[app].url + path);
      if (mixed) mixedRuns.push(app);
      return time;
    });
    table(`${title}, with 100 ms of latency`, [
      ['contender', 'ms to the paint, median (range)', 'runs with a mixed frame'],
      ...apps.map((app) => [app, spread(times[app]), mixedRuns.filter((it) => it === app).length]),
    ]);
  });
}

export async function switching(browser: Browser): Promise<void> {
  await compare(browser, 'A switch by the cookie', [
    'parlance',
    'parlance-prebuilt',
    'next-intl-picked',
    ...(IS_SHORT ? [] : (['next-i18next'] as const)),
  ]);
  await compare(browser, 'A switch between prerendered pages', [
    'parlance-static',
    'parlance-default',
    'next-intl-static',
    ...(IS_SHORT ? [] : (['next-i18next-static'] as const)),
  ]);
}
