import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { detect } from 'package-manager-detector/detect';

/** In a workspace, Yarn 1 finds a member's tarball only if it runs at the top. */
function yarnInstall(folder: string): string {
  const parts = path.resolve(folder).split(path.sep);
  const above = parts.slice(1).map((_, steps) => '../'.repeat(steps));
  const top = above.find((it) => fs.existsSync(path.join(folder, it, 'yarn.lock')));
  return top ? `yarn --cwd ${top} install` : 'yarn install';
}

/** The install command of the site's package manager. In a workspace, its lock file is further up. */
export async function installCommand(folder: string, verb = 'install'): Promise<string> {
  const { name = 'npm', agent } = (await detect({ cwd: folder })) ?? {};
  if (agent === 'yarn') return yarnInstall(folder);
  if (name === 'npm') return `npm ${verb}`;
  return name === 'pnpm' ? 'pnpm install --no-frozen-lockfile' : `${name} install`;
}

/** Installs a site's dependencies, with the package manager that it uses. */
export async function install(folder: string, verb: 'ci' | 'install'): Promise<void> {
  const command = await installCommand(folder, verb);
  // In CI, Yarn 2 and later would refuse to change the lock file.
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };
  if (spawnSync(command, { cwd: folder, env, shell: true, stdio: 'inherit' }).status !== 0)
    throw new Error(
      `The files are written, but the install failed. Run "${command}" in ${path.resolve(folder)}.`,
    );
}
