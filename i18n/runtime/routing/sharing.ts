import { isPayloadRequest } from '../next-internals/request-headers';
import type { Route } from './routes';

// An answer is shared only if nothing of one visitor can be in it. Every header that allows or
// forbids sharing follows from `sharingOf`.

export interface Answer {
  /** Whether `publicPaths` lists it, and the URL alone decides its language. */
  isPublic: boolean;
  /** A `file` is anything that is the same for everyone who may see it, and says so itself. */
  kind: 'page' | 'handler' | 'file';
  /** Whether Next may have prerendered it, and would then let shared caches keep it. */
  isPrerendered: boolean;
  /** What the site's guard did, if it has one. */
  guard?: 'passed' | 'changed' | 'rewrote';
}

/** Whether a request has nothing that a page could tell one visitor from another by. */
function isAnonymous(headers: Headers, languageCookie: string): boolean {
  const cookies = headers.get('cookie')?.split(';') ?? [];
  const names = cookies.map((cookie) => cookie.split('=')[0]!.trim()).filter(Boolean);
  return !headers.has('authorization') && names.every((name) => name === languageCookie);
}

/** `public` and `private` are ours to say. Otherwise Next's or the route's own headers stand. */
export function sharingOf(
  answer: Answer,
  request: Pick<Request, 'method' | 'headers'>,
  languageCookie: string,
): 'public' | 'private' | undefined {
  if (answer.guard === 'rewrote') return 'private';
  const isForAnyone = answer.guard !== 'changed' && isAnonymous(request.headers, languageCookie);

  // A shared cache would serve its copy without asking the guard.
  if (answer.guard && answer.kind !== 'file') {
    const setsOwnCacheControl = answer.kind === 'handler' && !answer.isPrerendered;
    if (!isForAnyone || (!answer.isPublic && !setsOwnCacheControl)) return 'private';
  }
  if (answer.isPrerendered || answer.kind !== 'page') return;

  const isRead = request.method === 'GET' || request.method === 'HEAD';
  // A client navigation's payload has status 200 even when it holds an error.
  if (answer.isPublic && isForAnyone && isRead && !isPayloadRequest(request.headers))
    return 'public';
}

/** What kind of answer a route gives. Our catalogs are code, but hold nothing of any visitor. */
export function kindOf(route: Route | undefined): Answer['kind'] {
  if (route?.kind === 'file' || route?.pattern.startsWith('/api/locales/')) return 'file';
  return route?.kind === 'page' && !route.outside ? 'page' : 'handler';
}

export const PRIVATE = 'private, no-store';

/** Each of these overrules `Cache-Control` in some shared cache. */
export const CDN_HEADERS = [
  'CDN-Cache-Control',
  'Cloudflare-CDN-Cache-Control',
  'Netlify-CDN-Cache-Control',
  'Vercel-CDN-Cache-Control',
  'Surrogate-Control',
];

/** Netlify's adapter for Next would leave the query out of its cache key. */
export const VARY_BY_QUERY = { 'Netlify-Vary': 'query' };

/**
 * What the proxy says of a page that may be shared if it renders without a fault. It stays private
 * unless patches/server-response.ts sees it end well, which a host that runs the proxy apart prevents.
 */
export const PRIVATE_UNTIL_RENDERED = `${PRIVATE}, until-rendered`;

/** In seconds. */
export interface PublicCache {
  maxAge: number;
  staleWhileRevalidate: number;
}

/** Cloudflare reads `s-maxage` as "never stale", so CDNs get a header of their own. */
export function publicHeaders({ maxAge, staleWhileRevalidate }: PublicCache) {
  const stale = `stale-while-revalidate=${staleWhileRevalidate}`;
  return {
    'Cache-Control': `public, s-maxage=${maxAge}, ${stale}`,
    'CDN-Cache-Control': `public, max-age=${maxAge}, ${stale}`,
    ...VARY_BY_QUERY,
  };
}
