import { NextResponse, type NextRequest } from 'next/server';
import {
  config,
  FALLBACK_LOCALE,
  findLocale,
  LANGUAGE_COOKIE,
  publishedLocales,
} from '../settings';
import type { Locale } from '../settings';
import { BASE_PATH, hrefFor, isPublicPath, LANGUAGE_URL_HEADER, localeOfHost } from '../urls';
import { localizePath, splitLocale } from '../urls';
import { decodePath, encodeUrl } from './encode';
import { negotiate } from './negotiate';
import { mainOrigin } from './origin';

export interface Visit {
  /** The route's own path: `/account` for `/account/`, `/sv/account` and `/sv/konto` alike. */
  path: string;
  /** From the URL, the cookie or the browser. The detectors of detect.ts do not run here. */
  locale: Locale;
  /** A redirect to a route's path, on the kind of URL that the visitor came by. */
  redirect(path: string): Response;
}

/** A site's own code. It answers the request, or returns nothing to let the page answer. */
export type Guard = (request: NextRequest, visit: Visit) => MaybeResponse | Promise<MaybeResponse>;
type MaybeResponse = Response | undefined | null | void;

// Other names under which Next serves a page's data.
const DATA_SUFFIX = /\.segments\/.*\.segment\.rsc$|\.rsc$/;
// Next puts `metadataBase` before an image's address, which has the base path in it already.
const SHARE_IMAGE_BASE = new RegExp(`^${BASE_PATH}(?=/.*(opengraph|twitter)-image)`);
const withoutSlash = (path: string) => path.replace(/(.)\/$/, '$1');
const pageOf = (pathname: string) =>
  pathname.replace(/^\/_next\/data\/[^/]+(\/.*)\.json$/, '$1').replace(DATA_SUFFIX, '');

const resolve = (href: string, request: Request) =>
  new URL(
    href.startsWith('/') ? BASE_PATH + href.replace(/^\/(?=\?|$)/, BASE_PATH ? '' : '/') : href,
    request.url,
  );

function redirectTo(href: string, request: NextRequest): Response {
  // An action's `fetch` would follow a plain redirect, and post the form to the sign-in page.
  if (request.headers.has('next-action')) {
    return new Response(null, {
      status: 303,
      headers: { 'x-action-redirect': `${encodeUrl(href)};push` },
    });
  }
  return NextResponse.redirect(
    resolve(encodeUrl(href), request),
    /GET|HEAD/.test(request.method) ? 307 : 303,
  );
}

/** Sends a language URL of the flat layout to its route, and keeps what a guard has added. */
function rewrite(request: NextRequest, to: URL, asked: string, own?: Response): Response {
  const names = own?.headers.get('x-middleware-override-headers')?.split(',');
  const headers = new Headers(
    names?.map((it): [string, string] => [it, own!.headers.get(`x-middleware-request-${it}`)!]) ??
      request.headers,
  );
  headers.set(LANGUAGE_URL_HEADER, asked);
  const target = own?.headers.get('x-middleware-rewrite') ?? to;
  const response = NextResponse.rewrite(target, { request: { headers } });
  for (const [name, value] of own?.headers ?? [])
    if (!/^x-middleware-(next|rewrite|override|request)/.test(name))
      response.headers.append(name, value);
  return response;
}

/** The proxy of a site: language URLs, with the site's own code in front of every page. */
export const createProxy = (guard?: Guard) => async (request: NextRequest) => {
  // Not `nextUrl`: it turns 127.0.0.1 into localhost, and Next then takes that for another site.
  const url = new URL(request.url);
  const pathname = pageOf(url.pathname.slice(BASE_PATH.length) || '/');
  const hostLocale = localeOfHost(request.headers.get('host'));
  const { locale, path } = splitLocale(decodePath(pathname), hostLocale);
  const hostIsMain = localeOfHost(mainOrigin()?.split('//')[1] ?? null) === hostLocale;
  const linkTo = (to: string) => hrefFor(to, hostLocale, hostIsMain ? undefined : mainOrigin());

  // A page has one address in a language. Every other spelling is sent there.
  const isPage = config.languageUrls && !/^\/(api|_next)\//.test(pathname);
  const asked = isPage ? findLocale(url.searchParams.get('lng')) : undefined;
  const proper = encodeUrl(linkTo(localizePath(path, asked ?? locale)));
  if (
    asked ||
    (locale && withoutSlash(decodePath(proper)) !== withoutSlash(decodePath(pathname)))
  ) {
    if (asked) url.searchParams.delete('lng');
    return NextResponse.redirect(resolve(proper + url.search, request), asked ? 307 : 308);
  }

  const own = await guard?.(request, {
    path: withoutSlash(decodePath(path)),
    locale:
      locale ??
      findLocale(request.cookies.get(LANGUAGE_COOKIE)?.value) ??
      negotiate(request.headers.get('accept-language') ?? '', publishedLocales) ??
      FALLBACK_LOCALE,
    redirect: (to) => redirectTo(linkTo(localizePath(to, locale)), request),
  });
  const passes =
    !own || own.headers.has('x-middleware-next') || own.headers.has('x-middleware-rewrite');
  if (!passes) return own;

  // On a language's domain, and in the prerendered layout, the plugin's rewrites find the route.
  if (process.env.I18N_PRERENDERED !== '1' && locale && locale !== hostLocale) {
    const route = splitLocale(pathname).path.replace(SHARE_IMAGE_BASE, '');
    return rewrite(
      request,
      resolve(route + url.search, request),
      pathname + url.search,
      own || undefined,
    );
  }
  const response = own || NextResponse.next();
  // Next lets shared caches keep a prerendered page, and they would not ask the guard.
  if (
    guard &&
    locale &&
    !isPublicPath(path) &&
    !/^\/(api|_next)\//.test(path) &&
    process.env.I18N_PRERENDERED === '1'
  )
    response.headers.set('Cache-Control', 'private, no-store');
  return response;
};
