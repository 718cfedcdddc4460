import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

// Only a lock file counts. package-manager-detector takes the pnpm-workspace.yaml that each of our
// sites has for a sign of pnpm.
const LOCK_FILES = ['pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb', 'package-lock.json'];

/** The nearest lock file, and the way up to it. In a workspace it is at the top. */
function findLockFile(folder: string, up = ''): { name?: string; up: string } {
  const here = path.resolve(folder, up);
  const name = LOCK_FILES.find((it) => fs.existsSync(path.join(here, it)));
  return name || here === path.dirname(here) ? { name, up } : findLockFile(folder, `${up}../`);
}

export function installCommand(folder: string, verb = 'install'): string {
  const { name, up } = findLockFile(folder);
  if (name === 'pnpm-lock.yaml') return 'pnpm install --no-frozen-lockfile';
  // Yarn 1 finds the tarball of a workspace's member only if it runs at the top.
  if (name === 'yarn.lock') return up ? `yarn --cwd ${up} install` : 'yarn install';
  return name?.startsWith('bun') ? 'bun install' : `npm ${verb}`;
}

/** Installs a site's dependencies, with the package manager that it uses. */
export function install(folder: string, verb: 'ci' | 'install'): void {
  const command = installCommand(folder, verb);
  // In CI, Yarn 2 and later would refuse to change the lock file.
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };
  if (spawnSync(command, { cwd: folder, env, shell: true, stdio: 'inherit' }).status !== 0)
    throw new Error(
      `The files are written, but the install failed. Run "${command}" in ${path.resolve(folder)}.`,
    );
}
