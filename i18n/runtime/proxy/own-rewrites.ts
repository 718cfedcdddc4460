import { isServedByHost } from '../next-internals/addresses';
import { applyRewrite, type OwnRewrite, type Query } from '../next-internals/rules';
import { splitPrefix } from '../routing/addresses';
import { decodePath, withoutLastSlash } from '../routing/encode';
import { isFixed } from '../routing/patterns';
import { isClosed } from '../routing/resolve';
import { tableOf, type Route } from '../routing/routes';
import type { Destination, RoutedSite } from '../routing/types';

// Next applies the rewrites of next.config after the proxy. So that none leads past the guard, the
// proxy works out where they will end.

export interface Rewritten {
  /** The route's own path, decoded. There is none if the rewrite leads to another server. */
  path?: string;
  route?: Route;
  /** Whether it ends at no route, where Next might take its first segment for a language. */
  isClosed: boolean;
  /** Whether more than the URL decided it. */
  isConditional: boolean;
}

/** Where the site's own rewrites take a destination, if any applies. */
export function followRewrites(
  site: RoutedSite,
  rules: OwnRewrite[],
  { locale, target }: Destination,
  query: Query,
  headers: Headers,
): Rewritten | undefined {
  const table = tableOf(site.routes);
  let path = splitPrefix(site, target).address;
  const applied: OwnRewrite[] = [];

  for (const rule of rules) {
    const route = table.find(path)?.route;
    // Under app/[locale]/ every route has a parameter, and so waits for `afterFiles`.
    const isFile = route && isFixed(route.pattern) && (route.outside || !site.prerendered);
    const isPastFiles = applied.some(({ stage }) => stage !== 'beforeFiles');
    if (rule.stage === 'afterFiles' && (isFile || (route && isPastFiles))) break;
    if (rule.stage === 'fallback' && route) break;

    const apply = (to: string) => applyRewrite(rule, to, query, headers);
    const next = apply(path) ?? (site.prerendered && locale && apply(`/${locale}${path}`));
    if (!next) continue;
    applied.push(rule);
    if (next.path === undefined) return { isClosed: false, isConditional: true };
    path = splitPrefix(site, next.path).address;
    query = next.query;
  }
  if (!applied.length) return;
  const route = table.find(path)?.route;
  const isOpen = isServedByHost(path) || (route && !isClosed(site, path));
  return {
    path: withoutLastSlash(decodePath(path)),
    route,
    isClosed: !isOpen,
    isConditional: applied.some(({ has, missing }) => has ?? missing),
  };
}
