import { decodePath } from './encode';

// A pattern is a route as its folders spell it: /shop/[id], /docs/[...rest] or /wiki/[[...path]].

/** What each parameter stands for, as the URL has it: `{ '[id]': '7' }`. */
export type Params = Record<string, string>;

export const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);
export const isParam = (segment: string): boolean => segment.startsWith('[');
export const isFixed = (pattern: string): boolean => !pattern.includes('[');
const takesTheRest = (segment: string) => segment.includes('[...');
const isOptional = (segment: string) => segment.startsWith('[[');

function rankOf(segment: string): number {
  if (isOptional(segment)) return 3;
  if (takesTheRest(segment)) return 2;
  return isParam(segment) ? 1 : 0;
}

/** The order in which Next tries routes: a fixed segment, then `[id]`, then `[...rest]`. */
export function bySpecificity(a: string, b: string): number {
  const ranks = (pattern: string) => segmentsOf(pattern).map(rankOf).join('');
  return ranks(a).localeCompare(ranks(b));
}

type Fold = (text: string) => string;
const keepCase: Fold = (text) => text;
export const ignoreCase: Fold = (text) => text.toLowerCase();

export function matchPattern(pattern: string, path: string, fold = keepCase): Params | undefined {
  const rest = segmentsOf(path);
  const params: Params = {};
  for (const segment of segmentsOf(pattern)) {
    const value = rest.splice(0, takesTheRest(segment) ? rest.length : 1).join('/');
    if (isParam(segment)) {
      if (!value && !isOptional(segment)) return;
      params[segment] = value;
    } else if (fold(decodePath(value)) !== fold(decodePath(segment))) return;
  }
  return rest.length ? undefined : params;
}

export function fillPattern(pattern: string, params: Params): string {
  const filled = segmentsOf(pattern).map((segment) => params[segment] ?? encodeURI(segment));
  return `/${filled.filter(Boolean).join('/')}`;
}

export type Lookup<T> = (path: string) => { value: T; params: Params } | undefined;

/** Finds the most specific pattern that a path fits. Fixed ones cost no time, however many. */
export function createLookup<T>(entries: [pattern: string, T][], fold = keepCase): Lookup<T> {
  const keyOf = (path: string) => fold(decodePath(segmentsOf(path).join('/')));
  const fixed = new Map<string, T>();
  for (const [pattern, value] of entries) if (isFixed(pattern)) fixed.set(keyOf(pattern), value);
  const others = entries.filter(([it]) => !isFixed(it)).sort(([a], [b]) => bySpecificity(a, b));

  return (path) => {
    const exact = fixed.get(keyOf(path));
    if (exact) return { value: exact, params: {} };
    for (const [pattern, value] of others) {
      const params = matchPattern(pattern, path, fold);
      if (params) return { value, params };
    }
  };
}
