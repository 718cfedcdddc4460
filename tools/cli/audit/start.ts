import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Browser, BrowserType } from '@playwright/test';
import { mainOrigin } from '../../../i18n/runtime/routing/origin';
import { installedBrowser } from '../../browse/find-browser';
import { freePort, serve, withEnv } from '../../browse/serve';
import type { Config } from '../../config/schema';

// The browser and the server that an audit needs.

/** A generated site has the second, for its tests. */
const BROWSER_PACKAGES = ['playwright-core', '@playwright/test'];

export function launchBrowser(root: string): Promise<Browser> {
  const require = createRequire(path.join(root, 'package.json'));
  const isInstalled = (name: string) =>
    require.resolve.paths(name)!.some((folder) => fs.existsSync(path.join(folder, name)));
  const name = BROWSER_PACKAGES.find(isInstalled);
  if (!name)
    throw new Error(
      'audit drives a browser. Install what it needs: npm install --save-dev playwright-core',
    );
  const { chromium } = require(name) as { chromium: BrowserType };
  const executablePath = installedBrowser(chromium);
  if (!executablePath)
    throw new Error(
      'There is no Chrome. Set CHROME_PATH to one, or run: npx playwright-core install chromium',
    );
  return chromium.launch({ executablePath });
}

/** Builds the site with its own script, and starts it on loopback with every language on one host. */
export async function startSite(root: string, config: Config, isPrerendered: boolean) {
  const port = await freePort();
  const env = { I18N_DOMAINS: '0', SITE_URL: mainOrigin() ?? `http://localhost:${port}` };
  console.error('Building the site…');
  const build = spawnSync('npm run build', {
    shell: true,
    cwd: root,
    env: withEnv(env),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (build.status !== 0) throw new Error(`${build.stdout}${build.stderr}\nThe build failed.`);

  const server = await serve(root, { env, port });
  const hasDomains = Object.values(config.locales).some(({ origin }) => origin);
  async function stop(): Promise<void> {
    await server.stop();
    if (!hasDomains && (mainOrigin() || !isPrerendered)) return;
    for (const name of ['.next/BUILD_ID', 'out/.nojekyll'].filter((it) =>
      fs.existsSync(path.join(root, it)),
    ))
      fs.rmSync(path.join(root, name.startsWith('out') ? 'out' : name), { recursive: true });
    console.error(
      'That build had test addresses in it, and is gone. Build again before you start or deploy.',
    );
  }
  return { home: server.home, stop };
}
