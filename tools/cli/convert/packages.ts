import fs from 'node:fs';
import path from 'node:path';

/** The site's own dependencies of every kind, with their version ranges. */
export function dependenciesOf(root: string): Record<string, string> {
  const file = path.join(root, 'package.json');
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '{}';
  const { dependencies, devDependencies } = JSON.parse(text.replace(/^\uFEFF/, ''));
  return { ...devDependencies, ...dependencies };
}

/** The installed version of a dependency, or else the lowest that package.json allows. */
export function versionOf(root: string, name: string): number[] | undefined {
  const installed = path.join(root, 'node_modules', name, 'package.json');
  const wanted = dependenciesOf(root)[name];
  const version =
    wanted && fs.existsSync(installed)
      ? JSON.parse(fs.readFileSync(installed, 'utf8')).version
      : wanted;
  return /\d+(\.\d+)*/
    .exec(version ?? '')?.[0]
    .split('.')
    .map(Number);
}
