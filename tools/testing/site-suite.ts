import fs from 'node:fs';
import type { Page } from '@playwright/test';
import { mapStrings } from '../../i18n/runtime/messages/messages';
import { splitUrl } from '../../i18n/runtime/routing/addresses';
import { isListed } from '../../i18n/runtime/routing/public-paths';
import { faultsOfPage, rawKeysOf } from '../browse/faults';
import { lookAt } from '../browse/look';
import { SearchLinks } from '../browse/search-links';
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
import { axeViolations, expectNoOverflow, WIDTHS } from './layout';
import { sample, sitemapOf, type Entry } from './sitemap';

function catalogKeys(): Set<string> {
  const folder = `${i18nFolder()}/locales/${config.source ?? config.fallback}`;
  const keys = new Set<string>();
  for (const file of fs.readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    mapStrings(readJson(`${folder}/${file}`), (text, path) => {
      const key = path.join('.');
      const names = key === text ? [] : rawKeysOf(file.slice(0, -'.json'.length), key);
      for (const name of names) keys.add(name);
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
  const wanted = { lang: locale, dir: config.locales[locale]!.dir };
  await expect.poll(async () => [...faultsOfPage(await lookAt(page), wanted, keys)]).toEqual([]);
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
    const entries = sample(await sitemapOf(site.home));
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
    const entries = await sitemapOf(site.home);
    if (config.publicPaths.includes('/')) expect(entries).not.toEqual([]);
    const links = new SearchLinks((url) => new URL(new URL(url).pathname, site.url).href);

    for (const { url, locale = config.fallback } of sample(entries)) {
      expect(await links.answerOf(url), url).toMatchObject({ status: 200, lang: locale });
      const { path } = splitUrl(addressing, url.slice(site.home.length) || '/', locale);
      const isPublic = config.languageUrls && isListed(config.publicPaths, path);
      expect(await links.faultsOf(url, locale, isPublic), url).toEqual([]);
      const { canonical = url } = await links.answerOf(url);
      expect(canonical).toBe(new URL(url).href);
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
