import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linkTo } from './addresses';
import { followRewrites } from '../proxy/own-rewrites';
import { inNearestLanguage, resolveUrl } from './resolve';

const routesOf = (kind, patterns, outside) =>
  patterns.split(/\s+/).map((pattern) => ({ pattern, kind, outside }));

function siteWith(prerendered, more = {}) {
  return {
    prerendered,
    languageUrls: true,
    basePath: '',
    mainOrigin: 'https://site.test',
    locales: {
      en: {},
      sv: {},
      'sv-FI': {},
      'zh-CN': {},
      ru: {},
      de: { origin: 'https://laden.test' },
    },
    paths: {
      '/account': { sv: '/konto', de: '/konto' },
      '/shop/[id]': { sv: '/butik/[id]', ru: '/магазин/[id]', de: '/laden/[id]' },
      '/shop/cart': { sv: '/butik/korg' },
      '/items/[[...slug]]': { sv: '/saker/[[...slug]]' },
    },
    publicPaths: ['/', '/about', '/shop/*', '/u/*', '/items', '/post/[id]', '/о-нас'],
    routes: [
      ...routesOf(
        'page',
        `/ /about /account /account/icons /account/orders/[id] /shop/[id] /shop/cart /u /u/[name]
        /items/[[...slug]] /docs/[...rest] /post/[id] /о-нас /a+b /shop/staff/orders`,
      ),
      ...routesOf('handler', '/account/export /shop/feed'),
      ...routesOf('image', '/opengraph-image /post/[id]/opengraph-image /icon.png'),
      ...routesOf('handler', '/api/greeting /api/users/[id] /robots.txt', prerendered),
      ...routesOf('page', '/legacy/[id]', true),
      ...routesOf('file', '/icon.svg /images/[...file] /shop/logo.png', true),
    ],
    ...more,
  };
}

/** A meaning in one line: `page sv /shop/7 public`. */
function meaningOf(site, url, visitor) {
  const [, host = 'site.test', path] = /^([^/]+)?(.*)/.exec(url);
  const it = resolveUrl(site, host, path, visitor);
  if (it.kind === 'redirect') return `${it.status} ${decodeURI(it.to)}`;
  if (it.kind === 'not-found') return '404';
  return `${it.kind} ${it.locale ?? '-'} ${it.path}${it.isPublic ? ' public' : ''}`;
}

/** Each line is a URL, an arrow and what it means. */
const table = (text) =>
  text
    .trim()
    .split(/\n+/)
    .map((line) => line.trim().split(/\s+→\s+/))
    .map(([url, meaning]) => [url.replace(/[^ -~]+/g, encodeURI), meaning]);

const IN_BOTH = table(`
  /                          → page - /
  /about                     → page - /about
  /about/                    → page - /about
  /about?a=1                 → page - /about
  /%61bout                   → page - /about
  /About                     → unknown - /About
  /о-нас                     → page - /о-нас
  /a+b                       → page - /a+b
  /shop/7                    → page - /shop/7
  /shop/cart                 → page - /shop/cart
  /shop/a.b                  → page - /shop/a.b
  /shop/a%2Fb                → page - /shop/a%2Fb
  /shop/Q%26A%3F             → page - /shop/Q%26A%3F
  /shop                      → unknown - /shop
  /shop/7/8                  → unknown - /shop/7/8
  /butik/7                   → unknown - /butik/7
  /docs                      → unknown - /docs
  /docs/a/b                  → page - /docs/a/b
  /items                     → page - /items
  /faq                       → unknown - /faq
  /svenska                   → unknown - /svenska
  /sv.json                   → unknown - /sv.json

  /sv                        → page sv / public
  /sv/                       → page sv / public
  /sv?a=1                    → page sv / public
  /en/about                  → page en /about public
  /zh-CN/about/              → page zh-CN /about public
  /ru/о-нас                  → page ru /о-нас public
  /en/account                → page en /account
  /en/u                      → page en /u
  /en/u/                     → page en /u
  /en/u/ada                  → page en /u/ada public
  /en/post/7                 → page en /post/7 public
  /en/docs/a                 → page en /docs/a
  /en/nope                   → unknown en /nope
  /en/account/export         → other en /account/export

  /sv/konto                  → page sv /account
  /sv/%6Bonto                → page sv /account
  /sv-FI/konto               → page sv-FI /account
  /sv/butik/7                → page sv /shop/7 public
  /sv/butik/korg             → page sv /shop/cart public
  /ru/магазин/7              → page ru /shop/7 public
  /ru/магазин/чай            → page ru /shop/чай public
  /sv/saker                  → page sv /items public
  /sv/saker/a/b              → page sv /items/a/b
  /en/butik/7                → unknown en /butik/7
  /sv/account                → 308 /sv/konto
  /sv/KONTO                  → 308 /sv/konto
  /sv/shop/7?a=1             → 308 /sv/butik/7?a=1
  /sv/shop/cart              → 308 /sv/butik/korg
  /ru/shop/7                 → 308 /ru/магазин/7
  /ru/МАГАЗИН/7              → 308 /ru/магазин/7
  /sv/items                  → 308 /sv/saker

  /SV                        → 308 /sv
  /SV/about                  → 308 /sv/about
  /zh_cn/about?a=1           → 308 /zh-CN/about?a=1
  /%73v/about                → 308 /sv/about
  /SV/%2Fother.test          → 308 /sv/%2Fother.test
  /?lng=sv                   → 307 /sv
  /about?a=1&lng=ZH_cn&b=2   → 307 /zh-CN/about?a=1&b=2
  /shop/7?lng=sv             → 307 /sv/butik/7
  /sv/butik/7?lng=ru         → 307 /ru/магазин/7
  /sv/butik/7?lng=sv         → 307 /sv/butik/7
  /about?lng=xx              → page - /about
  /about?lng=//other.test    → page - /about
  /api/greeting?lng=sv       → other - /api/greeting

  laden.test/                → page de / public
  laden.test:8080/about      → page de /about public
  LADEN.test/laden/7         → page de /shop/7 public
  laden.test/konto           → page de /account
  laden.test/account         → 308 /konto
  laden.test/de/about        → 308 /about
  laden.test/sv/about        → 308 https://site.test/sv/about
  laden.test/laden/7?lng=sv  → 307 https://site.test/sv/butik/7
  laden.test/icon.svg        → other de /icon.svg
  laden.test/api/users/7     → other de /api/users/7
  /de                        → 308 https://laden.test/
  /de/shop/7?a=1             → 308 https://laden.test/laden/7?a=1
  /shop/7?lng=de             → 307 https://laden.test/laden/7
  other.test/about           → page - /about
  xladen.test/about          → page - /about

  /api/users/7               → other - /api/users/7
  /%61pi/users/7             → other - /api/users/7
  /sv/api/users/7            → other sv /api/users/7
  /robots.txt                → other - /robots.txt
  /icon.svg                  → other - /icon.svg
  /sv/icon.svg               → other sv /icon.svg
  /sv/images/a/b.png         → other sv /images/a/b.png
  /sv/shop/logo.png          → other sv /shop/logo.png public
  /legacy/7                  → other - /legacy/7
  /_next/data/id/legacy/7.json → other - /legacy/7
  /_next/static/a.js         → other - /_next/static/a.js
  /sv/opengraph-image        → other sv /opengraph-image
  /api/account/export        → unknown - /api/account/export
  /sv/api/account/export     → unknown sv /api/account/export
  /robots.txt/account/export → unknown - /robots.txt/account/export

  /_next/data/id/account.json    → 404
  /_next/data/id/sv/konto.json   → 404
  /_next/data/id/icon.svg.json   → 404
  /_next/data/id/%6Cegacy/7.json → 404
  /sv/butik/staff%2Forders   → 404
  /account%2Fexport          → 404
  /sv/account%2ficons        → 404
  /account%5Cexport          → 404
  /images%2Fa.png            → 404
  /sv%2Faccount              → 404
  /account.rsc               → 404
  /en/u/.rsc                 → 404
  /en/account.segments/_tree.segment → 404
  /shop/(.)cart              → 404
  /docs/(..)account          → 404
  /docs/%2e%2e/account       → 404
  /docs/./a                  → 404
  /en//account               → 404
  /shop/%E0%A4%A             → 404
  /en/en/account             → 404
  /en/SV/account             → 404
  /sv/%65n/account           → 404
`);

const ONLY_PRERENDERED = table(`
  /API/users/7                                 → 404
  /sv/Api/greeting                             → 404
  /sv/sv/post/7/opengraph-image                → other sv /post/7/opengraph-image
  /-/icon.png                                  → other - /icon.png
  /sv/-/ICON.png                               → 404
`);

const WITH_BASE_PATH = table(`
  /base                      → page - /
  /base/                     → page - /
  /base/sv/butik/7           → page sv /shop/7 public
  /base/sv/shop/7            → 308 /sv/butik/7
  /base/de/about             → 308 https://laden.test/base/about
  /base/sv/base/opengraph-image → other sv /opengraph-image
  /base/sv/base/account      → unknown sv /base/account
  /basement                  → 404
  /about                     → 404
`);

const locales = {
  ...siteWith(false).locales,
  'zh-CN': { prefix: 'zh' },
  ru: { prefix: 'russkiy' },
};
const DEFAULT = { locales, cleanUrls: 'default', fallback: 'sv' };

const WITH_PREFIXES = table(`
  /zh                        → page zh-CN / public
  /zh/about                  → page zh-CN /about public
  /russkiy/магазин/7         → page ru /shop/7 public
  /zh-CN/about?a=1           → 308 /zh/about?a=1
  /ZH/about                  → 308 /zh/about
  /ru/shop/7                 → 308 /russkiy/магазин/7
  /about?lng=zh-CN           → 307 /zh/about
  /zh/zh/account             → 404
  /en/russkiy/account        → 404
`);

const WITH_DEFAULT = table(`
  /                          → page sv / public
  /about                     → page sv /about public
  /konto                     → page sv /account
  /account                   → 308 /konto
  /sv                        → 308 /
  /sv/about?a=1              → 308 /about?a=1
  /sv/shop/7                 → 308 /butik/7
  /sv/%2Fother.test          → 308 /%2Fother.test
  /en/about                  → page en /about public
  /en/about?lng=sv           → 307 /about
  /nope                      → unknown sv /nope
  /api/greeting              → other - /api/greeting
  /sv/api/greeting           → other sv /api/greeting
  laden.test/about           → page de /about public
  laden.test/sv/about        → 308 https://site.test/about
`);

const HOSTS = ['site.test', 'laden.test', 'nord.test'];

const SHARED_DOMAINS = {
  cleanUrls: 'redirect',
  locales: {
    en: {},
    de: { origin: 'https://laden.test' },
    'zh-CN': { origin: 'https://laden.test', keepsPrefix: true, prefix: 'zh' },
    ru: { origin: 'https://nord.test', keepsPrefix: true },
    sv: { origin: 'https://nord.test', keepsPrefix: true },
  },
};

const WITH_SHARED_DOMAINS = table(`
  laden.test/about           → page de /about public
  laden.test/de/about        → 308 /about
  laden.test/zh/about        → page zh-CN /about public
  laden.test/zh-CN/about     → 308 /zh/about
  laden.test/about?lng=zh-CN → 307 /zh/about
  laden.test/sv/shop/7       → 308 https://nord.test/sv/butik/7
  laden.test/en/about        → 308 https://site.test/en/about
  nord.test/sv/butik/7       → page sv /shop/7 public
  nord.test/sv/shop/7        → 308 /sv/butik/7
  nord.test:3000/ru          → page ru / public
  nord.test/de/account       → 308 https://laden.test/konto
  nord.test/en/about         → 308 https://site.test/en/about
  nord.test/icon.svg         → other - /icon.svg
  /zh/about                  → 308 https://laden.test/zh/about
`);

describe.each([
  ['flat', false],
  ['prerendered', true],
])('%s', (_, prerendered) => {
  const site = siteWith(prerendered);
  const setUps = fc.constantFrom(
    site,
    siteWith(prerendered, { locales }),
    siteWith(prerendered, DEFAULT),
  );
  const sharing = siteWith(prerendered, SHARED_DOMAINS);

  test.each(WITH_SHARED_DOMAINS)('with domains of several languages, %s is %s', (url, meaning) => {
    expect(meaningOf(sharing, url)).toBe(meaning);
  });

  test.each([
    ['sv', '307 /sv/butik/7'],
    ['sv-FI', '307 /sv/butik/7'],
    ['de', '307 /ru/магазин/7'],
  ])("a domain's clean URL leads a visitor of %s to one of its own languages", (detected, to) => {
    expect(meaningOf(sharing, 'nord.test/shop/7', { detected })).toBe(to);
  });

  test.each([...IN_BOTH, ...(prerendered ? ONLY_PRERENDERED : [])])('%s is %s', (url, meaning) => {
    expect(meaningOf(site, url)).toBe(meaning);
  });

  test.each(WITH_BASE_PATH)('with a base path, %s is %s', (url, meaning) => {
    expect(meaningOf(siteWith(prerendered, { basePath: '/base' }), url)).toBe(meaning);
  });

  test.each(WITH_PREFIXES)('with prefixes, %s is %s', (url, meaning) => {
    expect(meaningOf(siteWith(prerendered, { locales }), url)).toBe(meaning);
  });

  test.each(WITH_DEFAULT)('with a default language, %s is %s', (url, meaning) => {
    expect(meaningOf(siteWith(prerendered, DEFAULT), url)).toBe(meaning);
  });

  test.each([
    ['/shop/7?a=1', { detected: 'sv' }, '307 /sv/butik/7?a=1'],
    ['/', { detected: 'en' }, '307 /en'],
    ['/about', { detected: 'sv', isWrite: true }, '307 /sv/about'],
    ['/about', { detected: 'de' }, '307 https://laden.test/about'],
    ['/about', { detected: 'de', isWrite: true }, 'page de /about'],
    ['/about?lng=en', { detected: 'sv' }, '307 /en/about'],
  ])('with "redirect", %s for %j is %s', (url, visitor, meaning) => {
    expect(meaningOf(site, url, visitor)).toBe(meaning);
  });

  test.each([
    ['/butik/7?a=1', { chosen: 'zh-CN' }, '307 /zh/shop/7?a=1'],
    ['/', { asksFor: 'en' }, '307 /en'],
    ['/about', { asksFor: 'en' }, 'page sv /about public'],
    ['/', { chosen: 'sv', asksFor: 'en' }, 'page sv / public'],
    ['/about', { chosen: 'de' }, 'page sv /about public'],
    ['/en/about', { chosen: 'ru' }, 'page en /about public'],
    ['/sv/about', {}, '308 /about'],
    ['/sv/about', { chosen: 'en' }, '307 /about?lng=sv'],
    ['/about?lng=sv', { chosen: 'en' }, 'page sv /about public'],
    ['/en/about?lng=sv', { chosen: 'en' }, '307 /about?lng=sv'],
    ['/icon.svg', { chosen: 'en', wantsPage: true }, 'other sv /icon.svg'],
    ['/nope', { chosen: 'en', wantsPage: true }, '307 /en/nope'],
    ['laden.test/about', { chosen: 'en' }, 'page de /about public'],
  ])('with a default language, %s for %j is %s', (url, visitor, meaning) => {
    expect(meaningOf(siteWith(prerendered, DEFAULT), url, visitor)).toBe(meaning);
  });

  test.each([
    ['site.test', '/%61bout', '/about', '/about'],
    ['site.test', '/sv', '/', '/sv'],
    ['site.test', '/sv/', '/', '/sv'],
    ['site.test', '/sv/butik/a%2Fb/', '/shop/a%2Fb/', '/sv/shop/a%2Fb/'],
    ['site.test', '/sv/api/users/7', '/api/users/7', '/api/users/7'],
    ['laden.test', '/konto', '/account', '/de/account'],
    ['laden.test', '/_next/image', '/_next/image', '/_next/image'],
  ])('on %s, Next is asked for the route of %s', (host, url, flat, underLocale) => {
    expect(resolveUrl(site, host, url).target).toBe(prerendered ? underLocale : flat);
  });

  test('every link that we write leads straight to its route, whatever the slug', () => {
    const slug = fc
      .string({ unit: 'grapheme', minLength: 1 })
      .map((it) => `x${encodeURIComponent(it)}x`);
    const property = fc.property(
      setUps,
      fc.constantFrom('en', 'sv', 'ru'),
      slug,
      (site, locale, id) => {
        expect(resolveUrl(site, 'site.test', linkTo(site, `/shop/${id}`, locale))).toMatchObject({
          locale,
          route: { pattern: '/shop/[id]' },
          path: decodeURI(`/shop/${id}`),
        });
      },
    );
    fc.assert(property, { seed: 16, numRuns: 500 });
  });

  test('a redirect stays on the site, and leads to no other', () => {
    const part = fc.constantFrom(
      ...'sv SV de zh zh-CN konto account shop butik 7 %2F %5C other.test api icon.svg'.split(' '),
      '',
    );
    const url = fc.tuple(
      fc.array(part, { maxLength: 4 }),
      fc.constantFrom('', '?lng=sv', '?lng=de'),
    );
    const property = fc.property(
      fc.constantFrom(...HOSTS),
      url,
      fc.oneof({ arbitrary: setUps, weight: 3 }, fc.constant(sharing)),
      fc.constantFrom({}, { chosen: 'zh-CN', wantsPage: true }, { asksFor: 'en' }),
      (host, [parts, query], site, visitor) => {
        const first = resolveUrl(site, host, `/${parts.join('/')}${query}`, visitor);
        if (first.kind !== 'redirect') return;
        const to = new URL(first.to, `https://${host}`);
        expect(HOSTS).toContain(to.host);
        const second = resolveUrl(site, to.host, to.pathname + to.search, visitor);
        if (second.kind !== 'redirect') return;
        // Only from the default language's address to the visitor's own.
        expect([site.cleanUrls, first.status, second.status]).toEqual(['default', 308, 307]);
        expect(resolveUrl(site, to.host, second.to, visitor).kind).not.toBe('redirect');
      },
    );
    fc.assert(property, { seed: 16, numRuns: 18_000 });
  });

  test.each([
    ['/alias/7', {}, { path: '/account/orders/7', isClosed: false, isConditional: false }],
    ['/sv/alias/7', {}, { path: '/account/orders/7', isClosed: false, isConditional: false }],
    ['/', { member: 'yes' }, { path: '/u/yes', isClosed: false, isConditional: true }],
    ['/', {}, undefined],
    ['/v1/users/7', {}, { path: '/api/users/7', isClosed: false, isConditional: false }],
    ['/v1/account', {}, { path: '/api/account', isClosed: true, isConditional: false }],
    ['/elsewhere', {}, { isClosed: false, isConditional: true }],
    ['/about', {}, undefined],
  ])('the rewrites of next.config take %s with %j to %j', (url, cookies, expected) => {
    const rule = (stage, source, destination, has) => ({ stage, source, destination, has });
    const rules = [
      rule('beforeFiles', '/', '/u/:who', [{ type: 'cookie', key: 'member', value: '(?<who>.+)' }]),
      rule('afterFiles', '/alias/:id', '/account/orders/:id?from=alias'),
      rule('afterFiles', '/v1/:path*', '/api/:path*'),
      rule('fallback', '/:path(about|elsewhere)', 'https://other.test/:path'),
    ];
    const headers = new Headers({ cookie: String(new URLSearchParams(cookies)) });
    const destination = resolveUrl(site, 'site.test', url);
    const rewritten = followRewrites(site, rules, destination, {}, headers);
    expect(rewritten && { ...rewritten, route: undefined }).toEqual(expected);
  });
});

test('with language URLs off, a tag is a segment like any other', () => {
  const site = siteWith(false, { languageUrls: false, locales: { en: {}, sv: {} } });
  expect(['/sv/about', '/about?lng=sv'].map((url) => meaningOf(site, url))).toEqual([
    'unknown - /sv/about',
    'page - /about',
  ]);
});

test.each([false, true])(
  'a listed page outside the languages is public with no prefix, and a handler is not (%s)',
  (prerendered) => {
    const site = siteWith(prerendered, { publicPaths: ['/*'] });
    expect(['/legacy/7', '/api/greeting', '/about'].map((url) => meaningOf(site, url))).toEqual([
      'other - /legacy/7 public',
      'other - /api/greeting',
      'page - /about',
    ]);
  },
);

test('with prebuilt pages, no address names a language, but for an image', () => {
  const site = siteWith(true, {
    languageUrls: false,
    cleanUrls: 'prebuilt',
    locales: { en: {}, sv: {} },
  });
  const urls = [
    '/about',
    '/about?lng=sv',
    '/sv',
    '/sv/account',
    '/%73v/account',
    '/sv/opengraph-image',
  ];
  expect(urls.map((url) => meaningOf(site, url))).toEqual([
    ...['page - /about', 'page - /about', '404', '404', '404'],
    'other - /opengraph-image',
  ]);
});

test.each([
  ['/zh/about?a=1', '/zh-CN/about?a=1'],
  ['/zh-Hans-SG', '/zh-CN'],
  ['/en_gb/about', '/en/about'],
  ['/sv-SE/account', '/sv/konto'],
  ['/de-AT/about', 'https://laden.test/about'],
  ['/zh-TW/about', undefined],
  ['/fr/about', undefined],
  ['/zh/no/such/page', undefined],
  ['/sv/about', undefined],
  ['/zh//other.test', undefined],
])('%s, where no route has it, leads to %s', (url, to) => {
  for (const prerendered of [false, true])
    expect(inNearestLanguage(siteWith(prerendered), 'site.test', url)).toEqual(
      to && { kind: 'redirect', to, status: 307 },
    );
});
