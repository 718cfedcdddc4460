import type { NextRequest } from 'next/server';
import { getMiddlewareRouteMatcher } from 'next/dist/shared/lib/router/utils/middleware-route-matcher.js';
import { getPathMatch } from 'next/dist/shared/lib/router/utils/path-match.js';
import {
  matchHas,
  prepareDestination,
} from 'next/dist/shared/lib/router/utils/prepare-destination.js';

// The functions by which Next applies a rewrite and a matcher. A guard must come to the very same
// result as Next, so it calls these. Their public form is made for tests, and loads Next's build tools.

type Conditions = Parameters<typeof matchHas>[2];
export type Query = Record<string, string | string[] | undefined>;

/** A rewrite of the site's own next.config. */
export interface OwnRewrite {
  stage: 'beforeFiles' | 'afterFiles' | 'fallback';
  source: string;
  destination: string;
  has?: Conditions;
  missing?: Conditions;
  /** Next's `caseSensitiveRoutes`. */
  sensitive?: boolean;
}

/** A proxy's matcher, as Next has compiled it. */
export type OwnMatcher = Parameters<typeof getMiddlewareRouteMatcher>[0];

export function queryOf(request: Request): Query {
  const params = new URL(request.url).searchParams;
  const valueOf = (key: string) =>
    params.getAll(key).length > 1 ? params.getAll(key) : params.get(key)!;
  return Object.fromEntries([...params.keys()].map((key) => [key, valueOf(key)]));
}

/** Of Node's request, these functions read only the headers. */
const asNodeRequest = (headers: Headers) => ({ headers: Object.fromEntries(headers) }) as never;

/** Gives the parameters of a path that fits a rule's `source`, and else false. */
export const matchSource = (source: string, sensitive?: boolean) =>
  getPathMatch(source, { removeUnnamedParams: true, sensitive });

const matchers = new WeakMap<OwnRewrite, ReturnType<typeof getPathMatch>>();

/** Where a rule takes a request, if it applies. There is no path if that is another server. */
export function applyRewrite(rule: OwnRewrite, path: string, query: Query, headers: Headers) {
  const { source, destination, sensitive, has, missing } = rule;
  if (!matchers.has(rule)) matchers.set(rule, matchSource(source, sensitive));
  const inPath = matchers.get(rule)!(path);
  const inRequest = inPath && matchHas(asNodeRequest(headers), query, has, missing);
  if (!inRequest) return;
  const params = { ...inPath, ...inRequest };
  const to = prepareDestination({ appendParamsToQuery: true, destination, params, query });
  const { protocol, pathname, query: nextQuery } = to.parsedDestination;
  return { path: protocol ? undefined : pathname, query: nextQuery };
}

/** Whether Next would run a proxy with this matcher. It tries a path as it is, and decoded. */
export function fitsMatcher(matcher: OwnMatcher, paths: string[], request: NextRequest): boolean {
  const fits = getMiddlewareRouteMatcher(matcher);
  return paths.some((path) =>
    fits(path, asNodeRequest(request.headers), queryOf(request) as never),
  );
}
