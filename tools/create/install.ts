import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** Installs a site's dependencies, with pnpm if the site has its lock file. */
export function install(folder: string, verb: 'ci' | 'install'): void {
  const pnpm = fs.existsSync(path.join(folder, 'pnpm-lock.yaml'));
  const command = pnpm ? 'pnpm install --no-frozen-lockfile' : `npm ${verb}`;
  if (spawnSync(command, { cwd: folder, shell: true, stdio: 'inherit' }).status !== 0)
    throw new Error(
      `The files are written, but the install failed. Run "${command}" in ${folder}.`,
    );
}
