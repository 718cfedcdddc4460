import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { assemble } from './apps';
import { table, timed } from './measure';
import { NEXT, start } from './workspace';

/** `audit` of a running site: 50 pages of 40 strings, rendered on request, in 3 languages. */
export async function auditSpeed(): Promise<void> {
  const dir = assemble('parlance', 'audit', {
    locales: ['en', 'de', 'sv'],
    namespaces: 10,
    keys: 50,
  });
  for (let page = 2; page < 50; page++) {
    fs.mkdirSync(`${dir}/app/page${page}`);
    fs.writeFileSync(`${dir}/app/page${page}/page.tsx`, "export { default } from '../page';\n");
  }
  const browserPackage = 'node_modules/playwright-core';
  fs.symlinkSync(fs.realpathSync(browserPackage), `${dir}/${browserPackage}`);
  await timed([NEXT, 'build'], dir);
  const server = await start(dir);
  const startedAt = performance.now();
  const args = ['node_modules/parlance/i18n.js', 'audit', server.url];
  const { stdout } = spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8' });
  const seconds = (performance.now() - startedAt) / 1000;
  await server.stop();
  table('audit', [
    ['what it saw', 'seconds'],
    [stdout.trim().split('\n').at(-1)!, seconds.toFixed()],
  ]);
}
