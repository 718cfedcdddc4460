import fs from 'node:fs';
import path from 'node:path';
import { filesBelow } from '../files/paths';
import { appFolder } from '../files/site-folders';

export interface AppFolder {
  /** The folder's path, and the same from the site's root: `app` or `src/app`. */
  dir: string;
  name: string;
  prerendered: boolean;
  /** The name of the folder that holds each language's pages, without its brackets. */
  localeParam: string;
  /** Every file below it that the site's owner has written, and that can be part of a route. */
  files: string[];
  /** Next's `pageExtensions`. */
  extensions: string[];
}

export const LOCALE_FOLDER = '[locale]';
/** In a build of plain files, the routes that the 404 pages are made from. */
export const NOT_FOUND_FOLDER = 'auto-generated';
const DEFAULT_EXTENSIONS = ['tsx', 'ts', 'jsx', 'js', 'mdx', 'md'];

/** An app that has moved in may call it `[lng]` or `[lang]`. That is the language only if it has the root layout. */
function localeParamOf(files: string[]): string {
  const hasLayout = (folder: string) => files.some((it) => it.startsWith(`${folder}layout.`));
  return ['lng', 'lang'].find((it) => hasLayout(`[${it}]/`) && !hasLayout('')) ?? 'locale';
}

export function readAppFolder(root: string, extensions = DEFAULT_EXTENSIONS): AppFolder {
  const name = appFolder(root);
  const dir = path.join(root, name);
  const files = filesBelow(dir, {
    skip: (it) => it.startsWith('_') || it === 'node_modules',
  }).filter((file) => !file.startsWith(`${NOT_FOUND_FOLDER}/`));
  const localeParam = localeParamOf(files);
  return {
    dir,
    name,
    files,
    extensions,
    localeParam,
    prerendered: fs.existsSync(path.join(dir, `[${localeParam}]`)),
  };
}

/** `page` for `shop/page.tsx`. Nothing for a file that Next does not take for code. */
export function roleOf({ extensions }: AppFolder, file: string): string | undefined {
  const [name, ...ending] = path.posix.basename(file).split('.');
  return extensions.includes(ending.join('.')) ? name : undefined;
}

/** A file of the app folder, as the graph spells it. */
export const realPathOf = (app: AppFolder, file: string): string =>
  fs.realpathSync.native(path.join(app.dir, file));

/** The layouts that stand around a file, or are that file. */
export function layoutsAround(app: AppFolder, file: string): string[] {
  const folderOf = (it: string) => it.slice(0, it.lastIndexOf('/') + 1);
  return app.files.filter((it) => file.startsWith(folderOf(it)) && roleOf(app, it) === 'layout');
}

export const rootLayouts = (app: AppFolder): string[] =>
  app.files.filter((it) => roleOf(app, it) === 'layout' && layoutsAround(app, it).length === 1);

export const isUnderLocale = (app: AppFolder, file: string): boolean =>
  file.startsWith(`[${app.localeParam}]/`);
export const isIntercepting = (file: string): boolean => /(^|\/)\(\.+\)/.test(file);

/** The route of a file's folder: `/shop/[id]` for `[locale]/(store)/shop/[id]/page.tsx`. */
export function routeOf(app: AppFolder, file: string): string {
  const folders = file.split('/').slice(isUnderLocale(app, file) ? 1 : 0, -1);
  const isInUrl = (folder: string) => !/^\(.*\)$|^@/.test(folder);
  return `/${folders.filter(isInUrl).join('/').replaceAll('%5F', '_')}`;
}
