import { isServedByHost } from '../next-internals/addresses';
import { isOwnPath, splitPrefix } from './addresses';
import { decodePath, withoutLastSlash } from './encode';
import { isFixed } from './patterns';
import { isClosed, type Destination, type Site } from './resolve';
import { tableOf } from './routes';

// Next applies the rewrites of next.config after the proxy. So that none leads past the guard, the
// proxy works out where they will end.

export interface Condition {
  type: 'header' | 'cookie' | 'query' | 'host';
  key?: string;
  value?: string;
}

export interface OwnRewrite {
  stage: 'beforeFiles' | 'afterFiles' | 'fallback';
  /** The rule's `source` as a regular expression, and the names of its groups. */
  regexp: string;
  names: string[];
  destination: string;
  has?: Condition[];
  missing?: Condition[];
}

/** The request's value for a condition: a header, a cookie, a part of the query or the host. */
export type ReadCondition = (condition: Condition) => string | null | undefined;
type Values = Record<string, string | undefined>;

function testCondition(condition: Condition, read: ReadCondition): Values | undefined {
  const found = read(condition);
  if (!found) return;
  if (!condition.value) return { [condition.key ?? '']: found };
  const match = new RegExp(`^${condition.value}$`).exec(found);
  return match ? { ...match.groups } : undefined;
}

/** `:slug` or `:path*` in a destination. */
const PLACEHOLDER = /:(\w+)[*+]?/g;

function applyRule(rule: OwnRewrite, path: string, read: ReadCondition): string | undefined {
  const match = new RegExp(rule.regexp, 'i').exec(path);
  if (!match || rule.missing?.some((condition) => testCondition(condition, read))) return;
  const values: Values = Object.fromEntries(rule.names.map((name, at) => [name, match[at + 1]]));
  for (const condition of rule.has ?? []) {
    const captured = testCondition(condition, read);
    if (!captured) return;
    Object.assign(values, captured);
  }
  return rule.destination.replace(PLACEHOLDER, (_, name: string) => values[name] ?? '');
}

export interface Rewritten {
  /** The route's own path, decoded. There is none if the rewrite leads to another server. */
  path?: string;
  kind: 'page' | 'other' | 'not-found';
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
    if (!isOwnPath(next)) return { kind: 'other', isConditional: true };
    path = splitPrefix(site, new URL(next, 'http://site').pathname).address;
  }
  if (!applied.length) return;
  const route = table.find(path)?.route;
  const isOpen = isServedByHost(path) || (route && !isClosed(site, path));
  return {
    path: withoutLastSlash(decodePath(path)),
    kind: !isOpen ? 'not-found' : route?.kind === 'page' ? 'page' : 'other',
    isConditional: applied.some(({ has, missing }) => has ?? missing),
  };
}
