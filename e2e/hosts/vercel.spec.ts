import fs from 'node:fs';
import { expect, test } from '@playwright/test';
import { FIFTY } from '../../bench/catalogs';
import { writeTree } from '../../tools/files/tree';
import { BIN } from '../../tools/create/test-support';
import { guardedIn, sites, withHostTools } from './hosts';

// `vercel build` runs with no account. Its output is read here, and not run.

const { at, makeSite, read, succeed } = sites();
// From vercel.com/docs/limits.
const [MOST_ROUTES, LONGEST_SOURCE] = [2048, 4096];
const PROJECT = {
  '.vercel/project.json': '{ "settings": { "framework": "nextjs", "installCommand": "" } }',
};

function build(name) {
  succeed(
    withHostTools('vercel build --prod --yes', { VERCEL_PROJECT_PRODUCTION_URL: 'site.example' }),
    name,
  );
  const { routes } = JSON.parse(read(`${name}/.vercel/output/config.json`));
  const functions = fs.readdirSync(at(`${name}/.vercel/output/functions`), { recursive: true });
  const prerendered = functions
    .flatMap((it) => /^(.*)(?<!\.rsc)\.prerender-config\.json$/.exec(it)?.[1] ?? [])
    // Next's own error page, and the entries for a route's pattern, are no pages of the site.
    .filter((it) => !it.startsWith('_global-error') && !it.includes('[locale]'));
  return { routes, prerendered };
}

function expectClosed({ routes }) {
  const proxied = routes.filter((it) => it.middlewarePath);
  for (const path of ['/account', '/sv/account', '/api/account', '/sv/account.rsc'])
    expect(
      proxied.some(({ src, has }) => !has && new RegExp(src).test(path)),
      path,
    ).toBe(true);
  // Only the proxy, which has seen the request, may let an answer be shared.
  const sharing = routes.filter(({ headers = {} }) =>
    Object.entries(headers).some(
      ([name, value]) => /cache-control/i.test(name) && /public|s-maxage/.test(value),
    ),
  );
  expect(sharing.filter(({ src }) => !src.includes('_next/static'))).toEqual([]);
}

test('the flat layout prerenders no page, and no rule passes the guard or shares an answer', () => {
  makeSite('flat', '--minimal --locales en,sv', { ...PROJECT, ...guardedIn('app') });
  const output = build('flat');
  expect(output.prerendered).toEqual([]);
  expectClosed(output);
});

test("the prerendered layout prerenders the language URLs, on Vercel's own address", () => {
  makeSite('built', '--minimal --prerender --locales en,sv', {
    ...PROJECT,
    ...guardedIn('app/[locale]'),
  });
  const output = build('built');
  expect(output.prerendered.filter((it) => !it.includes('segment')).sort()).toEqual([
    'en',
    'en/account',
    'sv',
    'sv/account',
  ]);
  expect(read('built/.vercel/output/functions/sv.prerender-fallback.html')).toContain(
    'rel="canonical" href="https://site.example/sv"',
  );
  expectClosed(output);
});

for (const [name, flag, folder] of [
  ['many-flat', '', 'app'],
  ['many-built', '--prerender', 'app/[locale]'],
]) {
  test(`${name}: 2,000 translated public paths in 50 languages stay within the limits`, () => {
    makeSite(name, `--minimal ${flag} --locales ${FIFTY}`, {
      ...PROJECT,
      [`${folder}/[slug]/page.tsx`]: 'export default function Page() {\n  return null;\n}\n',
    });
    const config = JSON.parse(read(`${name}/i18n/config.json`));
    config.publicPaths = Array.from({ length: 2000 }, (_, id) => `/page-${id}`);
    config.paths = Object.fromEntries(
      config.publicPaths.map((route, id) => [
        route,
        Object.fromEntries(FIFTY.map((tag) => [tag, `/страница-${tag}-${id}`])),
      ]),
    );
    writeTree(at(name), { 'i18n/config.json': JSON.stringify(config) });
    // So many addresses need a wider matcher in the prerendered layout, which this writes.
    succeed(`node ${BIN} --update --yes`, name);

    const { routes } = build(name);
    console.log(`${name}: ${routes.length} routes`);
    expect(routes.length).toBeLessThan(MOST_ROUTES / 10);
    expect(routes.filter(({ src = '' }) => src.length > LONGEST_SOURCE)).toEqual([]);
    expect(
      routes.some(
        ({ middlewarePath, src, has }) =>
          middlewarePath && !has && new RegExp(src).test(encodeURI('/ru/страница-ru-7')),
      ),
    ).toBe(true);
  });
}
