import fs from 'node:fs';
import path from 'node:path';
import { filesBelow, isInside, pathFrom, relativeImport } from '../files/paths';
import { i18nFolder } from '../files/site-folders';
import type { Graph } from './graph';
import { isModule } from './parse';

const NOT_WRITTEN = /^(node_modules|auto-generated)$|\.(generated|d)\.\w+$|\.generated$/;
const NOT_WRITTEN_AT_ROOT = /^(public|out|dist|build|coverage)$/;
/** A folder such as app/.well-known/ is a route. Any other with a dot is some tool's own. */
const isToolsFolder = (name: string, fromTop: string) =>
  name[0] === '.' && !/^(src\/)?app\//.test(fromTop);
const TEST_OR_TOOL =
  /^(e2e|tests?|cypress|tools|scripts|bench)\/|(^|\/)(__tests__|__mocks__)\/|\.(test|spec|stories)\.\w+$/;

/** The modules that people have written below a folder, from that folder. */
function writtenBelow(dir: string): string[] {
  const skip = (name: string, fromTop: string) =>
    NOT_WRITTEN.test(name) || NOT_WRITTEN_AT_ROOT.test(fromTop) || isToolsFolder(name, fromTop);
  return filesBelow(dir, { skip, followLinks: false }).filter(isModule);
}

/** The modules of the site below a folder, without its tests and tools. */
export const modulesBelow = (dir: string): string[] =>
  writtenBelow(dir).flatMap((name) => (TEST_OR_TOOL.test(name) ? [] : path.join(dir, name)));

/** Those tests and tools. */
export const modulesBeside = (dir: string): string[] =>
  writtenBelow(dir).flatMap((name) => (TEST_OR_TOOL.test(name) ? path.join(dir, name) : []));

/** A site's i18n folder, as the graph spells it. */
export const realI18nFolder = (root: string): string =>
  path.join(fs.realpathSync(root), i18nFolder(root));

const TOP_FILES =
  `api client detect formats locale-provider metadata navigation next-intl own-proxy proxy server
  settings shared testing translations types urls validation`.split(/\s+/);

/** Whether a file is one of Parlance's. The owner may keep files of their own beside them. */
export function isRuntimeFile(i18n: string, file: string): boolean {
  const name = pathFrom(i18n, file);
  const isInside = name.startsWith('runtime/') || name.startsWith('site.generated/');
  return isInside || TOP_FILES.includes(name.replace(/\.tsx?$/, ''));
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
  // A workspace package has neither the site's aliases nor its dependencies.
  if (!isInside(from, root)) return relativeImport(from, bare);
  const fromRoot = pathFrom(root, bare);
  const aliased = ALIASES.flatMap((alias) => [
    alias + fromRoot.replace(/^src\//, ''),
    alias + fromRoot,
  ]);
  return aliased.find((it) => resolve(from, it) === target) ?? relativeImport(from, bare);
}
