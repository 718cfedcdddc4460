import fc from 'fast-check';
import { expect } from '../../tools/testing';
import { isPrerendered, serverInLayout, SITE_URL, test as base, withCookie } from './lab';
import { ask, buildIdOf, buildShop, follow, GERMAN, SHOPS, speller } from './shop';

const GUARDED = [
  '/account',
  '/konto',
  '/account/export',
  '/account/plain',
  '/account/icons',
  '/account/orders/7',
  '/account/orders/profile-image',
  '/account/secret.txt',
  '/api/private/7',
  '/v1/private/7',
  '/shortcut',
  '/u',
];
const PREFIXES =
  `/sv /en /de /SV /%73v /zh_cn /xx /api /API /v1 /robots.txt /icon.svg /sitemap.xml /_next
  /_next/static /_next/image /_not-found /__nextjs /_vercel /auto-generated /AUTO-GENERATED
  /%61uto-generated /- /base /. /.. /%2e%2e /x/.. / /[locale]`.split(/\s+/);
const SUFFIXES = [
  '',
  '',
  '',
  '/',
  '.rsc',
  '/.rsc',
  '.rsc.rsc',
  '.segments/_tree.segment.rsc',
  '/.',
  '?lng=sv',
];
const HEADERS = [
  {},
  { rsc: '1' },
  { rsc: '1', 'next-router-prefetch': '1', 'next-router-segment-prefetch': '/_full' },
  { rsc: '1', 'next-url': '/sv/gallery' },
  { 'x-language-url': '/en/lab' },
];
const percent = (sign) => `%${sign.charCodeAt(0).toString(16)}`;
const RESPELLINGS = [
  percent,
  (sign) => percent(sign).replace('%', '%25'),
  (sign) => sign.toUpperCase(),
];

/** Requests for these routes, in every spelling that might get past a guard. */
function oddRequests(routes, options, buildId) {
  const change = fc.record({ at: fc.nat(), how: fc.constantFrom(...RESPELLINGS) });
  return fc
    .record({
      origin: fc.constantFrom(SITE_URL, SITE_URL, GERMAN),
      prefixes: fc.array(fc.constantFrom(...PREFIXES), { maxLength: 2 }),
      route: fc.constantFrom(...routes),
      changes: fc.oneof(fc.constant([]), fc.array(change, { maxLength: 2 })),
      suffix: fc.constantFrom(...SUFFIXES),
      isData: fc.constantFrom(false, false, false, false, true),
      headers: fc.constantFrom(...HEADERS),
    })
    .map(({ origin, prefixes, route, changes, suffix, isData, headers }) => {
      let path = prefixes.join('') + route;
      for (const { at, how } of changes) {
        const index = 1 + (at % path.length);
        if (path[index]) path = path.slice(0, index) + how(path[index]) + path.slice(index + 1);
      }
      path = isData ? `/_next/data/${buildId}${path}.json` : path + suffix;
      return { url: origin + (options.basePath ?? '') + path, headers };
    });
}

const isShareable = ({ headers }) =>
  'cdn-cache-control' in headers || /public|s-maxage/.test(headers['cache-control'] ?? '');

for (const [name, options] of Object.entries(SHOPS)) {
  const test = base.extend({ shop: serverInLayout(name, (dir) => buildShop(dir, options)) });
  const at = speller(options);

  async function signIn(shop) {
    const form = await (await fetch(shop.url + at('/api/session'), { method: 'POST' })).headers;
    return { cookie: form.getSetCookie()[0].split(';')[0] };
  }

  test.describe(name, () => {
    test('signed out, no spelling of any URL brings a guarded text back', async ({ shop }) => {
      test.slow();
      const property = fc.asyncProperty(
        oddRequests(GUARDED, options, buildIdOf(name)),
        async (it) => {
          expect((await follow(shop, it.url, it.headers)).body, it.url).not.toContain(
            'PRIVATE-MARKER',
          );
        },
      );
      await fc.assert(property, { seed: 16, numRuns: 1200 });
    });

    test("signed in, no spelling makes one visitor's answer shareable", async ({ shop }) => {
      test.slow();
      const { cookie } = await signIn(shop);
      const visitor = { cookie: `${cookie}; visitor=VISITOR-MARKER`, 'x-member': '1' };
      // A handler and a file outside the languages speak for themselves.
      const pages = [...GUARDED.filter((it) => !/\.txt$/.test(it)), '/u/ada', '/'];
      let seen = 0;
      const property = fc.asyncProperty(
        oddRequests(pages, options, buildIdOf(name)),
        async (it) => {
          const answer = await follow(shop, it.url, { ...it.headers, ...visitor });
          if (!/(PRIVATE|VISITOR|MEMBER)-MARKER/.test(answer.body)) return;
          seen++;
          expect(isShareable(answer), it.url).toBe(false);
        },
      );
      await fc.assert(property, { seed: 16, numRuns: 600 });
      expect(seen).toBeGreaterThan(50);
    });

    test('what is no route is an empty 404 that nobody keeps', async ({ shop }) => {
      for (const path of [
        '/api/account/export',
        '/robots.txt/account/export',
        '/_next/account/export',
        '/_next/static/account/export',
        '/sv/api/account/export',
        '/api/account/plain',
        '/v1/account/export',
        '/account%2Fexport',
        '/gallery/(.)photo/7',
      ]) {
        const answer = await follow(shop, at(path));
        expect(
          [answer.status, /PRIVATE-MARKER/.test(answer.body), isShareable(answer)],
          path,
        ).toEqual([404, false, false]);
      }
    });

    test('the guard sees the front page, and where a rewrite of next.config leads', async ({
      shop,
    }) => {
      for (const path of ['/', '/shortcut', '/v1/private/7'])
        expect((await follow(shop, at(path), { 'x-stranger': '1' })).url, path).toBe(
          at(isPrerendered() ? '/en/login' : '/login', SITE_URL),
        );
      const session = await signIn(shop);
      for (const path of ['/shortcut', '/sv/shortcut', '/v1/private/7', '/sv/account/export'])
        expect((await follow(shop, at(path), session)).body, path).toContain('PRIVATE-MARKER');
    });

    test('what a guard opens by a header is not shared, though Next has built it ahead', async ({
      shop,
    }) => {
      for (const path of ['/api/team/7', '/api/team/list', '/v1/team/7', '/sv/api/team/7']) {
        const answer = await follow(shop, at(path), { 'x-team-key': '1' });
        const seen = [answer.body, isShareable(answer)];
        expect.soft(seen, path).toEqual(['PRIVATE-MARKER', false]);
      }
    });

    test('the guard is asked where a rewrite leads by the host or the query', async ({ shop }) => {
      const urls = [at('/by-host/export', 'http://account'), at('/by-query?to=account')];
      const session = await signIn(shop);
      for (const url of urls) {
        expect((await follow(shop, url)).url, url).toContain('/login');
        expect((await follow(shop, url, session)).body, url).toContain('PRIVATE-MARKER');
      }
    });

    test("a guarded handler's own headers share nothing of a member's", async ({ shop }) => {
      const session = await signIn(shop);
      for (const path of ['/api/private/cached', '/api/private/old']) {
        const answer = await ask(shop, at(path), session);
        const seen = [answer.body, isShareable(answer), answer.headers['surrogate-control']];
        expect.soft(seen, path).toEqual(['PRIVATE-MARKER', false, undefined]);
      }
    });

    test("a guard's rewrite keeps its status", async ({ shop }) => {
      test.skip(
        isPrerendered() && name !== 'shop',
        'Next gives a prerendered shell its own status.',
      );
      const { status, body } = await follow(shop, at('/lab'), { 'x-closed': '1' });
      expect([status, body.includes('MEMBER-MARKER')]).toEqual([503, true]);
    });

    test("after a guard's rewrite, a public page is private", async ({ shop }) => {
      expect(isShareable(await ask(shop, at('/sv')))).toBe(true);
      const answer = await ask(shop, at('/sv'), { 'x-member': '1' });
      expect([answer.body.includes('MEMBER-MARKER'), isShareable(answer)]).toEqual([true, false]);
    });

    test("a public page is private with a cookie of the site's own, and so in draft mode", async ({
      shop,
    }) => {
      expect(isShareable(await ask(shop, at('/sv/u/ada'), withCookie('de')))).toBe(
        !isPrerendered(),
      );
      const draft = await ask(shop, at('/api/draft'), {}, 'POST');
      // A route handler's redirect keeps the base path.
      expect(draft.headers.location).toBe(`${options.basePath ?? ''}/sv/u/ada`);
      for (const cookie of [
        'visitor=VISITOR-MARKER',
        draft.headers['set-cookie'][0].split(';')[0],
      ]) {
        const answer = await ask(shop, at('/sv/u/ada'), { cookie });
        expect([/(VISITOR|DRAFT)-MARKER/.test(answer.body), isShareable(answer)]).toEqual([
          true,
          false,
        ]);
      }
    });

    test('a language URL comes from the build for a browser too, with its tags in <head>', async ({
      shop,
    }) => {
      const { headers, body } = await ask(shop, at('/sv/lab/b'), {
        'user-agent': 'Mozilla/5.0 Chrome/150',
      });
      expect(headers['x-nextjs-cache']).toBe(isPrerendered() ? 'HIT' : undefined);
      const lab = await ask(shop, at('/sv/lab'), { 'user-agent': 'Mozilla/5.0 Chrome/150' });
      expect(body.split('</head>')[0]).toContain('<title>[sv] ');
      expect(lab.body.split('</head>')[0]).toContain('hrefLang="en"');
    });
  });
}
