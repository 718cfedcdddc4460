import { expect, test } from 'vitest';
import { testSite } from './test-site';

const GET = 'export const GET = () => new Response();';
const answering = (value) =>
  `export const GET = () => new Response('', { headers: { 'cache-control': ${value} } });`;
const OWN_HEADER = answering("'public, max-age=60'");

function isMarked(file, code, next = {}) {
  const site = testSite({ 'app/[locale]/page.tsx': '', [file]: code }, {}, next);
  site.build();
  const routes = JSON.parse(site.read('i18n/site.generated/routes.json'));
  return routes.find(({ pattern }) => pattern.startsWith('/a')).mayBeStatic ?? false;
}

test.each([
  [GET, false],
  [`${GET} export const dynamic = 'force-dynamic';`, false],
  [`${GET} // export const revalidate = 60;`, false],
  [`${GET} export const dynamic = 'force-static';`, true],
  [`${GET} export const dynamic = 'error';`, true],
  [`${GET} export const revalidate = 60;`, true],
  [`${GET} export const revalidate = 60; // Cache-Control`, true],
  [`${GET} export { generateStaticParams } from './params';`, true],
  ["export * from './handlers';", true],
  ['export const GET = (', true],
  [`${OWN_HEADER} export const revalidate = 60;`, false],
])('whether Next may let caches keep the handler `%s` is %s', (code, expected) => {
  expect(isMarked('app/a/route.ts', code)).toBe(expected);
});

test.each([
  [GET, true],
  [OWN_HEADER, false],
  [answering('`s-maxage=${60}`'), false],
  [answering("'max-age=60, public'"), false],
  [
    `${GET} const failed = () => new Response('', { headers: { 'Cache-Control': 'no-store' } });`,
    true,
  ],
  [`${GET} const load = () => fetch('/b', { headers: { 'Cache-Control': 'max-age=0' } });`, true],
  [`${GET} const folder = 'public';`, true],
  [`${GET} const folder = 'public', failed = { 'Cache-Control': 'no-store' };`, true],
  [`${GET} const headers = { 'CDN-Cache-Control': 's-maxage=60' };`, true],
])('with Cache Components on, for `%s` it is %s', (code, expected) => {
  expect(isMarked('app/a/route.ts', code, { cacheComponents: true })).toBe(expected);
});

test.each([
  ['app/a/page.tsx', true],
  ['pages/a.tsx', true],
  ['app/[locale]/a/page.tsx', false],
  ['app/a/opengraph-image.tsx', true],
  ['app/a/opengraph-image.png', false],
])('for %s it is %s', (file, expected) => {
  expect(isMarked(file, '')).toBe(expected);
});
