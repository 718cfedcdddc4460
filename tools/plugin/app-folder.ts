import fs from 'node:fs';
import path from 'node:path';
import { MIRROR } from '../../i18n/routing/routes';
import { appFolder } from '../site-folders';

export interface AppFolder {
  /** The folder's path, and the same from the site's root: `app` or `src/app`. */
  dir: string;
  name: string;
  prerendered: boolean;
  /** Every file below it that the site's owner has written, and that can be part of a route. */
  files: string[];
  /** Next's `pageExtensions`. */
  extensions: string[];
}

export const LOCALE_FOLDER = '[locale]';
const DEFAULT_EXTENSIONS = ['tsx', 'ts', 'jsx', 'js', 'mdx', 'md'];

/** The files below a folder. It follows links, as Next does. */
export function filesBelow(
  dir: string,
  skip?: (name: string) => boolean,
  above: string[] = [],
): string[] {
  if (!fs.existsSync(dir) || above.includes(fs.realpathSync(dir))) return [];
  const entries = fs.readdirSync(dir, { withFileTypes: true }).filter(({ name }) => !skip?.(name));
  return entries
    .flatMap((entry) => {
      const child = path.join(dir, entry.name);
      const stat = entry.isSymbolicLink() ? fs.statSync(child, { throwIfNoEntry: false }) : entry;
      if (!stat?.isDirectory()) return stat ? [entry.name] : [];
      const inside = filesBelow(child, skip, [...above, fs.realpathSync(dir)]);
      return inside.map((name) => `${entry.name}/${name}`);
    })
    .sort();
}

export function readAppFolder(root: string, extensions = DEFAULT_EXTENSIONS): AppFolder {
  const name = appFolder(root);
  const dir = path.join(root, name);
  const files = filesBelow(dir, (it) => it.startsWith('_') || it === 'node_modules').filter(
    (file) => !file.startsWith(`${MIRROR}/`),
  );
  return {
    dir,
    name,
    files,
    extensions,
    prerendered: fs.existsSync(path.join(dir, LOCALE_FOLDER)),
  };
}

/** `page` for `shop/page.tsx`. Nothing for a file that Next does not take for code. */
export function roleOf({ extensions }: AppFolder, file: string): string | undefined {
  const [name, ...ending] = path.posix.basename(file).split('.');
  return extensions.includes(ending.join('.')) ? name : undefined;
}

export const isUnderLocale = (file: string): boolean => file.startsWith(`${LOCALE_FOLDER}/`);
export const isIntercepting = (file: string): boolean => /(^|\/)\(\.+\)/.test(file);

/** The route of a file's folder: `/shop/[id]` for `[locale]/(store)/shop/[id]/page.tsx`. */
export function routeOf(file: string): string {
  const folders = file.split('/').slice(isUnderLocale(file) ? 1 : 0, -1);
  const isInUrl = (folder: string) => !/^\(.*\)$|^@/.test(folder);
  return `/${folders.filter(isInUrl).join('/').replaceAll('%5F', '_')}`;
}
