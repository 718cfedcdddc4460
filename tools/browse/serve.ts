import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { serveFiles } from './file-server';

export const nextIn = (dir: string): string =>
  createRequire(path.resolve(dir, 'package.json')).resolve('next/dist/bin/next');

export type Env = Record<string, string>;
export const withEnv = (env: Env) => ({
  ...process.env,
  NODE_ENV: undefined!,
  NEXT_TELEMETRY_DISABLED: '1',
  ...env,
});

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
  const child = spawn(process.execPath, options.args ?? [nextIn(dir), 'start', '-H', 'localhost'], {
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
