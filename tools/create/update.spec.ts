import fs from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { edit } from '../testing';
import { keep, readFiles, toJson, writeTree } from '../files/tree';
import { toPrerendered } from './prerender';
import { fromOwnRuntime } from './runtime-imports';
import { BIN, COMMIT, expectThin, workshop } from './test-support';

const { at, nextRelease, read, run, succeed } = workshop();
const UPDATE = `node ${BIN} --update --no-install`;
const RELEASE = 'tools/fixtures/release-0.4.0';
const released = JSON.parse(brotliDecompressSync(fs.readFileSync(`${RELEASE}/origin.json.br`)));

/** A minimal site as 0.4.0 made it. Of a site's package, an update reads only the record. */
function releasedSite(site, { prerender = false, eject = false, record = released } = {}) {
  const { minimal, prerendered, runtime } = released;
  const flat = eject ? { ...fromOwnRuntime(minimal, runtime), ...runtime } : minimal;
  const manifest = JSON.parse(minimal['package.json']);
  const tarball = 'parlance-0.4.0-00000000.tar.gz';
  manifest.dependencies.parlance = `file:${tarball}`;
  if (eject)
    for (const [field, names] of Object.entries(released.runtimeManifest))
      Object.assign(manifest[field], names);
  writeTree(at(site), {
    ...(prerender ? toPrerendered(flat, flat, prerendered) : flat),
    'package.json': toJson(manifest),
    'package/origin.json': JSON.stringify(record),
  });
  succeed(`tar czf ${tarball} package/origin.json && rm -r package`, site);
  fs.cpSync(`${RELEASE}/i18n`, at(`${site}/i18n`), { recursive: true });
  return (name, from, to) => edit(at(`${site}/${name}`), from, to);
}

const conflictsIn = (output) => output.match(/(?<=CONFLICT +)\S+(?=:)/g);

test('an unedited site of the last release gets the files of a new one, in either layout', () => {
  succeed(`node ${BIN} thin-new --minimal --no-install --yes`);
  const codeOf = (site) => keep(readFiles(at(site), 'i18n', 'actions'), (it) => /\.tsx?$/.test(it));
  for (const prerender of [false, true]) {
    const site = `thin-${prerender}`;
    releasedSite(site, { prerender });
    succeed(`${UPDATE} --yes`, site);
    expect(codeOf(site), site).toEqual(codeOf('thin-new'));
    expectThin(at(site));
  }
});

test('an edited site keeps its edits, passes its tests, moves its pages and ejects', () => {
  const change = releasedSite('own');
  change('i18n/formats.ts', '// year:', 'year:');
  change('i18n/detect.ts', 'import { findLocale', "import { fromAccount } from './account';\n$&");
  change('i18n/detect.ts', '[fromUrl,', '[fromUrl, fromAccount,');
  change('actions/switch-locale.ts', /$/, '\n// Mine\n');
  change('components/language-select.tsx', '<select', '$& data-mine');
  change('i18n/locales/sv/common.json', /"home": ".*?"/, '"home": "Min startsida"');
  change('package.json', '"dev":', '"hello": "echo hello",\n    "dev":');
  const own = {
    'i18n/account.ts': `import { cookies } from 'next/headers';
import { findLocale } from './settings';
export const fromAccount = async () => findLocale((await cookies()).get('account')?.value);
`,
    'app/own/page.tsx': `import { createTranslation } from '@/i18n/server';
export default async function Page() {
  const { format, locale } = await createTranslation('common');
  return <h1>{[locale, format.year(new Date(1e9))].join(' ')}</h1>;
}`,
    'e2e/site/own.spec.ts': `import { expect, open, test } from 'parlance/testing';
test('my page works', async ({ page, context, site }) => {
  await context.addCookies([{ name: 'account', value: 'sv', url: site.url }]);
  await open(page, site.url + '/own');
  await expect(page.getByRole('heading')).toHaveText('sv 1970');
});`,
    'components/own.test.tsx': `// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { useTranslation } from '@/i18n/client';
import { renderInLocale } from '@/i18n/testing';
const Own = () => useTranslation('common').t('language.label');
test('my component', async () => {
  expect((await renderInLocale('sv', <Own />)).container.textContent).toBe('Språk');
});`,
  };
  writeTree(at('own'), own);
  const config = read('own/i18n/config.json');
  succeed(`git init -q && ${COMMIT}`, 'own');
  expect(succeed(`${UPDATE} --dry-run`, 'own')).toContain('merged    actions/switch-locale.ts');
  expect(succeed('git status --porcelain', 'own')).toBe('');

  succeed('npx --yes ../parlance.tgz --update', 'own');
  expect(readFiles(at('own'), ...Object.keys(own))).toEqual(own);
  expect(read('own/i18n/config.json')).toBe(config);
  expect(read('own/actions/switch-locale.ts')).toMatch(/saveLanguage.*Mine/s);
  expect(read('own/components/language-select.tsx')).toContain('data-mine');
  expect(read('own/i18n/locales/sv/common.json')).toContain('Min startsida');
  expect(read('own/i18n/locales/sv/validation.json')).toContain('"noAnswer"');
  expect(read('own/package.json')).toContain('"hello"');
  const passesItsTests = () =>
    expect(succeed('npm test', 'own')).toMatch(/own.test.tsx.*my page works/s);
  passesItsTests();

  succeed(`${COMMIT} && node ${BIN} --prerender && ${COMMIT}`, 'own');
  expect(read('own/app/[locale]/own/page.tsx')).toBe(own['app/own/page.tsx']);
  expect(succeed(`node ${BIN} --eject --dry-run`, 'own')).toContain('i18n/runtime/');
  expect(succeed('git status --porcelain', 'own')).toBe('');
  succeed(`node ${BIN} --eject && ${COMMIT}`, 'own');
  expect(succeed(`node ${BIN} --eject`, 'own')).toContain('Nothing was changed');
  expect(run('git grep -E "parlance/(runtime|server|settings)"', 'own').output).toBe('');
  change('i18n/runtime/routing/negotiate.ts', 'MAX_TAGS = 12', 'MAX_TAGS = 20');
  passesItsTests();
  expect(read('own/.tmp/site/.next/prerender-manifest.json')).toContain('"/sv/own"');

  succeed(COMMIT, 'own');
  succeed(
    `node ${nextRelease(['i18n/runtime/routing/negotiate.ts'])} --update --no-install`,
    'own',
  );
  expect(read('own/i18n/runtime/routing/negotiate.ts')).toMatch(/MAX_TAGS = 20.*\/\/ Newer\n$/s);
});

test('an ejected, prerendered site takes the update, and passes its tests with Cache Components', () => {
  const change = releasedSite('ejected', { prerender: true, eject: true });
  change('i18n/runtime/routing/negotiate.ts', 'MAX_TAGS = 12', 'MAX_TAGS = 20');
  change('i18n/detect.ts', "/server/detection';\n", "$&import 'server-only';\n");
  expect(read('ejected/i18n/server.ts')).toBe("export * from './runtime/server';\n");
  // What a build with 0.4.0 has left behind.
  writeTree(at('ejected'), { 'app/auto-generated/page.tsx': "export { default } from './gone';" });
  succeed(`git init -q && ${COMMIT} && node ${BIN} --update`, 'ejected');
  expect(read('ejected/i18n/runtime/routing/negotiate.ts')).toContain('MAX_TAGS = 20');
  change('next.config.ts', 'poweredByHeader', 'cacheComponents: true,\n  $&');
  succeed('npm test', 'ejected');
  expect(fs.existsSync(at('ejected/.tmp/site/app/auto-generated'))).toBe(false);
});

test('each conflict is listed, and no edit is lost', () => {
  const change = releasedSite('clash', { eject: true });
  change('actions/switch-locale.ts', '!stay', '!stay && locale');
  change('i18n/runtime/forms/draft.ts', /^/, '// Mine\n');
  change('app/sitemap.ts', 'paths.flatMap', "[...paths, '/mine'].flatMap");
  change('i18n/settings.ts', /\n/g, '\r\n');
  writeTree(at('clash'), { 'lib/inside.ts': "export * from '../i18n/runtime/server/mirror';" });
  const edited = read('clash/i18n/runtime/forms/draft.ts');
  expect(run(UPDATE, 'clash', 'no\n').output).toContain('cannot be undone');
  expect(fs.existsSync(at('clash/i18n/runtime/server/mirror.tsx'))).toBe(true);

  const { status, output } = run(`${UPDATE} --yes`, 'clash');
  expect([status, ...new Set(conflictsIn(output))]).toEqual([
    1,
    'actions/switch-locale.ts',
    'i18n/runtime/forms/draft.ts',
    'lib/inside.ts',
  ]);
  expect(read('clash/actions/switch-locale.ts')).toMatch(/<{7} yours\n.*&& locale.*={7}.*>{7}/s);
  expect(read('clash/i18n/runtime/forms/draft.ts')).toBe(edited);
  expect(read('clash/i18n/settings.ts')).toMatch(/^export .*;\r\n$/);
});

test('an older site is told how to get to 0.4.0, and nothing is written', () => {
  // Before 0.4.0 a record had no runtime of its own, and the first release had no record.
  releasedSite('third', { record: { ...released, runtime: undefined } });
  releasedSite('first')('package.json', /,\n.*"parlance": ".*"/, '');
  writeTree(at('first'), { 'i18n/translator.ts': '' });
  for (const site of ['third', 'first']) {
    succeed(`git init -q && ${COMMIT}`, site);
    expect(run(UPDATE, site)).toEqual({ status: 2, output: expect.stringContaining('0.4.0') });
    expect(succeed('git status --porcelain', site)).toBe('');
  }
});

test("a new site takes the next release, from its own package's record", () => {
  succeed(`node ${BIN} new --prerender --no-install --yes`);
  edit(at('new/i18n/validation.ts'), /^/, '// Mine\n');
  fs.rmSync(at('new/components/local-time.tsx'));
  succeed('git init -q', 'new');
  expect(run(UPDATE, 'new')).toEqual({ status: 2, output: expect.stringContaining('uncommitted') });
  succeed(COMMIT, 'new');
  expect(succeed(UPDATE, 'new')).toContain('up to date');

  const generator = nextRelease([
    'i18n/validation.ts',
    'components/local-time.tsx',
    'app/error.tsx',
  ]);
  succeed(`node ${generator} --update --no-install`, 'new');

  expect(read('new/i18n/validation.ts')).toMatch(/^\/\/ Mine\n.*\/\/ Newer\n$/s);
  expect(succeed('git status --porcelain', 'new').replace(/-\S*\.tar\.gz/g, '')).toBe(
    ' M app/[locale]/error.tsx\n M i18n/validation.ts\n M package.json\n D parlance\n?? parlance\n',
  );
});
