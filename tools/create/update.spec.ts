import fs from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { edit } from '../testing';
import { keep, readFiles, toJson, writeTree } from './files';
import { toPrerendered } from './prerender';
import { BIN, COMMIT, expectThin, workshop } from './test-support';

const { at, nextRelease, read, run, succeed } = workshop();
const UPDATE = `node ${BIN} --update --no-install`;

/** A minimal site in English and Swedish, as version 0.1.0 made it. */
function firstRelease(site) {
  const packed = fs.readFileSync('tools/create/update/first-release.json.br');
  writeTree(at(site), JSON.parse(brotliDecompressSync(packed)).minimal);
  fs.cpSync('tools/fixtures/version-1/i18n', at(`${site}/i18n`), { recursive: true });
  return (name, from, to) => edit(at(`${site}/${name}`), from, to);
}

test('an edited site of the first release keeps its edits, and passes its tests', () => {
  const change = firstRelease('old');
  change(
    'i18n/formats.ts',
    '    language: nameOf',
    `    shout: (text: string) => text.toUpperCase(),\n$&`,
  );
  change('i18n/detect.ts', 'import { negotiate }', "import { fromAccount } from './account';\n$&");
  change('i18n/detect.ts', '[fromUrl,', '[fromUrl, fromAccount,');
  change('i18n/negotiate.ts', 'MAX_TAGS = 12', 'MAX_TAGS = 20');
  change('app/globals.css', '#0b6b5d', '#0b4f9e');
  change('i18n/locales/sv/common.json', /"home": ".*?"/, '"home": "Min startsida"');
  change('i18n/config.json', '["/"]', '["/", "/own"]');
  change('package.json', '"dev":', '"hello": "tsx hello.ts",\n    "dev":');
  const own = {
    'i18n/account.ts': 'export const fromAccount = async () => undefined;\n',
    'i18n/locales/en/own.json': '{ "title": "{{word, shout}}" }\n',
    'i18n/locales/sv/own.json': '{ "title": "{{word, shout}}!" }\n',
    'app/own/page.tsx': `import { pageMetadata } from '@/i18n/metadata';
import { placeholdersIn } from '@/i18n/syntax';
import { createTranslation } from '@/i18n/server';

export const generateMetadata = () => pageMetadata('/own', {});

export default async function Page() {
  const { t } = await createTranslation('own');
  return <h1>{t('title', { word: placeholdersIn('{{hey}}')[0]! })}</h1>;
}
`,
    'e2e/site/own.spec.ts': `import { expect, open, test } from '../support/test';

test('my page shouts', async ({ page, site }) => {
  await open(page, site.url + '/sv/own');
  await expect(page.getByRole('heading')).toHaveText('HEY!');
});
`,
  };
  writeTree(at('old'), own);
  const config = read('old/i18n/config.json');
  succeed(`git init -q && ${COMMIT}`, 'old');

  expect(succeed(`${UPDATE} --dry-run`, 'old')).toContain(
    'i18n/negotiate.ts to i18n/runtime/routing/',
  );
  expect(succeed('git status --porcelain', 'old')).toBe('');
  succeed('npx --yes ../parlance.tgz --update', 'old');

  expect(readFiles(at('old'), ...Object.keys(own))).toEqual(own);
  const withoutSchema = (text) => text.replace(/.*\$schema.*/, '');
  expect(withoutSchema(read('old/i18n/config.json'))).toBe(withoutSchema(config));
  expect(read('old/i18n/runtime/routing/negotiate.ts')).toContain('MAX_TAGS = 20');
  expect(read('old/i18n/detect.ts')).toContain('[fromUrl, fromAccount,');
  expect(read('old/app/globals.css')).toMatch(/#0b4f9e.*--font-script/s);
  expect(read('old/i18n/locales/sv/common.json')).toContain('Min startsida');
  expect(read('old/i18n/locales/sv/validation.json')).toContain('"reload": "Webbplatsen');
  expect(read('old/i18n/locales/sv/common.json')).not.toContain('guides');
  expect(read('old/package.json')).toMatch(/"hello".*"parlance-i18n".*"tsx"/s);
  expect(read('old/package.json')).not.toContain('commander');
  for (const gone of ['tools', 'docs', 'app/guides'])
    expect(fs.existsSync(at(`old/${gone}`)), gone).toBe(false);

  succeed(COMMIT, 'old');
  expect(succeed('npx --yes ../parlance.tgz --update', 'old')).toContain('up to date');
  expect(succeed('git status --porcelain', 'old')).toBe('');
  for (const script of ['lint', 'i18n -- check --strict']) succeed(`npm run ${script}`, 'old');
  expect(succeed('npm test', 'old')).toContain('my page shouts');

  succeed('npx --yes ../parlance.tgz --prerender', 'old');
  expect(read('old/app/[locale]/own/page.tsx')).toBe(own['app/own/page.tsx']);
  expect(succeed('npm test', 'old')).toContain('my page shouts');
  expect(read('old/.tmp/site/.next/prerender-manifest.json')).toContain('"/sv/own"');
});

const unpacked = (name) => brotliDecompressSync(fs.readFileSync(`tools/fixtures/${name}.json.br`));

/** Of a site's package, an update reads only the record. */
function addRecord(site, version) {
  const tarball = `parlance-${version}-00000000.tgz`;
  const manifest = JSON.parse(read(`${site}/package.json`));
  manifest.dependencies.parlance = `file:${tarball}`;
  writeTree(at(site), {
    'package.json': toJson(manifest),
    'package/origin.json': unpacked(`release-${version}/origin`),
  });
  succeed(`tar czf ${tarball} package/origin.json && rm -r package`, site);
}

/** A minimal site as that version made it. */
function releasedSite(site, version, { prerender = false } = {}) {
  const { minimal, prerendered } = JSON.parse(unpacked(`release-${version}/origin`));
  writeTree(at(site), prerender ? toPrerendered(minimal, minimal, prerendered) : minimal);
  addRecord(site, version);
  fs.cpSync(`tools/fixtures/release-${version}/i18n`, at(`${site}/i18n`), { recursive: true });
  return (name, from, to) => edit(at(`${site}/${name}`), from, to);
}

function secondRelease(site, { prerender }) {
  const change = releasedSite(site, '0.2.0', { prerender });
  change('i18n/config.json', /"domain": "example.com"/, '"domain": "localhost"');
}

test('each release, with its runtime unedited, becomes thin with no conflict', () => {
  firstRelease('thin-1');
  for (const version of [2, 3]) {
    releasedSite(`thin-${version}`, `0.${version}.0`);
    releasedSite(`thin-${version}-prerendered`, `0.${version}.0`, { prerender: true });
  }
  succeed(`node ${BIN} thin-new --minimal --no-install --yes`);
  const codeOf = (site) => keep(readFiles(at(site), 'i18n', 'actions'), (it) => /\.tsx?$/.test(it));
  for (const site of ['thin-1', 'thin-2', 'thin-2-prerendered', 'thin-3', 'thin-3-prerendered']) {
    expect(succeed(`${UPDATE} --yes`, site)).not.toContain('EJECTED');
    expect(codeOf(site), site).toEqual(codeOf('thin-new'));
    expectThin(at(site));
  }
});

test('what the manual of the third release had an owner edit is kept, in a thin site that then ejects', () => {
  const change = releasedSite('third', '0.3.0');
  const year = "year: (value: DateValue) => dates({ year: 'numeric' }).format(new Date(value)),";
  change('i18n/formats.ts', '    language: nameOf', `    // Mine\n    ${year}\n$&`);
  change('i18n/catalog/icu.ts', '    integer:', '    precise: { minimumFractionDigits: 3 },\n$&');
  change('i18n/urls.ts', /from '(.*)';/g, 'from "$1"');
  change('i18n/config.json', '"sources"', '"icu": ["own"],\n  $&');
  change('actions/switch-locale.ts', '  const url =', "  console.log('Saved to the account');\n$&");
  change('components/language-select.tsx', 'aria-busy={pending}', '$& data-mine={pending}');
  change('app/layout.tsx', '<SiteFooter />', '<Translations ns="common">$&</Translations>');
  writeTree(at('third'), {
    'i18n/locales/en/own.json': '{ "weight": "{kg, number, precise}" }\n',
    'app/own/page.tsx': `import { createTranslation } from '@/i18n/server';
export default async function Page() {
  const { t, format } = await createTranslation('own');
  return <h1>{t('weight', { kg: 2 })} {format.year(0)}</h1>;
}`,
    'e2e/site/own.spec.ts': `import { expect, open, test } from 'parlance/testing';
import { supportedLocales } from '../../i18n/settings';
test('my formats work', async ({ page, site }) => {
  await open(page, site.url + '/' + supportedLocales[0] + '/own');
  await expect(page.getByRole('heading')).toHaveText('2.000 1970');
});`,
    'components/own.test.tsx': `// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { useTranslation } from '@/i18n/client';
import { renderInLocale } from '@/i18n/testing';
const Own = () => useTranslation('common').t('language.label');
test('my component', async () => {
  expect((await renderInLocale('sv', <Own />)).container.textContent).toBe('Språk');
});`,
  });
  succeed(`git init -q && ${COMMIT}`, 'third');
  expect(succeed(`node ${BIN} --update`, 'third')).not.toContain('EJECTED');
  expect(fs.existsSync(at('third/i18n/runtime'))).toBe(false);
  expect(read('third/i18n/formats.ts')).toContain(`// Mine\n    ${year}`);
  expect(read('third/actions/switch-locale.ts')).toContain('Saved to the account');
  expect(read('third/components/language-select.tsx')).toContain('data-mine');
  expect(succeed('npm test', 'third')).toMatch(/own.test.tsx.*my formats work/s);

  succeed(COMMIT, 'third');
  expect(succeed(`node ${BIN} --eject --dry-run`, 'third')).toContain('i18n/runtime/');
  expect(succeed('git status --porcelain', 'third')).toBe('');
  succeed(`node ${BIN} --eject && ${COMMIT}`, 'third');
  expect(succeed(`node ${BIN} --eject`, 'third')).toContain('Nothing was changed');
  expect(run('git grep -E "parlance/(runtime|server|settings)"', 'third').output).toBe('');
  change('i18n/runtime/routing/negotiate.ts', 'MAX_TAGS = 12', 'MAX_TAGS = 20');
  expect(succeed('npm test', 'third')).toMatch(/own.test.tsx.*my formats work/s);

  succeed(COMMIT, 'third');
  succeed(
    `node ${nextRelease(['i18n/runtime/routing/negotiate.ts'])} --update --no-install`,
    'third',
  );
  expect(read('third/i18n/runtime/routing/negotiate.ts')).toMatch(/MAX_TAGS = 20.*\/\/ Newer\n$/s);
});

test("a switcher stays as it is while its dropdown is the owner's, which lacks our new props", () => {
  const [select, switcher] = ['components/language-select.tsx', 'components/language-switcher.tsx'];
  releasedSite('edited-select', '0.3.0')(select, 'aria-busy={pending}', '$& data-mine');
  releasedSite('copied-select', '0.3.0')(switcher, './language-select', './my-select');
  fs.cpSync(at(`copied-select/${select}`), at('copied-select/components/my-select.tsx'));
  for (const site of ['edited-select', 'copied-select']) {
    const before = read(`${site}/${switcher}`);
    succeed(`${UPDATE} --yes`, site);
    expect(read(`${site}/${switcher}`), site).toBe(before);
  }
});

test('a site of the third release with an edited runtime stays ejected, and is told why', () => {
  const change = releasedSite('edited', '0.3.0');
  change('i18n/routing/negotiate.ts', 'MAX_TAGS = 12', 'MAX_TAGS = 20');
  change('i18n/formats.ts', "options: DateOptions = 'short'", "options: DateOptions = 'long'");
  expect(succeed(`${UPDATE} --yes`, 'edited').match(/(?<=EJECTED +)\S+(?=:)/g)).toEqual([
    'i18n/formats.ts',
    'i18n/routing/negotiate.ts',
  ]);
  expect(read('edited/i18n/runtime/routing/negotiate.ts')).toContain('MAX_TAGS = 20');
  expect(read('edited/i18n/runtime/formats/built-in.ts')).toContain("DateOptions = 'long'");
});

test("an app that took the third release's --add becomes thin, and builds", () => {
  writeTree(at('added'), JSON.parse(unpacked('release-0.3.0/added-app')));
  writeTree(at('added'), { Dockerfile: 'FROM node\nCOPY package*.json *.tgz ./\nRUN npm ci\n' });
  addRecord('added', '0.3.0');
  succeed(`${UPDATE} --yes && npm install --legacy-peer-deps && npm run build`, 'added');
  expectThin(at('added'));
  expect(read('added/src/instrumentation.ts')).toBe(
    fs.readFileSync('e2e/apps/dashboard/src/instrumentation.ts', 'utf8'),
  );
  expect(read('added/Dockerfile')).toContain('COPY parlance-*.tar.gz ./\nRUN');
  expect(read('added/package.json')).not.toMatch(/formatjs|negotiator/);
});

for (const prerender of [false, true]) {
  const site = prerender ? 'second-prerendered' : 'second-flat';
  test(`${site}: a site of the second release takes the update, and passes its tests with Cache Components`, () => {
    secondRelease(site, { prerender });
    // An owner's own switcher, copied from ours, and an edit in a file that has since moved.
    fs.cpSync(at(`${site}/components/language-select.tsx`), at(`${site}/components/my-select.tsx`));
    edit(
      at(`${site}/i18n/browser/change-language.ts`),
      'MOST_FETCHED_AHEAD = 6',
      'MOST_FETCHED_AHEAD = 2',
    );
    succeed(`git init -q && ${COMMIT}`, site);
    succeed(`node ${BIN} --update`, site);
    expect(read(`${site}/i18n/runtime/switch/send.ts`)).toContain('MOST_FETCHED_AHEAD = 2');

    edit(at(`${site}/next.config.ts`), 'poweredByHeader', 'cacheComponents: true,\n  $&');
    succeed('npm test', site);
    expect(read(`${site}/.tmp/site/.next/prerender-manifest.json`).includes('"/sv"')).toBe(
      prerender,
    );
  });
}

test('a true conflict is marked and listed, and no edit is lost', () => {
  const change = firstRelease('clash');
  change('deploy/Dockerfile', 'COPY package.json', 'COPY .npmrc package.json');
  change('tools/i18n/chat.ts', 'ATTEMPTS = 5', 'ATTEMPTS = 9');
  change('docs/usage.md', /^/, 'Mine\n');
  change('i18n/plurals.ts', /\n/g, '\r\n');
  change('i18n/settings.ts', /\n/g, '\r\n');
  expect(run(UPDATE, 'clash', 'no\n').output).toContain('cannot be undone');
  expect(fs.existsSync(at('clash/i18n/catalog'))).toBe(false);

  const { status, output } = run(`${UPDATE} --yes`, 'clash');
  expect([status, output.match(/(?<=CONFLICT +)\S+(?=:)/g)]).toEqual([
    1,
    ['deploy/Dockerfile', 'tools/i18n/chat.ts'],
  ]);
  expect(read('clash/deploy/Dockerfile')).toMatch(
    /<{7} yours\nCOPY .npmrc[^]*\n={7}\n[^]*tar.gz[^]*\n>{7}/,
  );
  expect(read('clash/tools/i18n/chat.ts')).toMatch(/^\/\/ CONFLICT.*ATTEMPTS = 9/s);
  expect(read('clash/docs/usage.md')).toMatch(/^Mine/);
  expect(read('clash/i18n/settings.ts')).toBe("export * from 'parlance/settings';\r\n");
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
