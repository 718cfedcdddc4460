import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { locales } from '../../e2e/support/test';

test.describe.configure({ timeout: 1_200_000 });

const BIN = path.resolve('tools/create/dist/create.mjs');
const shipped = locales.at(-1)!;
const [unshipped, alsoUnshipped] = ['fr', 'ja', 'fi', 'ko', 'is', 'mt', 'cy'].filter(
  (tag) => !locales.some((locale) => locale.startsWith(tag)),
);
let outside: string;
let tarball: string;

function run(command: string, cwd = outside, input = '') {
  // Without what npm and Playwright have set for this repository.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(cafile|registry))|PW|TEST_|FORCE_COLOR)/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env,
    input,
    shell: true,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  return { status, output: stdout + stderr };
}

function succeed(command: string, cwd = outside, input = '') {
  const { status, output } = run(command, cwd, input);
  expect(status, `${command}\n${output}`).toBe(0);
  return output;
}

const read = (...parts: string[]) => fs.readFileSync(path.join(outside, ...parts), 'utf8');

test.beforeAll(() => {
  outside = fs.mkdtempSync(path.join(os.tmpdir(), 'create-'));
  execSync(`npm pack --silent --pack-destination ${outside}`);
  tarball = `./${fs.readdirSync(outside)[0]}`;
});

test.afterAll(() => fs.rmSync(outside, { recursive: true }));

test('from the tarball: a site whose default language we do not ship builds and passes its tests', () => {
  succeed(
    `npx --yes ${tarball} my-site --locales ${unshipped},${shipped},${alsoUnshipped} --default ${unshipped} --yes`,
  );
  const site = path.join(outside, 'my-site');
  expect(JSON.parse(read('my-site/package.json'))).toMatchObject({ name: 'my-site' });
  expect(read('my-site/package.json')).not.toMatch(/"(bin|bench|prepare)"|parlance/i);
  expect(read('my-site/README.md')).toMatch(/^# My Site\n/);
  expect(read('my-site/.gitignore')).toContain('node_modules');
  expect(read('my-site/tsconfig.json')).not.toMatch(/bench|tools\/create/);
  for (const ours of ['.ci', '.github', 'bench', 'tools/create', 'e2e/lab', 'CONTRIBUTING.md']) {
    expect(fs.existsSync(path.join(site, ours)), ours).toBe(false);
  }
  expect(succeed('npm run i18n -- status', site)).toMatch(
    new RegExp(`^${unshipped} +0%.*\\n${shipped} +[1-9].*\\n${alsoUnshipped} +0%`, 'm'),
  );
  for (const script of ['lint', 'build', 'i18n -- check', 'test'])
    succeed(`npm run ${script}`, site);
});

test('from git: a minimal site with a shipped default has no demo, and passes its tests', () => {
  // A repository of the working tree, so that changes which are not committed yet are tested too.
  const clone = path.join(outside, 'clone');
  for (const file of execSync('git ls-files -co --exclude-standard', { encoding: 'utf8' }).split(
    '\n',
  )) {
    if (fs.existsSync(file)) fs.cpSync(file, path.join(clone, file));
  }
  succeed(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
    clone,
  );
  succeed(
    `npx --yes git+${pathToFileURL(clone)} small --locales ${shipped},${unshipped} --minimal --no-install --yes`,
  );

  const site = path.join(outside, 'small');
  expect(fs.existsSync(`${site}/node_modules`)).toBe(false);
  expect(fs.readdirSync(`${site}/i18n/locales/${shipped}`)).toEqual([
    'common.json',
    'error.json',
    'validation.json',
  ]);
  expect(read(`small/i18n/locales/${shipped}/common.json`)).toMatch(/"Small".*"@name"/s);
  expect(
    run('grep -rilE "parlance|/newsletter" app components actions i18n/locales', site).output,
  ).toBe('');
  succeed('npm ci --engine-strict', site);
  succeed(`npm run i18n -- remove ${unshipped} && npm run i18n -- check --strict`, site);
  for (const script of ['lint', 'typecheck', 'test']) succeed(`npm run ${script}`, site);
});

test('it asks for what the flags leave open', () => {
  succeed(`node ${BIN} --no-install`, outside, `asked\nÅsas Kafé\nes_mx, ${shipped}\n${shipped}\n`);
  const config = JSON.parse(read('asked/i18n/config.json'));
  expect([Object.keys(config.locales), config.fallback]).toEqual([['es-MX', shipped], shipped]);
  expect(read(`asked/i18n/locales/${shipped}/common.json`)).toContain('Åsas Kafé');
});

test('a bad answer or a folder with files in it gets an error, and nothing is written', () => {
  fs.mkdirSync(path.join(outside, 'used'));
  fs.writeFileSync(path.join(outside, 'used/.keep'), '');
  const before = fs.readdirSync(outside);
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
  expect([fs.readdirSync(outside), fs.readdirSync(path.join(outside, 'used'))]).toEqual([
    before,
    ['.keep'],
  ]);
});
