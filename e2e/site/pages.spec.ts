import fs from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { mapStrings } from '../../i18n/messages';
import { expectNoOverflow, pages, visibleTexts, WIDTHS } from '../support/layout';
import {
  choose,
  config,
  expect,
  locales,
  open,
  saveChoice,
  savedChoice,
  test,
} from '../support/test';

const source = `i18n/locales/${config.source ?? config.fallback}`;
const keys = new Set<string>();
for (const file of fs.readdirSync(source)) {
  const json = JSON.parse(fs.readFileSync(`${source}/${file}`, 'utf8').replace(/^\uFEFF/, ''));
  mapStrings(json, (text, path) => {
    const key = path.join('.');
    if (key !== text) keys.add(key).add(key.replace(/(_[a-z]+)+$/, ''));
  });
}

for (const locale of locales) {
  for (const path of pages) {
    test(`${path} in ${locale} fits, is accessible and shows no raw key`, async ({
      page,
      site,
      expectedErrors,
    }) => {
      const missing = path === '/no-such-page';
      if (missing) expectedErrors.push(/404/);
      await saveChoice(page, site.url, locale);
      expect((await open(page, site.url + path)).status()).toBe(missing ? 404 : 200);
      await expect(page.locator('html')).toHaveAttribute('lang', locale);
      await expect(page.locator('html')).toHaveAttribute('dir', config.locales[locale].dir);
      expect(
        (await visibleTexts(page)).filter((text) => keys.has(text) || /\{\{|\$t\(/.test(text)),
      ).toEqual([]);

      for (const width of WIDTHS) {
        await page.setViewportSize({ width, height: 800 });
        await expectNoOverflow(page);
        for (const colorScheme of ['light', 'dark'] as const) {
          await page.emulateMedia({ colorScheme });
          const axe = new AxeBuilder({ page }).withTags([
            'wcag2a',
            'wcag2aa',
            'wcag21a',
            'wcag21aa',
            'wcag22aa',
          ]);
          expect(
            (await axe.setLegacyMode().analyze()).violations,
            `${width} px, ${colorScheme}`,
          ).toEqual([]);
        }
      }
    });
  }
}

test('the switcher offers each language in its own name, and each one takes', async ({
  page,
  site,
}) => {
  await open(page, site.url);
  for (const locale of locales) {
    await expect(page.locator(`option[value="${locale}"][lang="${locale}"]`)).toHaveText(
      config.locales[locale].name,
    );
    await choose(page, locale);
    expect((await savedChoice(page))?.value).toBe(locale);
  }
});

test('the skip link is the first stop, and leads to the content', async ({ page, site }) => {
  await open(page, site.url);
  await page.keyboard.press('Tab');
  await expect(page.locator(':focus')).toHaveAttribute('href', '#content');
  await expect(page.locator(':focus')).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('main')).toHaveId('content');
});

test('every sitemap and hreflang URL answers in its language, as its own canonical', async ({
  request,
  site,
}) => {
  const sitemap = await (await request.get(`${site.url}/sitemap.xml`)).text();
  const urls = Array.from(sitemap.matchAll(/<loc>(.*?)<\/loc>/g), (match) => match[1]);
  expect(urls).toHaveLength((pages.length - 1) * (config.languageUrls ? locales.length + 1 : 1));

  for (const url of urls) {
    const response = await fetch(url, { redirect: 'manual' });
    const head = (await response.text()).split('</head>')[0];
    const named = locales.find((locale) => new URL(url).pathname.split('/')[1] === locale);
    expect(response.status).toBe(200);
    expect(head).toContain(`<html lang="${named ?? config.fallback}"`);
    expect(head, 'the page must call pageMetadata').toContain(
      `<link rel="canonical" href="${url}"/>`,
    );
    expect(head).toMatch(/<meta property="og:locale" content="[a-z]+_\w+"/);
    if (!config.languageUrls) continue;
    const alternates = Object.fromEntries(
      Array.from(head.matchAll(/hrefLang="(.*?)" href="(.*?)"/g), (match) => match.slice(1)),
    );
    expect(Object.keys(alternates)).toEqual([...locales, 'x-default']);
    expect(alternates[named ?? 'x-default']).toBe(url);
    expect(urls).toEqual(expect.arrayContaining(Object.values(alternates)));
  }
});
