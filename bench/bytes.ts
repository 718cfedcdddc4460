import { gzipSync } from 'node:zlib';
import type { Browser, Page } from '@playwright/test';
import type { App } from './apps';
import { IS_SHORT, table } from './measure';
import { withServers } from './servers';

type Step = (page: Page) => Promise<unknown>;

const focusField: Step = async (page) => {
  if (await page.locator('input:visible').count()) await page.focus('input:visible');
};
const switchLanguage: Step = async (page) => {
  await page.focus('select');
  await page.selectOption('select', 'de');
  await page.waitForSelector('h1:has-text("[de]")');
};

/** Gzipped bytes of JavaScript and of all else: after the load, and then after `step`. */
async function weigh(browser: Browser, url: string, step: Step) {
  const page = await browser.newPage({ locale: 'en' });
  const sums = { script: 0, other: 0 };
  let lastAnswer = 0;
  page.on('requestfinished', async (request) => {
    const body = await (await request.response())?.body().catch(() => undefined);
    const type = request.resourceType();
    if (body && /^(script|document|fetch)$/.test(type))
      sums[type === 'script' ? 'script' : 'other'] += gzipSync(body).length;
    lastAnswer = Date.now();
  });
  async function atRest() {
    do await page.waitForTimeout(400);
    while (Date.now() - lastAnswer < 400);
    return { ...sums };
  }
  await page.goto(url);
  const first = await atRest();
  await step(page);
  const later = await atRest();
  await page.close();
  return { first, later };
}

const kB = (bytes: number) => (bytes / 1000).toFixed(2);
const prefixOf = (app: App) => (app.endsWith('-static') ? '/en' : '');

const SET_UPS: App[] = [
  'parlance',
  'parlance-static',
  'parlance-default',
  'parlance-prebuilt',
  'next-intl-picked',
  ...(IS_SHORT
    ? []
    : (['parlance-large', 'next-intl', 'next-intl-static', 'next-i18next'] as const)),
];

/** A page with only the provider and the switcher, in each set-up. */
export function contentBytes(browser: Browser): Promise<void> {
  return withServers(['none', ...SET_UPS], async (servers) => {
    const base = (await weigh(browser, servers.none.url, async () => {})).first;
    const rows = [['contender', 'JavaScript', 'with HTML', 'JavaScript once a switch is done']];
    for (const app of SET_UPS) {
      const { first, later } = await weigh(
        browser,
        servers[app].url + prefixOf(app),
        switchLanguage,
      );
      const script = first.script - base.script;
      rows.push([
        app,
        kB(script),
        kB(script + first.other - base.other),
        kB(later.script - base.script),
      ]);
    }
    table('A content page: kilobytes added, gzipped', rows);
  });
}

const RARE: App[] = ['parlance-3000-keys', 'parlance-i18next', 'next-intl', 'next-i18next'];
const REAL: App[] = ['parlance-real', 'next-intl-real'];
const PAGES: [name: string, path: string, apps: App[]][] = [
  ['a plain form', '/form', ['parlance', 'next-intl-picked', ...(IS_SHORT ? [] : RARE)]],
  ['a form with ICU, choices and a price', '/form', REAL],
  ["the manual's counter", '/pricing', REAL],
  ["the manual's form", '/contact', REAL],
  ["the manual's times", '/times', REAL],
];

/** Pages with client components that translate. */
export function clientBytes(browser: Browser): Promise<void> {
  return withServers(['none-real', ...PAGES.flatMap(([, , apps]) => apps)], async (servers) => {
    const rows = [
      ['page', 'contender', 'JavaScript', 'with HTML and messages', 'once a field has the focus'],
    ];
    for (const [name, path, apps] of PAGES) {
      const base = (await weigh(browser, servers['none-real'].url + path, focusField)).first;
      const added = ({ script, other }: typeof base) => script + other - base.script - base.other;
      for (const app of apps) {
        const { first, later } = await weigh(browser, servers[app].url + path, focusField);
        rows.push([name, app, kB(first.script - base.script), kB(added(first)), kB(added(later))]);
      }
    }
    table('A page with a client component: kilobytes added, gzipped', rows);
  });
}

export const BEFORE_AND_AFTER: App[] = ['next-intl-usual-static', 'moved-static'];

/** An app on next-intl, before and after `--add`. */
export function movedBytes(browser: Browser): Promise<void> {
  return withServers(BEFORE_AND_AFTER, async (servers) => {
    const rows = [['page', 'contender', 'JavaScript', 'HTML']];
    for (const path of ['/en', '/en/form'])
      for (const app of BEFORE_AND_AFTER) {
        const { first } = await weigh(browser, servers[app].url + path, async () => {});
        rows.push([path, app, kB(first.script), kB(first.other)]);
      }
    table('Moving in: kilobytes, gzipped', rows);
  });
}
