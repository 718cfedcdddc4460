import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { listFiles, readFiles, type Files } from '../files/tree';

// For the tests of the generator.

export const BIN = path.resolve('tools/create/dist/create.mjs');
export const COMMIT =
  'git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test';

/** The source files that Parlance itself needs in a site, beside the site's pages and their parts. */
function footprintIn(site: string): Files {
  const isOurs = (name: string) =>
    /^(src\/)?(i18n\/|actions\/|proxy|instrum|app\/api\/locales|components\/(language-|switch-|local-|form\/use))/.test(
      name,
    );
  const names = listFiles(site, '', /^(node_modules|\..*)$|generated/);
  return readFiles(site, ...names.filter((name) => isOurs(name) && /\.[jt]sx?$/.test(name)));
}

export function expectThin(site: string): void {
  const texts = Object.values(footprintIn(site));
  expect(texts.length).toBeLessThanOrEqual(25);
  expect(texts.join('').split('\n').length).toBeLessThanOrEqual(400);
  expect(texts.join('')).not.toContain('ts-nocheck');
}

/** A folder outside the repository with our tarball in it, for the tests of one file. */
export function workshop() {
  const root = path.join(os.tmpdir(), `create-${process.pid}`);
  test.describe.configure({ timeout: 1_200_000 });
  test.beforeAll(() => {
    fs.mkdirSync(root);
    execSync(`npm pack --silent --pack-destination ${root}`);
    fs.renameSync(path.join(root, fs.readdirSync(root)[0]!), path.join(root, 'parlance.tgz'));
  });
  test.afterAll(() => fs.rmSync(root, { recursive: true }));

  const at = (name: string) => path.resolve(root, name);
  function run(command: string, cwd = '.', input = '') {
    // Without what npm and Playwright have set for this repository.
    const ours = /^(npm_(?!config_(cafile|registry))|PW|TEST_|FORCE_COLOR)/;
    const env = Object.entries(process.env).filter(([name]) => !ours.test(name));
    const { status, stdout, stderr } = spawnSync(command, {
      cwd: at(cwd),
      env: Object.fromEntries(env) as NodeJS.ProcessEnv,
      input,
      shell: true,
      encoding: 'utf8',
      maxBuffer: 1e8,
    });
    return { status, output: stdout + stderr };
  }
  function succeed(command: string, cwd = '.', input = '') {
    const { status, output } = run(command, cwd, input);
    expect(status, `${command}\n${output}`).toBe(0);
    return output;
  }
  /** Builds a release in which these files have one more line, and gives its generator. */
  function nextRelease(changed: string[]): string {
    fs.rmSync(at('next'), { recursive: true, force: true });
    for (const name of execSync('git ls-files -co --exclude-standard').toString().split('\n'))
      if (fs.existsSync(name)) fs.cpSync(name, at(`next/${name}`));
    fs.symlinkSync(fs.realpathSync('node_modules'), at('next/node_modules'), 'junction');
    for (const name of changed) fs.appendFileSync(at(`next/${name}`), '// Newer\n');
    succeed('node tools/create/prepare.mjs', 'next');
    return at('next/tools/create/dist/create.mjs');
  }
  return {
    at,
    nextRelease,
    run,
    succeed,
    read: (name: string) => fs.readFileSync(at(name), 'utf8'),
  };
}
