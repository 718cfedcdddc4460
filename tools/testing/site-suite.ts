import fs from 'node:fs';
import type { Page } from '@playwright/test';
import { mapStrings } from '../../i18n/runtime/messages/messages';
import { splitUrl } from '../../i18n/runtime/routing/addresses';
import { decodePath, withoutLastSlash } from '../../i18n/runtime/routing/encode';
import { readJson } from '../config/read';
import { i18nFolder } from '../files/site-folders';
import {
  addressing,
  choose,
  config,
  expect,
  locales,
  open,
  saveChoice,
  savedChoice,
  test,
} from './fixtures';
import { axeViolations, expectNoOverflow, visibleTexts, WIDTHS } from './layout';
import { readSitemap, sample, unescapeXml, type Entry } from './sitemap';

/** With Cache Components, a page that is rendered on request has its tags in <head> only for these. */
const CRAWLER = { 'user-agent': 'Bingbot' };

function catalogKeys(): Set<string> {
  const folder = `${i18nFolder()}/locales/${config.source ?? config.fallback}`;
  const keys = new Set<string>();
  for (const file of fs.readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    mapStrings(readJson(`${folder}/${file}`), (text, path) => {
      const key = path.join('.');
      if (key !== text)
        for (const name of [key, key.replace(/(_[a-z]+)+$/, '')])
          keys.add(name).add(`${file.slice(0, -'.json'.length)}:${name}`);
      return undefined;
    });
  }
  return keys;
}

/** Runs in the browser: the elements of a page's HTML that are there for their text, and have none. */
function emptyElementsIn(html: string): string[] {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const isNamed = (it: Element) =>
    it.matches('[aria-label], [aria-labelledby], [aria-hidden], [title]');
  return [...page.querySelectorAll('h1, h2, h3, h4, h5, h6, a, button, label, legend, summary')]
    .filter((it) => !it.textContent.trim() && !it.children.length && !isNamed(it))
    .map((it) => it.outerHTML);
}

async function expectGoodPage(page: Page, locale: string, keys: Set<string>): Promise<void> {
  await expect(page.locator('html')).toHaveAttribute('lang', locale);
  await expect(page.locator('html')).toHaveAttribute('dir', config.locales[locale]!.dir);
  const texts = await visibleTexts(page);
  expect(texts.filter((text) => keys.has(text) || /\{\{|\$t\(/.test(text))).toEqual([]);
  const empty = await page.evaluate(emptyElementsIn, await page.content());
  expect(empty, 'these have no text').toEqual([]);
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 800 });
    await expectNoOverflow(page);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      expect(await axeViolations(page), `${width} px, ${colorScheme}`).toEqual([]);
    }
  }
}

function testLayout(locale: string, keys: Set<string>): void {
  test(`the pages in ${locale} fit, are accessible and show no raw key and no empty text`, async ({
    page,
    site,
  }) => {
    const entries = sample(await readSitemap(site.home));
    // A page with no language URL at all is opened in each language, by the cookie.
    const isCleanOnly = ({ kind, hasAlternates }: Entry) =>
      !hasAlternates && !entries.some((other) => other.locale && other.kind === kind);
    const own = entries.filter((it) => (it.locale ? it.locale === locale : isCleanOnly(it)));
    // A sitemap that has lost a language would otherwise pass, with nothing opened.
    if (config.publicPaths.includes('/'))
      expect(own, `the sitemap's pages in ${locale}`).not.toEqual([]);
    test.setTimeout(30_000 * (own.length + 1));
    await saveChoice(page, site.url, locale);
    for (const { url } of own) {
      await test.step(url.slice(site.url.length), async () => {
        const response = await open(page, url);
        expect(response.status()).toBe(200);
        const empty = await page.evaluate(emptyElementsIn, await response.text());
        expect(empty, 'these have no text until the scripts have run').toEqual([]);
        await expectGoodPage(page, locale, keys);
      });
    }
    if (own.length) console.log(own.map(({ url }) => url.slice(site.url.length)).join(' '));
  });

  test(`so does the 404 page in ${locale}`, async ({ page, site, expectedErrors }) => {
    expectedErrors.push(/404/);
    await saveChoice(page, site.url, locale);
    expect((await open(page, `${site.home}/no-such-page`)).status()).toBe(404);
    await expectGoodPage(page, locale, keys);
  });
}

function testSearchLinks(): void {
  test('sitemap and hreflang URLs answer in their language, as their own canonical', async ({
    site,
  }) => {
    const entries = await readSitemap(site.home);
    if (config.publicPaths.includes('/')) expect(entries).not.toEqual([]);
    const onThisServer = (url: string) => new URL(new URL(url).pathname, site.url).href;
    const statuses = new Map<string, number>();

    for (const { url, locale } of sample(entries)) {
      const response = await fetch(url, { redirect: 'manual', headers: CRAWLER });
      const head = (await response.text()).split('</head>')[0]!;
      expect(response.status, url).toBe(200);
      expect(head, url).toContain(`<html lang="${locale ?? config.fallback}"`);

      const canonical = /<link rel="canonical" href="(.*?)"/.exec(head)?.[1];
      const address = url.slice(site.home.length) || '/';
      if (
        config.publicPaths.includes(
          decodePath(withoutLastSlash(splitUrl(addressing, address, locale).path)),
        )
      )
        expect(canonical, `${url} must call pageMetadata`).toBeDefined();
      if (!canonical) continue;
      expect(onThisServer(unescapeXml(canonical))).toBe(onThisServer(url));

      for (const [, code, href] of head.matchAll(/hrefLang="(.*?)" href="(.*?)"/g)) {
        const other = onThisServer(unescapeXml(href!));
        // The default may be a clean URL that redirects to the visitor's language.
        const redirect = code === 'x-default' ? 'follow' : 'manual';
        if (!statuses.has(other)) statuses.set(other, (await fetch(other, { redirect })).status);
        expect(statuses.get(other), `${url} names ${other}`).toBe(200);
      }
    }
  });
}

/** Tests a site's shell, and a sample of the pages in its sitemap, in every language. */
export function testSite(): void {
  const keys = catalogKeys();
  for (const locale of locales) testLayout(locale, keys);
  testSearchLinks();

  test('the switcher offers each language in its own name, and each one takes', async ({
    page,
    site,
  }) => {
    await open(page, site.home);
    for (const locale of locales) {
      await expect(page.locator(`option[value="${locale}"][lang="${locale}"]`)).toHaveText(
        config.locales[locale]!.name,
      );
      await choose(page, locale);
      await expect.poll(async () => (await savedChoice(page))?.value).toBe(locale);
    }
  });

  test('the skip link is the first stop, and leads to the content', async ({ page, site }) => {
    await open(page, site.home);
    await page.keyboard.press('Tab');
    await expect(page.locator(':focus')).toHaveAttribute('href', '#content');
    await expect(page.locator(':focus')).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('main')).toHaveId('content');
  });
}
