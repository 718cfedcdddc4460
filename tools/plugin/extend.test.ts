import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readConfig } from '../config';
import { readFiles, writeTree } from '../create/files';
import { EVERY_PAGE } from './checks';
import { extend } from './extend';

const named = { name: 'a', dir: 'ltr' };

/** What `build` does first, in a small site. */
function building(files, config = {}) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'plugin-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  fs.symlinkSync(path.resolve('node_modules'), `${root}/node_modules`, 'junction');
  const base = {
    ...readConfig(),
    locales: { en: named, sv: named },
    fallback: 'en',
    source: undefined,
    icu: undefined,
    paths: undefined,
  };
  writeTree(root, {
    ...readFiles('.', 'proxy.ts'),
    'i18n/config.json': JSON.stringify({ ...base, ...config }),
    'i18n/locales/en/common.json': '{}',
    ...files,
  });
  return () => extend({}, root, 'build', 'tools/plugin');
}

const pages = { 'app/about/page.tsx': '', 'app/(shop)/account/[id]/page.tsx': '' };
const guard = (config) => `${config}\nexport const proxy = createProxy(() => {});`;
const matching = (matcher) =>
  guard(`export const config = { matcher: ${matcher} } satisfies object;`);

test.each([
  fs.readFileSync('proxy.ts', 'utf8').replace('createProxy()', 'createProxy(guard)'),
  fs.readFileSync('proxy.ts', 'utf8').replace('createProxy()', 'withAuth(createProxy())'),
  matching("'/account/:path*'"),
  matching(String.raw`'/((?!api|.*\\..*).*)'`),
  matching("[{ source: '/(.*)', missing: [{ type: 'header', key: 'next-router-prefetch' }] }]"),
])('own code in the proxy, behind matcher %#, stops the build', (proxy) => {
  expect(building({ ...pages, 'proxy.ts': proxy })).toThrow('would leave that page open');
});

test.each([matching(EVERY_PAGE), guard(''), fs.readFileSync('proxy.ts', 'utf8')])(
  'proxy %# builds',
  (proxy) => {
    expect(building({ ...pages, 'proxy.ts': proxy })().env.I18N_PRERENDERED).toBe('0');
  },
);

test.each(["dynamic = 'force-static'", 'dynamicParams = false'])(
  '%s stops a flat site, and names the other layout',
  (setting) => {
    const page = `export const ${setting};`;
    expect(building({ 'app/a/page.tsx': page })).toThrow(/app.a.page.tsx .* prerendered layout/);
    expect(building({ 'app/a/page.tsx': `// ${page}` })).not.toThrow();
    expect(building({ 'app/[locale]/a/page.tsx': page })).not.toThrow();
  },
);

test.each([
  [{ paths: { '/a': { sv: '/x' }, '/b': { sv: '/X' } } }, 'but /b has it too'],
  [
    { paths: { '/a/[id]': { sv: '/x/[id]' }, '/b/[slug]': { sv: '/x/[slug]' } } },
    'but /b/[slug] has it too',
  ],
  [{ paths: { '/a': { sv: '/about' } } }, 'but /about has it too'],
  [{ paths: { '/a/[id]': { sv: '/[id]' } } }, 'but /about has it too'],
  [{ paths: { '/a/[id]': { sv: '/x/[slug]' } } }, 'the parameters of /a/[id]'],
  [{ paths: { '/a': { fr: '/x' } } }, 'fr to be one of the locales'],
  [{ paths: { '/a': { sv: '/api/x' } } }, 'another first segment'],
  [{ locales: { en: { ...named, origin: 'https://a.example/' } } }, 'expected an origin'],
  [{ serverOnly: ['emails'] }, 'serverOnly: found "emails"'],
])('%j is a config error', (config, cause) => {
  expect(building(pages, config)).toThrow(cause);
});

test('a prerendered build with no SITE_URL says so', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', 'next', 'build']);
  onTestFinished(() => void vi.restoreAllMocks());
  building({ 'app/[locale]/page.tsx': '' })();
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('SITE_URL is not set'));
});
