import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { nextIn, withEnv, type Env } from '../browse/serve';

export { freePort, serve, type Server } from '../browse/serve';

export const NEXT = nextIn('.');
const NOT_THE_SITE =
  /^(\.(?!env)|node_modules$|e2e$|bench$|deploy$|out$|test-results$|package-lock|pnpm-|yarn\.lock|(playwright|vitest)\.config)/;

/** Replaces text in a file, and fails if it is not there. */
export function edit(file: string, from: string | RegExp, to: string): void {
  const before = fs.readFileSync(file, 'utf8');
  const after = before.replace(from, to);
  if (after === before) throw new Error(`${file} no longer holds ${from}`);
  fs.writeFileSync(file, after);
}

/** A copy of the site under .tmp/. It finds the project's node_modules. */
export function copySite(name: string): string {
  const dir = path.resolve('.tmp', name);
  fs.mkdirSync(dir, { recursive: true });
  for (const old of fs.readdirSync(dir))
    if (old !== '.next') fs.rmSync(path.join(dir, old), { recursive: true });
  for (const entry of fs.readdirSync('.').filter((entry) => !NOT_THE_SITE.test(entry))) {
    fs.cpSync(entry, path.join(dir, entry), { recursive: true });
  }
  return dir;
}

export function build(dir: string, env: Env = {}): string {
  const result = spawnSync(process.execPath, [NEXT, 'build'], {
    cwd: dir,
    env: withEnv(env),
    encoding: 'utf8',
  });
  if (result.status !== 0)
    throw new Error(`The build in ${dir} failed:\n${result.stdout}${result.stderr}`);
  return dir;
}

/** Runs `make` once in a test run, even if it fails: Playwright starts a new worker after that. */
export function oncePerRun(name: string, make: (name: string) => void): string {
  const dir = path.resolve('.tmp', name);
  const file = `${dir}.outcome`;
  const [run, failed] = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split(' ') : [];
  if (run && run === process.env.TEST_RUN) {
    if (failed) throw new Error(`${dir} did not build. The first failure says why.`);
    return dir;
  }
  fs.mkdirSync(dir, { recursive: true });
  fs.writeFileSync(file, `${process.env.TEST_RUN} failed`);
  make(name);
  fs.writeFileSync(file, `${process.env.TEST_RUN}`);
  return dir;
}

/** The site as it is, but with every language on one host, which is all that a test has. */
export const buildSite = (name: string): string =>
  build(copySite(name), { I18N_DOMAINS: '0', SITE_URL: 'http://localhost:3000' });
