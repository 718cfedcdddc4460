import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { edit, locales, serve } from '../testing';
import { writeTree } from '../files/tree';
import { BIN, COMMIT, expectThin, workshop } from './test-support';

const { at, read, run, succeed } = workshop();
const shipped = locales.at(-1)!;
const [unshipped, alsoUnshipped] = ['fr', 'ja', 'fi', 'ko', 'is', 'mt', 'cy'].filter(
  (tag) => !locales.some((locale) => locale.startsWith(tag)),
);

async function expectToServe(site) {
  const server = await serve(at(site), {
    args: ['node_modules/next/dist/bin/next', 'start', '-H', 'localhost'],
  });
  const page = await (await fetch(`${server.url}/${shipped}`)).text().finally(server.stop);
  expect(page).toContain(`<html lang="${shipped}"`);
}

/** Compiles only if the package's declarations take the site's own locales, keys and formats. */
const TYPED = `import { getLanguageUrl } from '@/i18n/detect';
import { useLocale } from '@/i18n/locale-provider';
import { createTranslation, getLocale } from '@/i18n/server';
import * as settings from '@/i18n/settings';
import { useTranslation } from '@/i18n/shared';

type Locale = '${shipped}' | '${unshipped}';

export function useTyped(): Locale[] {
  // @ts-expect-error -- no such key
  useTranslation('common').t('gone');
  return [useLocale(), settings.FALLBACK_LOCALE, ...settings.supportedLocales];
}

export async function typed(): Promise<Locale[]> {
  const { t, format, locale } = await createTranslation('common');
  // @ts-expect-error -- no such key
  t('gone');
  // @ts-expect-error -- no such format
  format.gone(1);
  return [locale, await getLocale(), (await getLanguageUrl())!.locale!];
}
`;

/** What an owner adds in the first week: a plugin, pages from data, and their sitemap entries. */
function grow(site) {
  writeTree(at(site), {
    'app/shop/[id]/page.tsx': `import { notFound } from 'next/navigation';
      import { createTranslation } from '@/i18n/server';
      export default async function Page({ params }: { params: Promise<{ id: string }> }) {
        const [{ id }, { locale, t }] = [await params, await createTranslation('common')];
        if (locale !== '${shipped}') notFound();
        return <h1>{t('site.name')} {id}</h1>;
      }`,
  });
  edit(
    at(`${site}/next.config.ts`),
    'export default withI18n(config)',
    `const withPlugin = (inner: NextConfig) => ({ ...inner, compress: true });
    export default withPlugin(withI18n(withPlugin(config)))`,
  );
  fs.renameSync(at(`${site}/app/sitemap.ts`), at(`${site}/app/pages.ts`));
  writeTree(at(site), {
    'app/sitemap.ts': `import { absoluteUrl } from '@/i18n/metadata';
      import pages from './pages';
      export default async function sitemap() {
        const own = await pages();
        return [...own, ...[1, 2, 3].map((id) => ({ url: absoluteUrl('/shop/' + id, '${shipped}') }))];
      }`,
  });
}

test('from the tarball: a site whose default language we do not ship builds and passes its tests', () => {
  succeed(
    `npx --yes ./parlance.tgz my-site --locales ${unshipped},${shipped},${alsoUnshipped} --default ${unshipped} --yes`,
  );
  expect(JSON.parse(read('my-site/package.json'))).toMatchObject({ name: 'my-site' });
  expect(read('my-site/package.json')).not.toMatch(/"(bin|bench|prepare|commander|tsx)"/);
  expect(read('my-site/README.md')).toMatch(/^# My Site\n/);
  expect(read('my-site/tsconfig.json')).not.toMatch(/bench|tools\/create/);
  for (const ours of ['.ci', '.github', 'bench', 'docs', 'tools', 'e2e/lab', 'CONTRIBUTING.md'])
    expect(fs.existsSync(at(`my-site/${ours}`)), ours).toBe(false);
  for (const [, page] of read('my-site/README.md').matchAll(/\]\((.*?)\)/g))
    expect(fs.existsSync(at(`my-site/${page}`)), page).toBe(true);

  expect(succeed('npm run i18n -- status', 'my-site')).toMatch(
    new RegExp(`^${unshipped} +0%.*\\n${shipped} +[1-9].*\\n${alsoUnshipped} +0%`, 'm'),
  );
  for (const script of ['lint', 'i18n -- check', 'test']) succeed(`npm run ${script}`, 'my-site');
});

test('from git: a minimal site has no demo, and a clone of it grows, passes its tests and deploys', async () => {
  // A repository of the working tree, so that changes which are not committed yet are tested too.
  for (const file of execSync('git ls-files -co --exclude-standard').toString().split('\n'))
    if (fs.existsSync(file)) fs.cpSync(file, at(`ours/${file}`));
  succeed(`git init -q && ${COMMIT}`, 'ours');
  const output = succeed(
    `npx --yes git+${pathToFileURL(at('ours'))} small --locales ${shipped},${unshipped} --minimal --no-install --yes`,
  );
  expect(output).toContain('machine-made');
  expect(fs.readdirSync(at(`small/i18n/locales/${shipped}`))).toEqual([
    'common.json',
    'error.json',
    'validation.json',
  ]);
  expect(read(`small/i18n/locales/${shipped}/common.json`)).toMatch(/"Small".*"@name"/s);
  expectThin(at('small'));
  const demo = 'Parlance|/newsletter|/guides|machineMade';
  expect(run(`grep -rlE "${demo}" app components actions i18n/locales`, 'small').output).toBe('');
  expect(read('small/package-lock.json')).not.toMatch(/mdx|better-auth/);

  writeTree(at('small'), { '.env': 'TOKEN=secret', 'app/typed.ts': TYPED });
  // As GitHub's .gitignore for Node has it.
  fs.appendFileSync(at('small/.gitignore'), '*.tgz\n');
  succeed(`git init -q && ${COMMIT} && git clone -q . ../clone`, 'small');
  expect(fs.existsSync(at('clone/.env'))).toBe(false);
  succeed('npm ci --engine-strict && npx prettier --write app', 'clone');
  for (const script of ['lint', 'typecheck', 'test:deploy']) succeed(`npm run ${script}`, 'clone');
  grow('clone');
  expect(succeed('npm test', 'clone')).toContain(`/${shipped}/shop/1`);
  succeed(`npm run i18n -- remove ${unshipped} && npm run i18n -- check --strict`, 'clone');

  // From outside the site, as in a monorepo.
  succeed('node clone/node_modules/next/dist/bin/next build clone');
  expect(read('clone/.next/routes-manifest.json')).toContain('X-Frame-Options');
  expect(run('npm run build -- --webpack', 'clone').output).toContain('needs Turbopack');
  succeed('npm run build && npm ci --omit=dev', 'clone');
  const installed = fs.readdirSync(at('clone/node_modules'));
  expect(installed.filter((it) => /commander|csv|gettext|xmldom|axe|iconv/.test(it))).toEqual([]);
  await expectToServe('clone');
});

for (const manager of ['pnpm@9', 'pnpm@10', 'yarn@1']) {
  test(`a colleague's clone installs and builds with ${manager}, by the Dockerfile's order`, async () => {
    const [site, npx] = [manager.replace('@', ''), `npx --yes ${manager}`];
    succeed(`node ${BIN} ${site} --minimal --no-install --yes`);
    fs.appendFileSync(at(`${site}/.gitignore`), '*.tgz\n');
    succeed(`rm package-lock.json && ${npx} install && git init -q && ${COMMIT}`, site);
    succeed(`git clone -q ${site} ${site}-clone && mkdir ${site}-image`);
    const manifests = /^COPY (package.json.*) \.\/$/m.exec(read(`${site}/deploy/Dockerfile`))[1];
    succeed(
      `for it in ${manifests}; do [ ! -f "$it" ] || cp "$it" ../${site}-image; done`,
      `${site}-clone`,
    );
    succeed(
      `${npx} install --frozen-lockfile && cp -r ../${site}-clone/. . && ${npx} run build`,
      `${site}-image`,
    );
    await expectToServe(`${site}-image`);
  });
}

test('a new site installs and builds with Yarn 4', async () => {
  const yarn = 'npx --yes --package @yarnpkg/cli-dist@4 yarn';
  succeed(`node ${BIN} berry --minimal --no-install --yes`);
  const registry = 'YARN_NPM_REGISTRY_SERVER=$(npm config get registry)';
  succeed(`rm package-lock.json && ${registry} ${yarn} install --no-immutable`, 'berry');
  succeed(`${yarn} run build`, 'berry');
  await expectToServe('berry');
});

test('under a name of its own, the package for the registry makes a site that depends on it', () => {
  expect(run('npm run pack:registry', process.cwd()).output).toContain('is taken on npm');
  for (const file of execSync('git ls-files -co --exclude-standard').toString().split('\n'))
    if (fs.existsSync(file)) fs.cpSync(file, at(`renamed/${file}`));
  fs.symlinkSync(fs.realpathSync('node_modules'), at('renamed/node_modules'), 'junction');
  succeed('npm pkg set name=@example/languages && npm run pack:registry', 'renamed');
  succeed(
    'npx --yes ./renamed/tools/create/dist/for-registry.tgz listed --minimal --no-install --yes',
  );
  expect(JSON.parse(read('listed/package.json')).dependencies.parlance).toMatch(
    /^npm:@example\/languages@\d/,
  );
  expect(fs.readdirSync(at('listed')).filter((it) => /gz$|lock/.test(it))).toEqual([]);
});

test('a site installs and runs with pnpm, and a broken build fails its tests once', async () => {
  succeed(`node ${BIN} by-pnpm --minimal --no-install --yes`);
  succeed('npx --yes pnpm@12 install && npx --yes pnpm@12 run build', 'by-pnpm');
  succeed('npx --yes pnpm@12 run i18n status', 'by-pnpm');
  await expectToServe('by-pnpm');

  edit(at('by-pnpm/next.config.ts'), /^/, 'throw new Error("on purpose");');
  const { status, output } = run('npx --yes pnpm@12 test', 'by-pnpm');
  expect([status, output.match(/Error: The build in/g)?.length]).toEqual([1, 1]);
});

test('it asks for what the flags leave open', () => {
  succeed(`node ${BIN} --no-install`, '.', `asked\nÅsas Kafé\nes_mx, ${shipped}\n${shipped}\n`);
  succeed(`node ${BIN} --no-install`, '.', 'asked-more\n\n\n\n3\n');
  expect(read('asked-more/i18n/config.json')).toContain('"cleanUrls": "prebuilt"');
  const config = JSON.parse(read('asked/i18n/config.json'));
  expect([Object.keys(config.locales), config.fallback]).toEqual([['es-MX', shipped], shipped]);
  expect(read(`asked/i18n/locales/${shipped}/common.json`)).toContain('Åsas Kafé');
});

test('a bad answer or a folder with files in it gets an error, and nothing is written', () => {
  fs.mkdirSync(at('used'));
  fs.writeFileSync(at('used/.keep'), '');
  const before = fs.readdirSync(at('.'));
  const cases = {
    'used --yes': 'not an empty folder',
    '"My Site" --yes': "cannot be a package's name",
    'new --locales en,english --yes': '"english" is not a language tag',
    'new --locales en --default fr --yes': 'fr, is not one of the languages',
    'new --name "<b>" --yes': "cannot be the site's name",
    new: 'no answer to read',
  };
  for (const [args, cause] of Object.entries(cases)) {
    expect(run(`node ${BIN} ${args} --no-install`)).toEqual({
      status: 2,
      output: expect.stringContaining(cause),
    });
  }
  expect([fs.readdirSync(at('.')), fs.readdirSync(at('used'))]).toEqual([before, ['.keep']]);
});

test('a regional language starts from its parent, or inherits if the site has that too', () => {
  succeed(`node ${BIN} regional --locales en,en-GB,de-AT,de-CH,zh-TW --minimal --no-install --yes`);
  expect(
    ['de-AT', 'de-CH'].map(
      (tag) => /lie(ß|ss)/.exec(read(`regional/i18n/locales/${tag}/common.json`))[0],
    ),
  ).toEqual(['ließ', 'liess']);
  const isEmpty = (tag) => read(`regional/i18n/locales/${tag}/common.json`) === '{}\n';
  expect(['en', 'en-GB', 'de-AT', 'zh-TW'].filter(isEmpty)).toEqual(['en-GB', 'zh-TW']);
});

test('a prerendered site moves into src/, takes a new language, and passes its tests', () => {
  succeed(`node ${BIN} built --minimal --prerender --locales ${shipped} --no-install --yes`);
  succeed('mkdir src && mv actions app components i18n proxy.ts src', 'built');
  edit(at('built/tsconfig.json'), '"./*"', '"./src/*"');
  succeed(`npm ci && npm run i18n -- add ${unshipped}`, 'built');
  for (const script of ['lint', 'test']) succeed(`npm run ${script}`, 'built');
  expect(read('built/.tmp/site/.next/prerender-manifest.json')).toContain(`"/${unshipped}"`);
});

for (const flags of ['--clean-urls prebuilt', '--clean-urls default --prerender']) {
  test(`a site made with ${flags} passes its tests`, () => {
    const site = flags.split(' ')[1];
    succeed(`node ${BIN} ${site} --locales sv,en ${flags} --yes`);
    for (const script of ['lint', 'test']) succeed(`npm run ${script}`, site);
    expect(read(`${site}/.tmp/site/.next/prerender-manifest.json`)).toContain('"/sv/about"');
  });
}
