import fs from 'node:fs';
import { readConfig } from '../../tools/config/read';
import { withMatcherFor } from '../../tools/create/clean-urls';
import { readOverlay } from '../../tools/create/prerender';
import {
  build,
  choose,
  edit,
  expect,
  open,
  saveChoice,
  serverOf,
  switcher,
} from '../../tools/testing';
import { startNginx } from '../../tools/testing/nginx';
import { copyLab, expectWhollyIn, get, html, LAB_LOCALES, languagesIn, prerender } from './lab';
import {
  recordFrames,
  SITE_URL,
  switchDuringPrefetch,
  test as base,
  whole,
  withCookie,
} from './lab';
import { expectToFallSilent, openIdle } from './open-idle';
import { drawWalks, nameOf, walk } from './walks';

const PREFIXES = { 'zh-CN': 'zh', de: 'deutsch' };
const DEFAULT = {
  cleanUrls: 'default',
  locales: Object.fromEntries(
    LAB_LOCALES.map((tag) => [
      tag,
      { name: tag, dir: tag === 'ar' ? 'rtl' : 'ltr', prefix: PREFIXES[tag] },
    ]),
  ),
  paths: { '/shop/[id]': { en: '/store/[id]', de: '/laden/[id]' } },
};
const PREBUILT = { cleanUrls: 'prebuilt', languageUrls: false, paths: undefined };

const GUARD = `import { createProxy } from './i18n/proxy';
export const config = { matcher: ['/', '/((?!_next/static|_next/image).*)'] };
export const proxy = createProxy(({ headers }, { path, redirect }) => {
  if (path === '/wiki' && !headers.has('x-member')) return redirect('/lab');
});`;

const labWith = (name, config, { isFlat = false, guard = '', next = {} } = {}) =>
  serverOf(name, () => {
    const dir = copyLab(name, next, config);
    if (!isFlat) prerender(dir);
    if (config === PREBUILT)
      edit(`${dir}/i18n/detect.ts`, /async \(\) => findLocale.*?value\),/, '');
    const stock = fs.readFileSync(`${dir}/proxy.ts`, 'utf8');
    fs.writeFileSync(
      `${dir}/proxy.ts`,
      guard || withMatcherFor(readConfig(`${dir}/i18n/config.json`), !isFlat, stock),
    );
    build(dir, { SITE_URL });
  });

const heading = async (url, headers) =>
  /<h1>(.*?)<\/h1>/.exec(await html(url, headers))?.[1].replaceAll('<!-- -->', '');
const link = (page, name) =>
  page.getByRole('link', { name, exact: true }).filter({ visible: true });
const nameField = (page) => page.getByLabel('Name').filter({ visible: true });

function testWalks(test, seed, options) {
  for (const [number, steps] of drawWalks(4, seed).entries())
    test(`walk ${number}: ${nameOf(steps)}`, ({ page, context, own, expectedErrors }) =>
      walk(steps, { page, context, expectedErrors, url: own.url, ...options }));
}

async function expectToRevalidate(lab, requests) {
  const stamps = () =>
    Promise.all(
      requests.map(([path, headers]) => heading(`${lab.url}${path}/lab/stamp/b`, headers)),
    );
  const before = await stamps();
  expect(await stamps()).toEqual(before);
  await fetch(`${lab.url}/api/revalidate`, { method: 'POST', body: '/lab/stamp/b' });
  await expect.poll(async () => (await stamps()).filter((it) => before.includes(it))).toEqual([]);
}

for (const isFlat of [false, true]) {
  const name = isFlat ? 'default-flat' : 'default-static';
  const test = base.extend({ own: labWith(name, DEFAULT, { isFlat }) });

  test.describe(name, () => {
    test('each address has one answer', async ({ own }) => {
      const swedish = { 'accept-language': 'sv' };
      const cases = [
        ['/lab/b', {}, '200 en'],
        ['/lab/b', swedish, '200 en'],
        ['/', {}, '200 en'],
        ['/', swedish, '307 /sv private'],
        ['/', { ...swedish, ...withCookie('en') }, '200 en'],
        ['/', { ...swedish, referer: `${own.url}/sv` }, '200 en'],
        ['/lab/b?a=1', withCookie('sv'), '307 /sv/lab/b?a=1 private'],
        ['/lab/b?lng=en', withCookie('sv'), '200 en'],
        ['/store/7', withCookie('de'), '307 /deutsch/laden/7 private'],
        ['/store/7', {}, '200 en'],
        ['/shop/7', {}, '308 /store/7'],
        ['/en/lab/b?a=1', withCookie('sv'), '307 /lab/b?a=1&lng=en'],
        ['/en', { ...swedish, 'sec-fetch-dest': 'document' }, '307 /?lng=en'],
        ['/en', {}, '308 /'],
        ['/en/lab/b?a=1', {}, '308 /lab/b?a=1'],
        ['/en/shop/7', {}, '308 /store/7'],
        ['/en/%2Fother.test', {}, '308 /%2Fother.test'],
        ['/zh', {}, '200 zh-CN'],
        ['/zh/lab/b', withCookie('sv'), '200 zh-CN'],
        ['/zh-CN/lab/b', {}, '308 /zh/lab/b'],
        ['/de/shop/7', {}, '308 /deutsch/laden/7'],
        ['/deutsch/laden/7', {}, '200 de'],
        ['/deutsch/company/7', {}, '308 /deutsch/shop/7'],
        ['/alias', {}, '200 en'],
        ['/zh/alias', {}, '200 zh-CN'],
        ['/sv-FI/lab/b', {}, '307 /sv/lab/b private'],
        ['/nope', {}, '404 en'],
        ['/zh/nope', {}, '404 zh-CN'],
        ['/auto-generated/lab', {}, '404 en'],
      ];
      for (const [path, headers, expected] of cases) {
        const response = await get(own.url + path, headers);
        const to = response.headers.get('location')?.replace(own.url, '');
        // A rule of next.config sets no header, and no cache keeps a 307 unasked.
        const isPrivate =
          response.status === 307 &&
          !path.startsWith('/en') &&
          response.headers.get('cache-control')?.includes('private');
        const seen = [
          response.status,
          to ?? languagesIn(await response.text()),
          isPrivate && 'private',
        ];
        expect.soft(seen.filter(Boolean).join(' '), path).toBe(expected);
      }
      expect((await get(`${own.url}/lab/b`)).headers.get('cache-control')).toContain('s-maxage');
      expect(await html(`${own.url}/api/greeting`, withCookie('sv'))).toContain('[sv]');
      expect(await html(`${own.url}/en/api/greeting`, withCookie('sv'))).toContain('[en]');
    });

    test('links for search engines name the addresses, and keep the tags', async ({ own }) => {
      const page = (await html(`${own.url}/deutsch/laden/7`)).replaceAll(own.url, SITE_URL);
      for (const [tag, path] of [
        ['en', '/store/7'],
        ['x-default', '/store/7'],
        ['zh-CN', '/zh/shop/7'],
      ])
        expect(page).toContain(`hrefLang="${tag}" href="${SITE_URL}${path}"`);
      expect(page).toContain(`rel="canonical" href="${SITE_URL}/deutsch/laden/7"`);
      const sitemap = await html(`${own.url}/sitemap.xml`);
      expect(sitemap).toContain('/zh/lab/b</loc>');
      expect(sitemap).not.toMatch(/\/(en|zh-CN)[/<]/);
      for (const path of ['/lab', '/zh/lab']) {
        const image = /og:image" content="(.*?)"/.exec(await html(own.url + path))[1];
        expect((await fetch(image.replace(SITE_URL, own.url))).status, image).toBe(200);
      }
    });

    test.describe('in a Swedish browser', () => {
      test.use({ locale: 'sv-SE' });

      test('a visitor gets to English again, and back to the browser language', async ({
        page,
        own,
      }) => {
        const frames = await recordFrames(page);
        await open(page, own.url);
        await expect(page).toHaveURL(`${own.url}/sv`);
        await switcher(page).focus();
        for (const [choice, locale, path] of [
          ['en', 'en', '/'],
          ['zh-CN', 'zh-CN', '/zh'],
          ['en', 'en', '/'],
          ['', 'sv', '/sv'],
        ]) {
          await switcher(page).selectOption(choice);
          await expect(page).toHaveURL(own.url + path);
          await expectWhollyIn(page, locale);
          await expect(switcher(page)).toHaveAttribute('aria-busy', 'false');
          await open(page, own.url);
          await expect(page).toHaveURL(own.url + path);
        }
        expect(frames).toEqual(['sv', 'en', 'zh-CN', 'en', 'sv'].map(whole));
      });
    });

    const prefixes = { en: '', sv: '/sv', de: '/deutsch', ar: '/ar' };
    testWalks(test, isFlat ? 1 : 2, { prefixes, isPrerendered: !isFlat });

    test('Back over a switch from English gives English, on each earlier page', async ({
      page,
      own,
    }) => {
      await open(page, `${own.url}/lab/walk/one`);
      await link(page, 'two').click();
      await expect(page.getByRole('heading')).toHaveText('[en] Lab two');
      await choose(page, 'de');
      for (const name of ['two', 'one']) {
        await expectToFallSilent(page, () => page.goBack());
        await expect(page.getByRole('heading')).toHaveText(`[en] Lab ${name}`);
        await expectWhollyIn(page, 'en');
      }
      await choose(page, 'sv');
      await expect(page).toHaveURL(`${own.url}/sv/lab/walk/one`);
    });

    test('no script of a switch holds the tables of a locale matcher', async ({ page, own }) => {
      const scripts = [];
      page.on(
        'response',
        (it) => it.request().resourceType() === 'script' && scripts.push(it.text()),
      );
      await openIdle(page, `${own.url}/sv/lab/b`);
      await choose(page, 'de');
      expect((await Promise.all(scripts)).join()).not.toMatch(/paradigmLocales|_matchVariables/);
    });

    test('links and typed text follow a switch, and a plain link keeps the choice', async ({
      page,
      own,
    }) => {
      const frames = await recordFrames(page);
      await open(page, `${own.url}/lab/walk/one`);
      await expect(link(page, 'two')).toHaveAttribute('href', '/lab/walk/two');
      await nameField(page).fill('Ada');
      await switcher(page).focus();
      for (const locale of ['de', 'en', 'de']) await choose(page, locale);
      await expect(page).toHaveURL(`${own.url}/deutsch/lab/walk/one`);
      await expect(nameField(page)).toHaveValue('Ada');
      await link(page, 'plain link').click();
      await expect(page).toHaveURL(`${own.url}/deutsch/lab/b`);
      await expect(page.getByRole('heading')).toHaveText('[de] Lab B');
      expect(frames).toEqual(['en', 'de', 'en', 'de'].map(whole));
    });

    test('a tab that shows English to a visitor who chose Swedish falls silent', async ({
      page,
      own,
    }) => {
      await openIdle(page, own.url);
      await choose(page, 'sv');
      await expectToFallSilent(page, () => page.goBack());
      // As from a shared cache.
      const english = await html(own.url);
      await page.route(`${own.url}/`, (route) =>
        route.fulfill({ body: english, contentType: 'text/html' }),
      );
      await expectToFallSilent(page, () => open(page, own.url));
      await expectWhollyIn(page, 'en');
      await expectToFallSilent(page, () => open(page, `${own.url}/sv/lab/to-english`));
    });

    for (const name of ['link', 'button'])
      test(`a ${name} to an address that names English shows English`, async ({ page, own }) => {
        await saveChoice(page, own.url, 'de');
        await open(page, `${own.url}/deutsch/lab/to-english`);
        await page.getByRole(name, { name: 'in English' }).click();
        await expect(page.getByRole('heading')).toHaveText('[en] Lab B');
        await page.reload();
        await expectWhollyIn(page, 'en');
      });

    test("'./' in metadata is the page's public address", async ({ own }) => {
      for (const path of ['', '/zh', '/sv'].flatMap((prefix) =>
        ['/lab/relative', '/lab/relative/own/7'].map((it) => prefix + it),
      )) {
        const page = (await html(own.url + path)).replaceAll(own.url, SITE_URL);
        expect(/rel="canonical" href="(.*?)"/.exec(page)[1]).toBe(SITE_URL + path);
        expect(/og:url" content="(.*?)"/.exec(page)[1]).toBe(SITE_URL + path);
        expect(page).toContain('og:site_name" content="Relative"');
      }
    });

    test('through nginx, a visitor who chose Swedish or reads it gets Swedish', async ({ own }) => {
      const conf = `.tmp/${name}/nginx.conf`;
      fs.writeFileSync(
        conf,
        isFlat ? fs.readFileSync('deploy/nginx.conf') : readOverlay()['deploy/nginx.conf'],
      );
      const nginx = await startNginx([own.port, own.port], conf);
      try {
        for (const [path, headers, expected] of [
          ['/', {}, 'en'],
          ['/lab/b', {}, 'en'],
          ['/', withCookie('sv'), 'sv'],
          ['/', { 'accept-language': 'sv' }, 'sv'],
          ['/lab/b', withCookie('sv'), 'sv'],
        ]) {
          const response = await fetch(nginx.url + path, { headers });
          expect(languagesIn(await response.text()), path).toEqual([expected]);
        }
        expect((await get(`${nginx.url}/lab/b`)).headers.get('x-cache')).toBe('HIT');
      } finally {
        await nginx.stop();
      }
    });

    test('reaching for the switcher fetches each page ahead only so often', async ({
      page,
      own,
    }) => {
      await openIdle(page, `${own.url}/sv`);
      const urls = [];
      page.on('request', (it) => urls.push(it.url()));
      await switcher(page).focus();
      await choose(page, 'de');
      expect(urls.filter((url) => url.includes('/zh')).length).toBeLessThanOrEqual(4);
    });

    if (!isFlat)
      test('every language is prerendered, and revalidates', async ({ own }) => {
        expect(fs.existsSync(`.tmp/${name}/app/auto-generated`)).toBe(false);
        for (const path of ['/lab/b', '/zh/lab/b'])
          expect((await get(own.url + path)).headers.get('x-nextjs-cache')).toBe('HIT');
        await expectToRevalidate(own, [[''], ['/zh'], ['/sv']]);
      });
  });
}

for (const isGuarded of [false, true]) {
  const name = isGuarded ? 'prebuilt-guarded' : 'prebuilt';
  const options = isGuarded ? { guard: GUARD, next: { cacheComponents: true } } : {};
  const test = base.extend({ own: labWith(name, PREBUILT, options) });

  test.describe(name, () => {
    test('the cookie or the header picks a page from the build, and no address does', async ({
      own,
    }) => {
      const german = { 'accept-language': 'de-AT' };
      const cases = [
        ['/', {}, '200 en'],
        ['/', german, '200 de'],
        ['/lab/b', { ...german, ...withCookie('sv') }, '200 sv'],
        ['/lab/b', withCookie('ZH_cn'), '200 zh-CN'],
        ['/lab/b', { ...german, ...withCookie('gone'), 'x-language-guess': 'ar' }, '200 de'],
        ['/lab/handler', withCookie('sv'), '200 sv'],
        ['/alias', withCookie('sv'), '200 sv'],
        ['/alias', german, '200 de'],
        ['/nope', withCookie('sv'), '404 sv'],
        ['/sv', german, '404 de'],
        ['/sv/lab/b', withCookie('de'), '404 de'],
        ['/%73v/lab/b', withCookie('de'), '404 de'],
      ];
      for (const [path, headers, expected] of cases) {
        const response = await get(own.url + path, headers);
        expect
          .soft(`${response.status} ${languagesIn(await response.text())}`, path)
          .toBe(expected);
        expect.soft(response.headers.get('cache-control'), path).toContain('private');
      }
      expect(
        (await get(`${own.url}/lab/b`, withCookie('sv'))).headers.get('x-nextjs-prerender'),
      ).toBeTruthy();
      expect(fs.existsSync(`.tmp/${name}/app/auto-generated`)).toBe(false);
      const image = /og:image" content="(.*?)"/.exec(
        await html(`${own.url}/lab/b`, withCookie('sv')),
      )[1];
      expect((await fetch(image.replace(SITE_URL, own.url))).status, image).toBe(200);
    });

    if (!isGuarded) testWalks(test, 3, { isPrerendered: true });

    test("through nginx, nobody gets another visitor's page, payload or prefetch", async ({
      page,
      own,
    }) => {
      const nginx = await startNginx([own.port, own.port]);
      try {
        const requests = [];
        page.on('request', (it) => /document|fetch/.test(it.resourceType()) && requests.push(it));
        await openIdle(page, `${nginx.url}/lab`);
        await link(page, 'to B').click();
        await expect(page.getByRole('heading')).toHaveText('[en] Lab B');
        const seen = new Set();
        for (const request of requests.filter((it) => !it.url().includes('/api/'))) {
          for (const locale of ['sv', 'de']) {
            const response = await fetch(request.url(), {
              headers: { ...request.headers(), ...withCookie(locale) },
            });
            expect(response.headers.get('x-cache'), request.url()).not.toBe('HIT');
            for (const language of languagesIn(await response.text()))
              seen.add(`${locale} gets ${language}`);
          }
        }
        expect([...seen].sort()).toEqual(['de gets de', 'sv gets sv']);
      } finally {
        await nginx.stop();
      }
    });

    test('a switch keeps the address and the text, and no page fetched ahead shows the old language', async ({
      page,
      own,
    }) => {
      const frames = await recordFrames(page);
      await openIdle(page, `${own.url}/lab/walk/one`);
      await nameField(page).fill('Ada');
      await choose(page, 'sv');
      await expect(page).toHaveURL(`${own.url}/lab/walk/one`);
      await expect(nameField(page)).toHaveValue('Ada');
      await link(page, 'to B').click();
      await expect(page.getByRole('heading')).toHaveText('[sv] Lab B');
      await choose(page, 'ar');
      await page.goBack();
      await expect(page.getByRole('heading')).toHaveText('[ar] Lab one');
      await switcher(page).selectOption('');
      await expectWhollyIn(page, 'en');
      expect(frames).toEqual(['en', 'sv', 'ar', 'en'].map(whole));
    });

    test('nor does one that was still on its way, or one of another tab', async ({
      page,
      context,
      own,
    }) => {
      const frames = await recordFrames(page);
      await switchDuringPrefetch(page, `${own.url}/lab`, '/lab/b');
      await link(page, 'to B').click();
      await expect(page.getByRole('heading')).toHaveText('[ar] Lab B');
      const other = await context.newPage();
      await open(other, `${own.url}/lab`);
      await choose(other, 'de');
      await expectWhollyIn(page, 'de');
      await link(page, 'to A').click();
      await expect(page.getByRole('heading')).toHaveText('[de] Lab A');
      expect(frames).toEqual(['en', 'ar', 'de'].map(whole));
    });

    test('an action speaks the language of its page', async ({ page, own }) => {
      await saveChoice(page, own.url, 'sv');
      await open(page, `${own.url}/lab`);
      await page.waitForFunction('window.unrelatedAction');
      expect(await page.evaluate('unrelatedAction()')).toBe('[sv] Some text');
    });

    if (isGuarded)
      test('the guard sees every way to its page', async ({ own }) => {
        for (const path of ['/wiki', '/%77iki', '/sv/wiki'])
          expect((await get(own.url + path, withCookie('sv'))).status, path).not.toBe(200);
        expect(
          languagesIn(await html(`${own.url}/wiki`, { 'x-member': '1', ...withCookie('sv') })),
        ).toEqual(['sv']);
      });
    else
      test('one call revalidates a page in every language', ({ own }) =>
        expectToRevalidate(own, [['', withCookie('sv')], ['', withCookie('de')], ['']]));
  });
}

base.describe('redirect-flat', () => {
  const test = base.extend({
    own: labWith('redirect-flat', { cleanUrls: 'redirect' }, { isFlat: true }),
  });

  test("a clean URL redirects by the site's detectors, and a handler answers where it is", async ({
    own,
  }) => {
    const swedish = withCookie('sv');
    for (const [path, headers, expected] of [
      ['/', {}, '307 /en'],
      ['/shop/7?a=1', swedish, '307 /sv/butik/7?a=1'],
      ['/lab', { cookie: `account=ar; ${swedish.cookie}` }, '307 /ar/lab'],
      ['/de/lab', swedish, '200 de'],
      ['/lab/handler', swedish, '200 sv'],
      ['/nope', swedish, '404 sv'],
    ]) {
      const answer = await get(own.url + path, headers);
      const result = answer.headers.get('location') ?? languagesIn(await answer.text());
      expect.soft(`${answer.status} ${result}`, path).toBe(expected);
    }
  });

  testWalks(test, 4, { prefixes: Object.fromEntries(LAB_LOCALES.map((it) => [it, `/${it}`])) });

  test('a link to a clean URL, and then a switch, show one language', async ({ page, own }) => {
    await open(page, `${own.url}/sv/lab`);
    await link(page, 'plain link').click();
    await expect(page).toHaveURL(`${own.url}/en/lab/b`);
    await expectWhollyIn(page, 'en');
    await choose(page, 'de');
    await expect(page).toHaveURL(`${own.url}/de/lab/b`);
    await expectWhollyIn(page, 'de');
  });
});
