import { expect, onTestFinished, test, vi } from 'vitest';
import { readFiles } from '../files/tree';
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
  const routes = JSON.parse(site.read('i18n/site.generated/routes.json'));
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

test('loading the config changes no file that git keeps', () => {
  const site = testSite({ ...pages, 'app/[locale]/page.tsx': '' });
  const kept = () =>
    Object.entries(readFiles(site.root)).filter(([name]) => !name.includes('generated'));
  const before = kept();
  site.build();
  expect(kept()).toEqual(before);
});

test("a Turbopack rule of the site's own applies beside ours, whatever its key", () => {
  const ours = testSite(pages).build().turbopack.rules;
  const own = { loaders: ['own-loader'] };
  const rules = Object.fromEntries(['*.json', ...Object.keys(ours)].map((key) => [key, own]));
  const merged = testSite(pages, {}, { turbopack: { rules } }).build().turbopack.rules;
  expect(merged['*.json']).toEqual(own);
  for (const key of Object.keys(ours)) expect(merged[key]).toEqual([ours[key], own]);
});

test('the build names a listed page that is gone, and none that something serves', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => void vi.restoreAllMocks());
  const config = {
    publicPaths: ['/about', '/account/*', '/account/7', '/alias', '/gone', '/old/*'],
    paths: { '/about': { sv: '/om' }, '/lost/[id]': { sv: '/borta/[id]' } },
  };
  const rewrites = async () => [{ source: '/alias', destination: '/about' }];
  await testSite(pages, config, { rewrites }).build().rewrites();
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('publicPaths: no page answers at /gone, /old/*,'),
    expect.stringContaining('paths: no page answers at /lost/[id],'),
  ]);
});

test.each([
  ["{ key: 'booking:errors.full' }", false],
  ["{ key: 'booking:errors.seats', values: { count: 1 } }", false],
  ["{ key: 'Note: it is full' }", false],
  ["{ key: 'a:b', label: 'c' }", false],
  ["{ key: 'booking:errors.gone' }", true],
  ["{ key: 'renamed:errors.full' }", true],
])("whether an action's error %s stops the build is %s", (error, stops) => {
  const build = building({
    'i18n/locales/en/booking.json': '{ "errors": { "full": "Full", "seats_other": "{{count}}" } }',
    'app/page.tsx': "export { book as default } from './book';",
    'app/book.ts': `import '../i18n/validation';\nexport const book = () => ({ errors: { a: ${error} } });`,
  });
  if (stops) expect(build).toThrow(/app.book.ts:2 {2}There is no key/);
  else expect(build).not.toThrow();
});
