import { createLookup, fillPattern, ignoreCase } from './patterns';

/** With `"cleanUrls": "prebuilt"`, the proxy's guess at a language. A rule picks the folder by it. */
export const GUESS_HEADER = 'x-language-guess';

/** A line of the table that the plugin makes from app/, pages/ and public/. */
export interface Route {
  /** Without `[locale]` and route groups: `/shop/[id]`. */
  pattern: string;
  kind: 'page' | 'handler' | 'image' | 'file';
  /** It stands outside the languages: in public/ or pages/, or beside app/[locale]/. */
  outside?: boolean;
  /** A handler, image or outside page that Next may prerender, and let shared caches keep. */
  mayBeStatic?: boolean;
}

export interface Match {
  route: Route;
  /** The path, with its fixed segments spelt as the route spells them. */
  path: string;
}

export interface RouteTable {
  /** The route that Next would choose for a path. */
  find(path: string): Match | undefined;
  /** The same among the routes outside the languages, and in any letter case. */
  findOutside(path: string): Match | undefined;
}

const tables = new WeakMap<Route[], RouteTable>();

function finderOf(routes: Route[], fold?: typeof ignoreCase): RouteTable['find'] {
  const lookup = createLookup(
    routes.map((route) => [route.pattern, route]),
    fold,
  );
  return (path) => {
    const found = lookup(path);
    return found && { route: found.value, path: fillPattern(found.value.pattern, found.params) };
  };
}

export function tableOf(routes: Route[]): RouteTable {
  if (!tables.has(routes)) {
    const outside = routes.filter((route) => route.outside);
    tables.set(routes, { find: finderOf(routes), findOutside: finderOf(outside, ignoreCase) });
  }
  return tables.get(routes)!;
}
