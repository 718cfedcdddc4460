import fs from 'node:fs';
import path from 'node:path';
import { i18nFolder } from '../site-folders';
import type { Graph } from './graph';
import { isModule } from './parse';

const NOT_THE_SITE =
  /^(\..*|node_modules|auto-generated|__tests__|__mocks__)$|\.(test|spec|stories|generated|d)\.\w+$|\.generated$/;
const NOT_THE_SITE_AT_ROOT =
  /^(e2e|tests?|cypress|tools|scripts|bench|public|out|dist|build|coverage)$/;

/** The modules of the site below a folder, without its tests and tools. */
export function modulesBelow(dir: string, isRoot = true): string[] {
  return fs.readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    if (NOT_THE_SITE.test(entry.name) || (isRoot && NOT_THE_SITE_AT_ROOT.test(entry.name)))
      return [];
    const file = path.join(dir, entry.name);
    if (entry.isDirectory()) return modulesBelow(file, false);
    return isModule(file) ? [file] : [];
  });
}

/** Parlance's own folder in a site, as the graph spells it. */
export const runtimeFolder = (root: string): string =>
  path.join(fs.realpathSync(root), i18nFolder(root));

/** Whether a file is one of Parlance's. The owner may keep files of their own beside them. */
export function isRuntimeFile(folder: string, file: string): boolean {
  const name = path.relative(folder, file).replaceAll(path.sep, '/');
  return /^((browser|catalog|hooks|live|next-internals|review|routing|translate)\/|(api|client|detect|formats|locale-provider|metadata|navigation|own-proxy|proxy|server|settings|shared|testing|translations|types|urls|validation)\.tsx?$)/.test(
    name,
  );
}

const ALIASES = ['@/', '~/', '#/', '@', '~', ''];

/** How a file best imports another: by the site's alias if it has one, and else by a relative path. */
export function importPath(
  resolve: Graph['resolve'],
  root: string,
  from: string,
  target: string,
): string {
  const bare = target.replace(/\.[jt]sx?$/, '');
  const fromRoot = path.relative(root, bare).replaceAll(path.sep, '/');
  const aliased = ALIASES.flatMap((alias) => [
    alias + fromRoot.replace(/^src\//, ''),
    alias + fromRoot,
  ]);
  const relative = path.relative(path.dirname(from), bare).replaceAll(path.sep, '/');
  return (
    aliased.find((it) => resolve(from, it) === target) ??
    (relative.startsWith('..') ? relative : `./${relative}`)
  );
}
