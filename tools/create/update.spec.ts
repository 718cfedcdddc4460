import fs from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { edit } from '../testing';
import { readFiles, toJson, writeTree } from './files';
import { toPrerendered } from './prerender';
import { BIN, COMMIT, workshop } from './test-support';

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

  expect(succeed(`${UPDATE} --dry-run`, 'old')).toContain('i18n/negotiate.ts to i18n/routing/');
  expect(succeed('git status --porcelain', 'old')).toBe('');
  succeed('npx --yes ../parlance.tgz --update', 'old');

  expect(readFiles(at('old'), ...Object.keys(own))).toEqual(own);
  expect(read('old/i18n/config.json')).toBe(config);
  expect(read('old/i18n/routing/negotiate.ts')).toContain('MAX_TAGS = 20');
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

/** A minimal site as version 0.2.0 made it. Of its package, an update reads only the record. */
function secondRelease(site, { prerender }) {
  const record = brotliDecompressSync(
    fs.readFileSync('tools/fixtures/release-0.2.0/origin.json.br'),
  );
  const { minimal, prerendered } = JSON.parse(record);
  const manifest = JSON.parse(minimal['package.json']);
  manifest.dependencies.parlance = 'file:parlance-0.2.0-00000000.tgz';
  const files = prerender ? toPrerendered(minimal, minimal, prerendered) : minimal;
  writeTree(at(site), {
    ...files,
    'package.json': toJson(manifest),
    'package/origin.json': record,
  });
  succeed('tar czf parlance-0.2.0-00000000.tgz package/origin.json && rm -r package', site);
  fs.cpSync('tools/fixtures/release-0.2.0/i18n', at(`${site}/i18n`), { recursive: true });
  edit(at(`${site}/i18n/config.json`), /"domain": "example.com"/, '"domain": "localhost"');
}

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
    expect(read(`${site}/i18n/browser/switch-locale.ts`)).toContain('MOST_FETCHED_AHEAD = 2');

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
  expect(read('clash/deploy/Dockerfile')).toMatch(/<{7} yours\nCOPY .npmrc.*\n={7}\n.*tgz.*\n>{7}/);
  expect(read('clash/tools/i18n/chat.ts')).toMatch(/^\/\/ CONFLICT.*ATTEMPTS = 9/s);
  expect(read('clash/docs/usage.md')).toMatch(/^Mine/);
  expect(read('clash/i18n/settings.ts')).toMatch(/interface Config \{\r\n/);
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
  expect(succeed('git status --porcelain', 'new').replace(/-\S*\.tgz/g, '')).toBe(
    ' M app/[locale]/error.tsx\n M i18n/validation.ts\n M package.json\n D parlance\n?? parlance\n',
  );
});
