import { decodePath, withoutLastSlash } from './encode';

interface Index {
  exact: Set<string>;
  /** `/blog/` for the entry `/blog/*`. */
  prefixes: string[];
}

const indexes = new WeakMap<string[], Index>();

function indexOf(publicPaths: string[]): Index {
  if (!indexes.has(publicPaths)) {
    const entries = publicPaths.map(decodePath);
    const prefixes = entries.filter((it) => it.endsWith('/*')).map((it) => it.slice(0, -1));
    indexes.set(publicPaths, { exact: new Set(entries), prefixes });
  }
  return indexes.get(publicPaths)!;
}

/** Whether `publicPaths` lists a route's path, or the route itself, such as `/shop/[id]`. */
export function isListed(publicPaths: string[], path: string, pattern?: string): boolean {
  const { exact, prefixes } = indexOf(publicPaths);
  const page = withoutLastSlash(decodePath(path));
  if (exact.has(page) || prefixes.some((prefix) => page.startsWith(prefix))) return true;
  if (!pattern) return false;
  return exact.has(pattern) || prefixes.some((it) => it.includes('[') && pattern.startsWith(it));
}
