import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathFrom } from '../../files/paths';

/** So that a command line stays within what Windows allows. */
const FILES_AT_ONCE = 150;

/** Runs `write`. If the site has Prettier, that formats again the files which it had formatted. */
export function keepingPrettier(root: string, files: string[], write: () => void): void {
  const program = path.resolve(root, 'node_modules/prettier/bin/prettier.cjs');
  if (!fs.existsSync(program)) return write();

  function prettier(flag: string, names: string[]): string[] {
    if (!names.length) return [];
    const args = [program, flag, '--', ...names.slice(0, FILES_AT_ONCE)];
    const { stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
    return [...stdout.split(/\r?\n/), ...prettier(flag, names.slice(FILES_AT_ONCE))];
  }
  const names = files.filter(fs.existsSync).map((it) => pathFrom(fs.realpathSync(root), it));
  const untidy = new Set(prettier('--list-different', names));
  write();
  prettier(
    '--write',
    names.filter((name) => !untidy.has(name)),
  );
}
