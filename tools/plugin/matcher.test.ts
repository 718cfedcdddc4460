import fs from 'node:fs';
import { unstable_doesMiddlewareMatch as matches } from 'next/experimental/testing/server';
import { expect, test } from 'vitest';
import { EVERY_PAGE } from './matcher';
import { readProxyFile } from './proxy-file';
import { NAMED, testSite } from './test-site';

const OURS = fs.readFileSync('proxy.ts', 'utf8');
const NARROW = fs.readFileSync('tools/create/template/prerendered/proxy.ts', 'utf8');
const runsFor = (root, url, more) =>
  matches({
    config: { matcher: readProxyFile(root).matcher },
    url,
    ...more,
    headers: { 'user-agent': 'a', ...more?.headers },
  });

/** Does as the build's error says, and gives that error. */
function takeAdvice(site) {
  const before = site.read('proxy.ts');
  let advice;
  try {
    site.build();
  } catch (error) {
    advice = error.message;
  }
  expect(site.read('proxy.ts')).toBe(before);
  const config = `export const config = { ${advice.split('Set:')[1]} };`;
  fs.writeFileSync(
    `${site.root}/proxy.ts`,
    before.replace(/export const config.*?;$/ms, () => config),
  );
  site.build();
  return advice;
}

test.each(['/sv', '/pt-BR/a/b', '/zh_hant_tw', '/es-419/a', '/?lng=sv', '/about?lng=sv'])(
  'the proxy runs for %s',
  (url) => expect(runsFor('.', url)).toBe(true),
);

test.each([
  '/',
  '/about',
  '/my-account',
  '/icon.svg',
  '/api/greeting?lng=sv',
  '/_next/static/a.js',
])('no proxy runs for %s', (url) => expect(runsFor('.', url)).toBe(false));

const pages = { 'app/about/page.tsx': '', 'app/(shop)/account/[id]/page.tsx': '' };
const guard = (config) => `${config}\nexport const proxy = createProxy(() => {});`;
const matching = (matcher) =>
  guard(`export const config = { matcher: ${matcher} } satisfies object;`);

test.each([
  OURS.replace('createProxy()', 'createProxy(guard)'),
  OURS.replace('createProxy()', 'withAuth(createProxy())'),
  OURS.replace(
    'export const proxy = createProxy()',
    'export default async (request) => check(request)',
  ),
  matching("'/account/:path*'"),
  matching(String.raw`'/((?!_next/static|.*\\.png$).*)'`),
  matching("'/((?!account/old).*)'"),
  matching("[{ source: '/(.*)', missing: [{ type: 'cookie', key: 'seen' }] }]"),
  matching(String.raw`'/((?!api|.*\\..*).*)'`),
  matching("[{ source: '/(.*)', missing: [{ type: 'header', key: 'next-router-prefetch' }] }]"),
])('own code in the proxy, behind matcher %#, stops the build', (proxy) => {
  expect(testSite({ ...pages, 'proxy.ts': proxy }).build).toThrow('would leave that page open');
});

test('a matcher that skips images will do only where no route has a parameter', () => {
  const proxy = matching(String.raw`'/((?!_next|.*\\.(?:svg|png)$).*)'`);
  expect(testSite({ 'app/about/page.tsx': '', 'proxy.ts': proxy }).build).not.toThrow();
  expect(testSite({ ...pages, 'proxy.ts': proxy }).build).toThrow('/account/[id]');
  const atTop = { 'app/[user]/page.tsx': '', 'proxy.ts': matching("'/((?!api).*)'") };
  expect(testSite(atTop).build).toThrow('/[user]');
});

test("a matcher that skips a route handler of the site's own stops it too", () => {
  const files = {
    ...pages,
    'proxy.ts': matching("'/((?!api|_next).*)'"),
    'app/api/locales/[a]/[b]/route.ts': '',
  };
  expect(testSite(files).build).not.toThrow();
  expect(testSite({ ...files, 'app/api/export/route.ts': '' }).build).toThrow('for /api/export');
});

test.each([
  matching(`'${EVERY_PAGE}'`),
  guard(''),
  matching("'/((?!api|_next|favicon.ico).*)'"),
  matching("'/:path*'"),
  OURS,
  `${OURS}// export const other = createProxy(guard);`,
  OURS.replace('export const proxy =', 'export default'),
])('proxy %# builds, and stays as it is', (proxy) => {
  const site = testSite({ ...pages, 'proxy.ts': proxy });
  site.build();
  expect(site.read('proxy.ts')).toBe(proxy);
});

test('with a base path, the build asks for a matcher that has the front page too', () => {
  const site = testSite(
    { ...pages, 'proxy.ts': matching(`'${EVERY_PAGE}'`) },
    {},
    { basePath: '/base' },
  );
  const runs = () => runsFor(site.root, '/base', { nextConfig: { basePath: '/base' } });
  expect(runs()).toBe(false);
  expect([takeAdvice(site), runs()]).toEqual([expect.stringContaining('front page'), true]);
});

test("in the flat layout, the proxy gets a language's domain, and no more", () => {
  const site = testSite(pages, {
    locales: { en: NAMED, de: { ...NAMED, origin: 'https://laden.test' } },
  });
  takeAdvice(site);
  const runsOn = (host) => runsFor(site.root, '/about', { headers: { host } });
  expect([runsOn('laden.test'), runsOn('site.test')]).toEqual([true, false]);
});

test('a language that keeps its prefix on a domain is left to the proxy, and to no rule', async () => {
  const de = { ...NAMED, origin: 'https://laden.test', keepsPrefix: true };
  const files = { 'app/[locale]/about/page.tsx': '', 'proxy.ts': NARROW };
  const site = testSite(files, { locales: { en: NAMED, de } });
  expect(takeAdvice(site)).toContain('keepsPrefix');
  expect(runsFor(site.root, '/de/about', { headers: { host: 'laden.test' } })).toBe(true);
  expect(await site.build().redirects()).toEqual([]);
});

test('with no localeDetection, the default language needs no proxy and no ?lng=', async () => {
  const proxy = NARROW.replace(/matcher: \[.*\]/s, "matcher: ['/']");
  const files = { 'app/[locale]/about/page.tsx': '' };
  const site = testSite(files, { cleanUrls: 'default', localeDetection: false });
  fs.writeFileSync(`${site.root}/proxy.ts`, proxy);
  const redirects = await site.build().redirects();
  expect(redirects.map(({ destination, permanent }) => [destination, permanent])).toEqual([
    ['/', true],
    ['/:path', true],
  ]);
});

test.each(['app', 'app/[locale]'])(
  '2,000 translated public paths in %s add no rule',
  async (folder) => {
    async function rulesWith(count) {
      const routes = Array.from({ length: count }, (_, at) => `/page-${at}`);
      const paths = Object.fromEntries(
        routes.map((route, at) => [route, { sv: `/страница-${at}` }]),
      );
      const files = {
        [`${folder}/[slug]/page.tsx`]: '',
        'proxy.ts': folder === 'app' ? OURS : NARROW,
      };
      const site = testSite(files, { paths, publicPaths: routes });
      if (folder !== 'app') takeAdvice(site);
      const { headers, redirects, rewrites } = site.build();
      return [runsFor(site.root, '/sv/a'), await headers(), await redirects(), await rewrites()];
    }
    expect(await rulesWith(2000)).toEqual([true, ...(await rulesWith(0)).slice(1)]);
  },
);

test('an app in src/ needs its proxy there', () => {
  const site = testSite({
    'src/app/page.tsx': '',
    'src/app/layout.tsx': "import '@/i18n/server';",
  });
  expect(site.build).toThrow('proxy.ts  Next does not run it here. Move it to src/');
  fs.renameSync(`${site.root}/proxy.ts`, `${site.root}/src/proxy.ts`);
  fs.renameSync(`${site.root}/i18n`, `${site.root}/src/i18n`);
  site.build();
  expect(JSON.parse(site.read('src/i18n/site.generated/routes.json'))).toEqual([
    { pattern: '/', kind: 'page' },
  ]);
  fs.rmSync(`${site.root}/src/proxy.ts`);
  expect(site.build).toThrow('no language URL would answer');
});

const DETECT = 'export const detectors = [fromUrl, fromCookie, fromHeader];';
const built = { 'proxy.ts': NARROW, 'app/[locale]/about/page.tsx': '', 'i18n/detect.ts': DETECT };
const PREBUILT = { cleanUrls: 'prebuilt', languageUrls: false };

test.each([
  [{ cleanUrls: 'default' }, { '/': [1, 1, 1], '/about': [0, 0, 1], '/sv/about': [0, 0, 0] }],
  [PREBUILT, { '/': [1, 0, 0], '/about': [1, 0, 0] }],
])('with %j, the proxy runs only for the visitors whom no rule can serve', (config, expected) => {
  const site = testSite(built, config);
  expect(takeAdvice(site)).toContain('cleanUrls');
  const cookies = [{}, { preferred_language: 'en' }, { preferred_language: 'sv' }];
  for (const [url, runs] of Object.entries(expected))
    expect(
      cookies.map((it) => +runsFor(site.root, url, { cookies: it })),
      url,
    ).toEqual(runs);
});

test('a flat site with a default language, or with a long prefix, is told its matcher', () => {
  const locales = { en: NAMED, sv: { ...NAMED, prefix: 'svenska' } };
  for (const [config, url] of [
    [{ cleanUrls: 'default' }, '/about'],
    [{ locales }, '/svenska/about'],
  ]) {
    const site = testSite(pages, config);
    takeAdvice(site);
    expect(runsFor(site.root, url)).toBe(true);
  }
});

test('prebuilt pages stop the build at a detector of the site, and in the flat layout', () => {
  const files = { ...built, 'i18n/detect.ts': DETECT.replace('fromUrl,', '$& fromAccount,') };
  expect(() => takeAdvice(testSite(files, PREBUILT))).toThrow('A detector of your own cannot run');
  expect(testSite(pages, PREBUILT).build).toThrow('--prerender');
});
