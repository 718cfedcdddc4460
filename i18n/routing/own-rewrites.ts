import { isServedByHost } from '../next-internals/addresses';
import { isOwnPath, splitPrefix } from './addresses';
import { matchRule, type PathRule, type ReadCondition } from './conditions';
import { decodePath, withoutLastSlash } from './encode';
import { isFixed } from './patterns';
import { isClosed, type Destination, type Site } from './resolve';
import { tableOf, type Route } from './routes';

// Next applies the rewrites of next.config after the proxy. So that none leads past the guard, the
// proxy works out where they will end.

export interface OwnRewrite extends PathRule {
  stage: 'beforeFiles' | 'afterFiles' | 'fallback';
  destination: string;
}

/** `:slug` or `:path*` in a destination. */
const PLACEHOLDER = /:(\w+)[*+]?/g;

function applyRule(rule: OwnRewrite, path: string, read: ReadCondition): string | undefined {
  const values = matchRule(rule, path, read);
  return values && rule.destination.replace(PLACEHOLDER, (_, name: string) => values[name] ?? '');
}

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
  site: Site,
  rules: OwnRewrite[],
  { locale, target }: Destination,
  read: ReadCondition,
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

    const prefixed = site.prerendered && locale && applyRule(rule, `/${locale}${path}`, read);
    const next = applyRule(rule, path, read) ?? prefixed;
    if (!next) continue;
    applied.push(rule);
    if (!isOwnPath(next)) return { isClosed: false, isConditional: true };
    path = splitPrefix(site, new URL(next, 'http://site').pathname).address;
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
