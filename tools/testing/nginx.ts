import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { freePort } from './next';

/** Real nginx on loopback, with deploy/nginx.conf in front of two ports. */
export async function startNginx(ports: [number, number], config = 'deploy/nginx.conf') {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'nginx-'));
  fs.chmodSync(dir, 0o755); // Started by root, its workers run as nobody.
  const port = await freePort();
  const site = fs
    .readFileSync(config, 'utf8')
    .replace('/var/cache/nginx-site', `${dir}/cache`)
    .replace('listen 80', `listen 127.0.0.1:${port}`)
    .replace(/:300([12]);/g, (_, number: number) => `:${ports[number - 1]};`);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${dir}/${name};`,
  );
  const main = `daemon off; pid ${dir}/pid; error_log stderr notice; events { worker_connections 1024; }`;
  fs.writeFileSync(
    `${dir}/nginx.conf`,
    `${main} http { access_log off; ${temporary.join(' ')}\n${site}}`,
  );

  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const child = spawn('nginx', ['-e', 'stderr', '-c', `${dir}/nginx.conf`], { env });
  let log = '';
  await new Promise((resolve, reject) => {
    child.stderr.on(
      'data',
      (data) => (log += data).includes('start worker process') && resolve(null),
    );
    child.on('error', () =>
      reject(new Error('nginx is not installed. On Debian: apt-get install nginx')),
    );
    child.on('exit', () => reject(new Error(`nginx stopped:\n${log}`)));
  });
  return {
    url: `http://127.0.0.1:${port}`,
    async stop() {
      child.kill();
      await once(child, 'exit');
      fs.rmSync(dir, { recursive: true });
    },
  };
}
