import { expect, onTestFinished, test, vi } from 'vitest';
import { testSite } from './test-site';

// What stops a build, because the site would hang or would share one visitor's answer.

const withCatalog = (messages) =>
  testSite({ 'app/page.tsx': '', 'i18n/locales/sv/common.json': JSON.stringify(messages) });
const numbered = (length, text) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`k${at}`, text(`$t(k${at + 1})`)]));

test.each([
  ['ten keys that each nest the next ten times', numbered(10, (it) => it.repeat(10)), '1,000'],
  ['a chain of 10,000', numbered(10_000, (it) => it), '32 levels'],
  ['200,000 $t(', { a: '$t('.repeat(200_000) }, '100,000'],
  ['3,000 tags', { a: '<b>'.repeat(3000) }, '2,000'],
])('%s stop the build, which names the limit', (_, messages, limit) => {
  expect(withCatalog(messages).build).toThrow(new RegExp(`sv.common.json .*${limit}`));
});

test('a chain of 30 builds', () => {
  expect(withCatalog(numbered(30, (it) => it)).build).not.toThrow();
});

const GUARDED = {
  'app/account/page.tsx': '',
  'proxy.ts': `import { createProxy } from './i18n/proxy';
    export const config = { matcher: '/((?!_next/static|_next/image).*)' };
    export const proxy = createProxy(() => undefined);`,
};

function headersOf(files, source, key, value) {
  const headers = async () => [{ source, headers: [{ key, value }] }];
  return testSite(files, {}, { headers }).build().headers();
}

test.each([
  [GUARDED, '/:path*', 'CDN-Cache-Control', 'public'],
  [GUARDED, '/sv/:path*', 'cache-control', 's-maxage=60'],
  [{ 'app/about/page.tsx': '' }, '/about', 'Cache-Control', 'public, max-age=60'],
])('a header rule that shares a personal page stops the build: %#', async (...rule) => {
  await expect(headersOf(...rule)).rejects.toThrow(/one visitor's/);
});

test.each([
  ['/fonts/:file', 'Cache-Control', 'public, max-age=60'],
  ['/:path*', 'Cache-Control', 'private, max-age=60'],
])('a rule for %s with %s: %s is let through', async (...rule) => {
  expect(await headersOf(GUARDED, ...rule)).not.toEqual([]);
});

test('on Netlify, a guarded handler that asks to be shared stops the build', () => {
  const site = testSite({
    ...GUARDED,
    'app/api/orders/route.ts': `export const GET = () => new Response('', { headers: { 'Cache-Control': 's-maxage=60' } });`,
  });
  expect(site.build).not.toThrow();
  vi.stubEnv('NETLIFY', 'true');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(site.build).toThrow(/orders.route.ts .*Netlify/);
});
