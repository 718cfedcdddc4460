import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const BY_LOCK_FILE = {
  'pnpm-lock.yaml': 'pnpm install --no-frozen-lockfile',
  'yarn.lock': 'yarn install',
  'bun.lock': 'bun install',
  'bun.lockb': 'bun install',
  'package-lock.json': undefined,
};

/** The install command of the nearest lock file, which in a workspace is further up. Nothing for npm. */
function commandFor(folder: string): string | undefined {
  const found = Object.entries(BY_LOCK_FILE).find(([name]) =>
    fs.existsSync(path.join(folder, name)),
  );
  if (found) return found[1];
  const parent = path.dirname(folder);
  return parent === folder ? undefined : commandFor(parent);
}

export const installCommand = (folder: string, verb = 'install'): string =>
  commandFor(path.resolve(folder)) ?? `npm ${verb}`;

/** Installs a site's dependencies, with the package manager that it uses. */
export function install(folder: string, verb: 'ci' | 'install'): void {
  const command = installCommand(folder, verb);
  if (spawnSync(command, { cwd: folder, shell: true, stdio: 'inherit' }).status !== 0)
    throw new Error(
      `The files are written, but the install failed. Run "${command}" in ${path.resolve(folder)}.`,
    );
}
