import fs from 'node:fs';
import path from 'node:path';

// Next lets an app stand at the root or in src/. Each of these is a path from the site's root.

const firstThere = (root: string, names: string[], inside = '') =>
  names.find((name) => fs.existsSync(path.join(root, name, inside)));

export const appFolder = (root = '.'): string => firstThere(root, ['app', 'src/app']) ?? 'app';

export const i18nFolder = (root = '.'): string =>
  firstThere(root, ['i18n', 'src/i18n'], 'config.json') ?? 'i18n';

/** Where Next looks for proxy.ts and instrumentation.ts: `.` or `src`. */
export const codeFolder = (root = '.'): string => path.posix.dirname(appFolder(root));

/** The first of these modules that a folder has, in TypeScript or JavaScript. */
export function findModule(root: string, folder: string, ...names: string[]): string | undefined {
  const endings = ['ts', 'js', 'tsx', 'jsx', 'mts', 'mjs', 'cjs'];
  const files = names.flatMap((name) =>
    endings.map((it) => path.posix.join(folder, `${name}.${it}`)),
  );
  return firstThere(root, files);
}
