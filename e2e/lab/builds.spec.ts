import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build, oncePerRun, serve } from '../../tools/testing/next';
import { choose, expect, open, serverOf } from '../../tools/testing/fixtures';
import {
  labDir,
  buildBaseline,
  copyLab,
  expectWhollyIn,
  get,
  html,
  LAB_LOCALES,
  languagesIn,
  recordFrames,
  switchDuringPrefetch,
  test as base,
  whole,
} from './lab';

const CACHED_PAGE = `
import { createTranslation, getLocale } from '@/i18n/server';
async function Cached({ locale }) {
  'use cache';
  return <h1>{(await createTranslation('lab', { locale })).t('title')} cached</h1>;
}
export default async function Page() {
  return <Cached locale={await getLocale()} />;
}`;

const test = base.extend({
  withBasePath: serverOf('base-path', (name) => build(copyLab(name, { basePath: '/shop' }))),
  cleanOnly: serverOf('clean-only', (name) => build(copyLab(name, {}, { languageUrls: false }))),
  // The steps in docs/deployment.md.
  cacheComponents: serverOf('cache-components', (name) => {
    const dir = copyLab(name, { cacheComponents: true });
    fs.mkdirSync(`${dir}/app/lab/cached`);
    fs.writeFileSync(`${dir}/app/lab/cached/page.tsx`, CACHED_PAGE);
    build(dir);
  }),
});

test('with a basePath there is one cookie, and switching there and back works', async ({
  page,
  context,
  withBasePath,
}) => {
  for (const start of ['/shop/lab/on-demand', '/shop/en/lab']) {
    await open(page, withBasePath.url + start);
    for (const locale of ['ar', 'en']) {
      await choose(page, locale);
      await expectWhollyIn(page, locale);
      await expect(page).toHaveURL(withBasePath.url + start.replace('/en/', `/${locale}/`));
      expect(await context.cookies()).toMatchObject([{ value: locale, path: '/' }]);
    }
  }
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute(
    'href',
    `${withBasePath.url}/shop/en/lab`,
  );
  expect((await get(`${withBasePath.url}/shop/lab?lng=sv`)).headers.get('location')).toBe(
    '/shop/sv/lab',
  );
  expect(languagesIn(await html(`${withBasePath.url}/shop/sv`))).toEqual(['sv']);
});

test('one setting turns language URLs off', async ({ page, cleanOnly }) => {
  expect((await get(`${cleanOnly.url}/sv/lab`)).status).toBe(404);
  expect(
    languagesIn(await html(`${cleanOnly.url}/lab?lng=sv`, { 'x-language-url': '/sv/lab' })),
  ).toEqual(['en']);
  expect(await html(`${cleanOnly.url}/sitemap.xml`)).not.toContain('/sv');
  await open(page, `${cleanOnly.url}/lab`);
  await expect(page.locator('link[hreflang]')).toHaveCount(0);
  await choose(page, 'sv');
  await expectWhollyIn(page, 'sv');
});

test('with Cache Components on, the site builds and switches', async ({
  page,
  context,
  cacheComponents,
}) => {
  for (const start of ['/lab', '/lab/cached', '/en/lab']) {
    await context.clearCookies();
    await open(page, cacheComponents.url + start);
    await expectWhollyIn(page, 'en');
    await choose(page, 'ar');
    await expectWhollyIn(page, 'ar');
    await page.getByRole('link', { name: 'to on-demand' }).click();
    await expect(page.getByRole('heading')).toHaveText('[ar] Lab on demand');
    await expectWhollyIn(page, 'ar');
  }
});

for (const [from, to, link] of [
  ['/lab/cached', '/lab/on-demand', 'to on-demand'],
  ['/lab/b', '/lab/slow', 'to prefetched'],
]) {
  test(`with Cache Components on, a late prefetch of ${to} is not shown`, async ({
    page,
    cacheComponents,
  }) => {
    const frames = await recordFrames(page);
    await switchDuringPrefetch(page, cacheComponents.url + from, to);
    await page.getByRole('link', { name: link }).click();
    await expect(page.getByRole('heading')).toHaveText(/\[ar\] Lab (on demand|slow)/);
    expect(frames).toEqual([whole('en'), whole('ar')]);
  });
}

test('with Cache Components on, a page visited before the switch comes back translated', async ({
  page,
  cacheComponents,
}) => {
  const frames = await recordFrames(page);
  await open(page, `${cacheComponents.url}/lab`);
  await page.getByRole('link', { name: 'to B' }).click();
  await expect(page.getByRole('heading')).toHaveText('[en] Lab B');
  await choose(page, 'de');
  await page.goBack();
  await expect(page.getByRole('heading')).toHaveText('[de] Lab A');
  expect(frames).toEqual([whole('en'), whole('de')]);
});

test("Next leaves a page's notFound() to the browser, even in a site with no i18n", async ({
  lab,
}) => {
  test.slow();
  const plain = await serve(oncePerRun('baseline', buildBaseline));
  const pages = await Promise.all([get(`${plain.url}/gone`), get(`${lab.url}/sv/lab/gone`)]);
  for (const page of pages)
    expect([page.status, await page.text()]).toEqual([
      404,
      expect.stringContaining('<html id="__next_error__"'),
    ]);
  await plain.stop();
});

test('standalone output runs far from the source, in every locale', async () => {
  test.slow();
  const far = fs.mkdtempSync(path.join(os.tmpdir(), 'standalone-'));
  fs.cpSync(`${labDir()}/.next/standalone`, far, {
    recursive: true,
    verbatimSymlinks: true,
  });
  // The output keeps the lab's place below the project's root.
  const server = await serve(`${far}/.tmp/lab`, {
    args: ['server.js'],
    env: { HOSTNAME: '127.0.0.1' },
  });
  try {
    expect((await get(`${server.url}/lab?lng=sv`)).headers.get('location')).toBe('/sv/lab');
    for (const locale of LAB_LOCALES) {
      expect(languagesIn(await html(`${server.url}/${locale}/lab/on-demand`))).toEqual([locale]);
      expect(languagesIn(await html(`${server.url}/api/locales/${locale}/lab`))).toEqual([locale]);
    }
  } finally {
    await server.stop();
    fs.rmSync(far, { recursive: true });
  }
});
