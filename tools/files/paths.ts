import fs from 'node:fs';
import path from 'node:path';

/** A path from a folder, with forward slashes on every system. */
export const pathFrom = (folder: string, file: string): string =>
  path.relative(folder, file).replaceAll(path.sep, '/');

/** How the file `from` imports `target` by a relative path. */
export function relativeImport(from: string, target: string): string {
  const relative = pathFrom(path.dirname(from), target);
  return /^\.\.?(\/|$)/.test(relative) ? relative : `./${relative}`;
}

interface WalkOptions {
  /** Is asked about each file and folder, with its path from the top. */
  skip?(name: string, fromTop: string): boolean;
  /** Next follows links. What rewrites a site's files must not. */
  followLinks?: boolean;
}

/** The files below a folder, as sorted paths from it. */
export function filesBelow(dir: string, { skip, followLinks = true }: WalkOptions = {}): string[] {
  function walk(folder: string, prefix: string, above: string[]): string[] {
    const real = fs.realpathSync(folder);
    if (above.includes(real)) return [];
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const [file, name] = [path.join(folder, entry.name), prefix + entry.name];
      if (skip?.(entry.name, name)) return [];
      const isFollowed = entry.isSymbolicLink() && followLinks;
      const stat = isFollowed ? fs.statSync(file, { throwIfNoEntry: false }) : entry;
      if (stat?.isDirectory()) return walk(file, `${name}/`, [...above, real]);
      return stat?.isFile() ? name : [];
    });
  }
  return fs.existsSync(dir) ? walk(dir, '', []).sort() : [];
}

/** Whether a file is this place, or is below it. Both are absolute. */
export const isInside = (file: string, place: string): boolean =>
  file === place || file.startsWith(place + path.sep);

/** A module's name as an import has it. */
export const withoutEnding = (name: string): string => name.replace(/\.[cm]?[jt]sx?$/, '');
