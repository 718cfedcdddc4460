import { NextRequest, type NextFetchEvent } from 'next/server';
import { ownMatcher } from '#site/routing';
import { fitsMatcher } from '../next-internals/rules';
import type { Guard, Visit } from './create-proxy';
import { withPrefix } from '../routing/addresses';
import { decodePath, encodeUrl } from '../routing/encode';
import { BASE_PATH } from '../site/urls';

/** A proxy as Next would call it. Libraries type theirs in many ways, so this takes any function. */
type OwnProxy = (...args: never[]) => unknown;
type Called = (request: NextRequest, event?: NextFetchEvent) => ReturnType<Guard>;

/** The request as if it had come by this path. */
function askingFor(request: NextRequest, path: string): NextRequest {
  const url = new URL(request.url);
  const slash = !path.endsWith('/') && url.pathname.endsWith('/') ? '/' : '';
  const pathname = withPrefix(BASE_PATH, path + slash);
  if (decodePath(pathname) === url.pathname) return request;
  url.pathname = encodeUrl(pathname);
  const { method, headers, body, signal } = request;
  const nextConfig = { basePath: BASE_PATH };
  return new NextRequest(url, { method, headers, body, signal, nextConfig, duplex: 'half' });
}

/** A redirect to a page of this site gets the visitor's language back. */
function keepLanguage(response: Response, request: NextRequest, visit: Visit): Response {
  const to = new URL(response.headers.get('location') ?? 'about:blank', request.url);
  const isOwn = to.origin === new URL(request.url).origin && to.pathname.startsWith(BASE_PATH);
  const path = to.pathname.slice(BASE_PATH.length) || '/';
  if (!isOwn || path.startsWith('/api/')) return response;

  const headers = new Headers(response.headers);
  headers.set('location', visit.urlOf(path + to.search + to.hash).href);
  return new Response(response.body, { status: response.status, headers });
}

/**
 * Makes a guard of a proxy that knows nothing of languages. It is asked for `/dashboard` when the
 * visitor asks for `/sv/dashboard`, and only where its own matcher fits that path. One that
 * `knowsLanguages` is asked for the page's language URL, spelt as the site spells it.
 */
export function guardWith(proxy: OwnProxy, { knowsLanguages = false } = {}): Guard {
  return async (request, visit) => {
    // Next never showed a proxy where the rewrites of next.config lead.
    if (visit.rewrittenFrom) return;
    const address = () =>
      decodePath(visit.urlOf(visit.path).pathname.slice(BASE_PATH.length)) || '/';
    const path = knowsLanguages ? address() : visit.path;
    const paths = [encodeUrl(path), path];
    // With no matcher, that code runs for every route.
    if (ownMatcher && !fitsMatcher(ownMatcher, paths, request)) return;

    const response = await (proxy as Called)(askingFor(request, path), visit.event);
    return response && !knowsLanguages ? keepLanguage(response, request, visit) : response;
  };
}
