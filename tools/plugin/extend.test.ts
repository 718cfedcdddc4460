import { expect, onTestFinished, test, vi } from 'vitest';
import { NAMED as named, testSite } from './test-site';

const building = (files, config) => testSite(files, config).build;
const pages = { 'app/about/page.tsx': '', 'app/(shop)/account/[id]/page.tsx': '' };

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

test('the table of routes has what Next serves, and nothing else', () => {
  const names = `app/[locale]/page.tsx app/[locale]/(a)/b/[id]/page.mdx app/[locale]/@slot/c/page.tsx
    app/[locale]/(.)d/page.tsx app/[locale]/_private/page.tsx app/[locale]/%5Fe/route.ts app/[locale]/page.test.tsx
    app/[locale]/[id]/icon.png app/api/f/route.ts app/robots.ts pages/g/index.tsx pages/_app.tsx public/h/i.png`;
  const site = testSite(Object.fromEntries(names.split(/\s+/).map((name) => [name, ''])));
  site.build();
  const routes = JSON.parse(site.read('i18n/routes.generated.json'));
  expect(
    routes.map((it) => `${it.pattern} ${it.kind}${it.outside ? ' outside' : ''}`).sort(),
  ).toEqual([
    '/ page',
    '/-/icon.png image',
    '/_e handler',
    '/api/f handler outside',
    '/b/[id] page',
    '/c page',
    '/g page outside',
    '/h/[...file] file outside',
    '/robots.txt handler outside',
  ]);
});
