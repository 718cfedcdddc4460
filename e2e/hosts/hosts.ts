import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { writeTree } from '../../tools/files/tree';
import { BIN, workshop } from '../../tools/create/test-support';

export const TOOLS = fs.realpathSync('e2e/hosts/node_modules');

/** The hosts' tools on the path, with the Node that they need, and with no call home. */
export const HOST_ENV = {
  PATH: `${TOOLS}/.bin:${process.env.PATH}`,
  WRANGLER_SEND_METRICS: 'false',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  VERCEL_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

export const withHostTools = (command, env = {}) =>
  `env ${Object.entries({ ...HOST_ENV, ...env })
    .map(([name, value]) => `${name}='${value}'`)
    .join(' ')} ${command}`;

export { samplesIn as recipeIn } from '../../tools/docs/samples';

/** Makes sites as a new user would. Those of one file share an install. */
export function sites(install = 'npm ci') {
  const shop = workshop();
  let installed;
  function makeSite(name, flags, files = {}) {
    shop.succeed(`node ${BIN} ${name} ${flags} --no-install --yes`);
    if (installed) shop.succeed(`cp -al ${installed}/node_modules ${name}/`);
    else shop.succeed(install, (installed = name));
    writeTree(shop.at(name), files);
    return shop.at(name);
  }
  return { ...shop, makeSite };
}

/** Starts a program in a group of its own, and waits until it has printed `ready`. */
export async function startProgram(command, args, ready, options = {}) {
  const child = spawn(command, args, {
    ...options,
    detached: true,
    env: { ...process.env, ...HOST_ENV, ...options.env },
  });
  const exited = once(child, 'exit');
  let log = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (log += data).includes(ready) && resolve(null));
    exited.then(() => reject(new Error(`${path.basename(command)} stopped:\n${log}`)), reject);
  });
  return {
    log: () => log,
    async stop() {
      if (child.exitCode !== null || child.signalCode) return;
      process.kill(-child.pid, 'SIGKILL');
      await exited;
    },
  };
}

/** A guarded page, and the proxy of docs/sign-in.md with a cookie for a session. */
export const guardedIn = (folder) => ({
  [`${folder}/account/page.tsx`]:
    'export default function Page() {\n  return <h1>PRIVATE-MARKER</h1>;\n}\n',
  'proxy.ts': `import { createProxy } from './i18n/proxy';
export const config = { matcher: '/((?!_next/static|_next/image).*)' };
export const proxy = createProxy(({ cookies }, { path, redirect }) => {
  if (path.startsWith('/account') && !cookies.has('session')) return redirect('/about');
});
`,
});
