import { NextResponse, type NextRequest } from 'next/server';
import { config as i18n, findLocale } from './i18n/settings';
import {
  BASE_PATH,
  isPublicPath,
  LANGUAGE_URL_HEADER,
  localizePath,
  splitLocale,
} from './i18n/urls';

// Must be a literal. It names no locale, only the shape of one, so `/faq` gets here and passes on.
export const config = {
  matcher: [
    '/:tag((?!api\\b)[a-zA-Z]{2,3}(?:[-_][a-zA-Z]{4})?(?:[-_][a-zA-Z0-9]{2,3})?)/:path*',
    { source: '/((?!api/|_next/).*)', has: [{ type: 'query', key: 'lng' }] },
    { source: '/', has: [{ type: 'query', key: 'lng' }] },
  ],
};

/**
 * Only a whole page may be shared. The payload of a client navigation has status 200 even when it
 * holds an error, so no cache could tell it from a good one.
 */
function isShareable(request: NextRequest, path: string): boolean {
  const reads = request.method === 'GET' || request.method === 'HEAD';
  return (
    reads && !request.headers.has('rsc') && isPublicPath(path) && process.env.I18N_REVIEW !== '1'
  );
}

export function proxy(request: NextRequest): NextResponse {
  // Not `nextUrl`: it turns 127.0.0.1 into localhost, and Next then takes that for another site.
  const url = new URL(request.url);
  const { pathname } = request.nextUrl;
  const { locale, path } = splitLocale(pathname);
  const asked = i18n.languageUrls ? findLocale(url.searchParams.get('lng')) : undefined;
  if (!asked && !locale) return NextResponse.next();

  const proper = localizePath(path, asked ?? locale);
  if (asked || proper !== pathname.replace(/^(\/[^/]+)\/$/, '$1')) {
    if (asked) url.searchParams.delete('lng');
    url.pathname = BASE_PATH + proper;
    return NextResponse.redirect(url, asked ? 307 : 308);
  }

  const headers = new Headers(request.headers);
  headers.set(LANGUAGE_URL_HEADER, pathname + url.search);
  url.pathname = (BASE_PATH + path).replace(/^(\/.+)\/$/, '$1');
  const response = NextResponse.rewrite(url, { request: { headers } });
  if (isShareable(request, path)) {
    const { maxAge, staleWhileRevalidate } = i18n.publicCache;
    response.headers.set(
      'Cache-Control',
      `public, s-maxage=${maxAge}, stale-while-revalidate=${staleWhileRevalidate}`,
    );
  }
  return response;
}
