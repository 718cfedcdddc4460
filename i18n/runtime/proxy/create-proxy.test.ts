import { NextRequest, NextResponse } from 'next/server';
import { expect, test, vi } from 'vitest';
import { NOT_FOUND_ROUTE } from '../next-internals/addresses';
import { readVerdict } from '../next-internals/proxy-response';
import { createProxy } from './create-proxy';
import { guardWith } from './guard-with';
import { LANGUAGE_URL_HEADER } from '../site/urls';

// What the proxy tells Next, in the flat layout. e2e/lab/closed.spec.ts asks real builds of both.

vi.mock('#site/config', () => ({
  default: {
    locales: { en: {}, sv: {} },
    fallback: 'en',
    cookie: { name: 'language' },
    languageUrls: true,
    paths: { '/account': { sv: '/konto' } },
    publicPaths: ['/', '/about', '/old/*'],
    publicCache: { maxAge: 60, staleWhileRevalidate: 600 },
  },
}));

vi.mock('#site/routing', () => ({
  ownMatcher: [
    { regexp: '^/account$', has: [{ type: 'query', key: 'view', value: 'all' }] },
    { regexp: '^/about$' },
  ],
  routes: [
    ...['/', '/about', '/account', '/login'].map((pattern) => ({ pattern, kind: 'page' })),
    { pattern: '/api/orders', kind: 'handler' },
    { pattern: '/old/[id]', kind: 'page', outside: true, mayBeStatic: true },
    { pattern: '/api/prices', kind: 'handler', mayBeStatic: true },
    { pattern: '/legacy', kind: 'page', outside: true, mayBeStatic: true },
  ],
  rewrites: [
    { source: '/', destination: '/account', has: [{ type: 'header', key: 'x-member' }] },
    { source: '/shortcut', destination: '/account' },
    { source: '/old/moved', destination: '/about' },
    { source: '/prices', destination: '/api/prices' },
    { source: '/by-host', destination: '/:host', has: [{ type: 'host', value: 'account' }] },
    { source: '/login', destination: '/account', has: [{ type: 'header', key: 'x-from-guard' }] },
    { source: '/nowhere', destination: '/api/account' },
  ].map((rule) => ({ stage: 'beforeFiles', ...rule })),
}));

const ORIGIN = 'http://site.test';
const PRIVATE = ['private, no-store', 'private, no-store'];

async function ask(path, guard?, init = {}) {
  const request = new NextRequest(ORIGIN + path, init);
  const response = await createProxy(guard)(request);
  const { rewrite, requestHeaders = request.headers } = readVerdict(response, request);
  const { status, headers } = response;
  const caching = [headers.get('cache-control'), headers.get('cdn-cache-control')];
  return { status, headers, caching, requestHeaders, route: rewrite?.href.replace(ORIGIN, '') };
}

const guardAccount = (_, { path, redirect }) => (path === '/account' ? redirect('/login') : null);

test.each([
  ['/about?a=1', '/about?a=1'],
  ['/%61bout', '/about'],
  ['/sv/konto', '/account'],
])('Next is told the route of %s', async (path, route) => {
  expect((await ask(path)).route).toBe(route);
});

test.each(['/account.rsc', '/nowhere'])('%s is a 404 that nobody keeps', async (path) => {
  expect(await ask(path)).toMatchObject({ route: NOT_FOUND_ROUTE, caching: [PRIVATE[0], null] });
});

test('only the URL can tell a page that it is on a language URL', async () => {
  const init = { headers: { [LANGUAGE_URL_HEADER]: '/en/about' } };
  const told = async (path) => (await ask(path, undefined, init)).requestHeaders;
  expect((await told('/about')).get(LANGUAGE_URL_HEADER)).toBe(null);
  expect((await told('/sv/about')).get(LANGUAGE_URL_HEADER)).toBe('/sv/about');
});

test.each([
  ['GET', '/sv/konto', 307],
  ['GET', '/sv/shortcut', 307],
  ['POST', '/sv/konto', 303],
])('a guard turns %s %s away with %i, in its language', async (method, path, expected) => {
  const { status, headers } = await ask(path, guardAccount, { method });
  expect([status, headers.get('location')]).toEqual([expected, `${ORIGIN}/sv/login`]);
});

test('a guard may rewrite to a translated path, and the answer is private', async () => {
  const guard = () =>
    NextResponse.rewrite(`${ORIGIN}/sv/konto?a=1`, {
      headers: { 'Cache-Control': 'public', 'CDN-Cache-Control': 'public' },
    });
  expect(await ask('/sv', guard)).toMatchObject({ route: '/account?a=1', caching: PRIVATE });
});

test("a guard's cookie reaches the visitor, and no shared cache", async () => {
  const { headers, caching } = await ask('/sv/about', () => {
    const response = NextResponse.next();
    response.cookies.set('session', 'new');
    return response;
  });
  expect([headers.getSetCookie(), caching]).toEqual([['session=new; Path=/'], PRIVATE]);
});

test("a guard's request header reaches the page, which is then private", async () => {
  const guard = () => NextResponse.next({ request: { headers: new Headers({ user: 'ada' }) } });
  const { requestHeaders, caching } = await ask('/sv/about', guard);
  expect([requestHeaders.get('user'), caching]).toEqual(['ada', PRIVATE]);
  expect(requestHeaders.get(LANGUAGE_URL_HEADER)).toBe('/sv/about');
});

test("a guard's own Cache-Control stands on a public page", async () => {
  const guard = () => NextResponse.next({ headers: { 'Cache-Control': 'no-store' } });
  expect((await ask('/sv/about', guard)).caching).toEqual(['no-store', null]);
});

test('with a guard, an API route is private for a visitor with a session', async () => {
  const init = { headers: { cookie: 'session=a' } };
  expect((await ask('/api/orders', guardAccount, init)).caching).toEqual(PRIVATE);
});

test.each([
  ['/api/prices', PRIVATE],
  ['/prices', PRIVATE],
  ['/legacy', PRIVATE],
  ['/api/orders', [null, null]],
])('with a guard and no cookie, %s gets %j', async (path, caching) => {
  expect((await ask(path, guardAccount)).caching).toEqual(caching);
  expect((await ask(path)).caching).toEqual([null, null]);
});

test("a listed page outside the languages is not shared once rewritten to one in the visitor's", async () => {
  expect((await ask('/old/7', guardAccount)).caching).toEqual([null, null]);
  expect((await ask('/old/moved', guardAccount)).caching).toEqual(PRIVATE);
});

test('a public page is not shared when a header made next.config rewrite it', async () => {
  expect((await ask('/sv')).caching).toEqual([
    'private, no-store',
    'private, no-store, until-rendered',
  ]);
  const member = await ask('/sv', undefined, { headers: { 'x-member': '1' } });
  expect(member.caching).toEqual([null, null]);
});

test('the guard is asked where a rewrite leads by the host', async () => {
  expect((await ask('/by-host', guardAccount, { headers: { host: 'account' } })).status).toBe(307);
});

test('the guard is asked where a rewrite leads by a header that the guard itself has set', async () => {
  const guard = (request, visit) =>
    guardAccount(request, visit) ??
    NextResponse.next({ request: { headers: new Headers({ 'x-from-guard': '1' }) } });
  expect((await ask('/login', guard)).status).toBe(307);
});

test.each([
  ['/sv/konto?view=all&view=one', 403],
  ['/sv/konto?view=one&view=all', 403],
  ['/sv/konto?view=one', 200],
  ['/sv/%61bout', 403],
])("an app's own proxy runs where Next would run it: %s is %i", async (path, status) => {
  const guard = guardWith(() => new Response(null, { status: 403 }));
  expect((await ask(path, guard)).status).toBe(status);
});
