import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { serveFiles } from './file-server';

export const NEXT = createRequire(path.resolve('package.json')).resolve('next/dist/bin/next');
const NOT_THE_SITE =
  /^(\.(?!env)|node_modules$|e2e$|bench$|deploy$|out$|test-results$|package-lock|pnpm-|yarn\.lock|(playwright|vitest)\.config)/;

type Env = Record<string, string>;
const withEnv = (env: Env) => ({
  ...process.env,
  NODE_ENV: undefined!,
  NEXT_TELEMETRY_DISABLED: '1',
  ...env,
});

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

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function basePathOf(dir: string): string {
  const manifest = path.join(dir, '.next/routes-manifest.json');
  return fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, 'utf8')).basePath : '';
}

export interface Server {
  url: string;
  /** The front page: `url`, with Next's `basePath`. */
  home: string;
  port: number;
  pid: number;
  log(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts a server on loopback, and waits until it says that it is ready. It gets no request. An export is served as files. */
export async function serve(
  dir: string,
  options: { args?: string[]; env?: Env; port?: number } = {},
): Promise<Server> {
  const port = options.port ?? (await freePort());
  const url = `http://localhost:${port}`;
  const out = path.join(dir, 'out');
  if (!options.args && fs.existsSync(path.join(out, '.nojekyll'))) {
    const stop = await serveFiles(out, basePathOf(dir), port);
    return { url, home: url + basePathOf(dir), port, pid: process.pid, log: () => '', stop };
  }
  const env = withEnv({ PORT: String(port), HOSTNAME: 'localhost', SITE_URL: url, ...options.env });
  const child = spawn(process.execPath, options.args ?? [NEXT, 'start', '-H', 'localhost'], {
    cwd: dir,
    env,
  });
  const exited = once(child, 'exit');
  let log = '';
  await new Promise((resolve, reject) => {
    const read = (data: Buffer) => (log += data).includes('Ready') && resolve(null);
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    void exited.then(() => reject(new Error(`The server in ${dir} stopped:\n${log}`)));
  });
  return {
    url,
    home: url + basePathOf(dir),
    port,
    pid: child.pid!,
    log: () => log,
    async stop(signal = 'SIGKILL') {
      child.kill(signal);
      await exited;
    },
  };
}
