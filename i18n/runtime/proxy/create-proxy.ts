import { NextResponse, type NextFetchEvent, type NextRequest } from 'next/server';
import { rewrites, routes } from '#site/routing';
import { IMAGE_PARAM, NOT_FOUND_ROUTE, withoutRouteFolder } from '../next-internals/addresses';
import { actionRedirect, readVerdict, type Verdict } from '../next-internals/proxy-response';
import { isActionRequest, isForwardedAction } from '../next-internals/request-headers';
import { queryOf } from '../next-internals/rules';
import { guardCacheHeaders } from '../patches/server-response';
import {
  isOwnPath,
  languageUrl,
  localeOnHost,
  splitPrefix,
  withPrefix,
} from '../routing/addresses';
import { encodeUrl } from '../routing/encode';
import { mainOrigin } from '../routing/origin';
import { linkOnHost } from '../routing/redirects';
import { inNearestLanguage, resolveUrl } from '../routing/resolve';
import { GUESS_HEADER } from '../routing/routes';
import {
  CDN_HEADERS,
  kindOf,
  PRIVATE,
  PRIVATE_UNTIL_RENDERED,
  sharingOf,
  type Answer,
} from '../routing/sharing';
import type { Destination, Meaning, RoutedSite } from '../routing/types';
import { addressing, config, findLocale, LANGUAGE_COOKIE, type Locale } from '../site/settings';
import { LANGUAGE_URL_HEADER } from '../site/urls';
import { followRewrites } from './own-rewrites';
import { isRead, languageOf, visitorOf } from './visitor';

/** What a guard is told of a request. */
export interface Visit {
  /** The route's own path: `/account` for `/account/`, `/sv/account` and `/sv/konto` alike. */
  path: string;
  /** From the URL, the cookie or the browser. The site's own detectors are not asked. */
  locale: Locale;
  /** A redirect to a route's path, on the kind of URL that the visitor came by. */
  redirect(path: string): Response;
  /** The URL that `redirect` would lead to. */
  urlOf(path: string): URL;
  /** Where next.config rewrites a path, the guard is asked again. This is then the first path. */
  rewrittenFrom?: string;
  /** What Next gives a proxy beside the request. */
  event?: NextFetchEvent;
}

/** A site's own code. It answers the request, or returns nothing to let the page answer. */
export type Guard = (request: NextRequest, visit: Visit) => MaybeResponse | Promise<MaybeResponse>;
type MaybeResponse = Response | undefined | null | void;

const site: RoutedSite = {
  ...addressing,
  publicPaths: config.publicPaths,
  routes,
  prerendered: process.env.I18N_PRERENDERED === '1',
  mainOrigin: mainOrigin(),
};

/** The proxy of a site: language URLs, with the site's own code in front of every route. */
export function createProxy(guard?: Guard) {
  return async (request: NextRequest, event?: NextFetchEvent): Promise<Response> => {
    // Not `nextUrl`: it turns 127.0.0.1 into localhost, and Next then takes that for another site.
    const url = new URL(request.url);
    const path = isForwardedAction(request.headers)
      ? withoutRouteFolder(url.pathname)
      : url.pathname;
    const meaning = await meaningOf(request, path + url.search);
    if (meaning.kind === 'redirect') {
      const { to, status } = meaning;
      // With "default", where `/en/about` leads depends on the visitor.
      const mayDiffer = status === 307 || site.cleanUrls === 'default';
      const headers = mayDiffer ? { 'Cache-Control': PRIVATE } : undefined;
      return NextResponse.redirect(absolute(to, request), { status, headers });
    }
    if (meaning.kind === 'not-found') return notFound(request);

    const follow = (headers: Headers) =>
      followRewrites(site, rewrites, meaning, queryOf(request), headers);
    let own = follow(request.headers);
    if (own?.isClosed) return notFound(request);
    const visit = guard && visitOf(request, meaning, event);
    let verdict = visit && (await askGuard(guard, request, visit, own?.path));
    if (verdict?.answer) return verdict.answer;

    // Next tests its rules against the headers that we pass on, which may lead it elsewhere.
    const headers = headersForPage(request, meaning, verdict?.requestHeaders);
    const again = headers ? follow(headers) : own;
    if (again?.isClosed) return notFound(request);
    if (visit && again?.path !== own?.path) {
      verdict = await askGuard(guard, request, visit, again?.path);
      if (verdict.answer) return verdict.answer;
    }
    own = again;

    const response = sendOn(request, meaning, headers, verdict);
    const { route } = own ?? meaning;
    const isInLanguageFolder =
      site.prerendered && Boolean(meaning.locale) && !meaning.route?.outside;
    // On a clean URL, a rewrite may end at a page that follows the visitor's language.
    const mayDiffer = own && (own.isConditional || !meaning.locale);
    setCacheHeaders(response, request, {
      isPublic: meaning.isPublic && !mayDiffer,
      kind: kindOf(route),
      isPrerendered: isInLanguageFolder || Boolean(route?.mayBeStatic),
      guard: verdict?.did,
    });
    return response;
  };
}

/** Whether a clean URL ends at a route that has languages, maybe by a rewrite of next.config. */
function needsLanguage(request: NextRequest, to: Destination): boolean {
  if (to.locale || isForwardedAction(request.headers)) return false;
  const { route } = followRewrites(site, rewrites, to, queryOf(request), request.headers) ?? to;
  if (!route || route.outside) return false;
  // In the flat layout, a handler reads the visitor's language itself. An image file has none.
  return route.kind === 'page' || (site.prerendered && !to.target.startsWith(`/${IMAGE_PARAM}/`));
}

async function meaningOf(request: NextRequest, url: string): Promise<Meaning> {
  const host = request.headers.get('host');
  const meaning = resolveUrl(site, host, url, visitorOf(request));
  const isUnclaimed = (to: Destination) =>
    !followRewrites(site, rewrites, to, queryOf(request), request.headers);
  const near =
    meaning.kind === 'unknown' &&
    isRead(request) &&
    isUnclaimed(meaning) &&
    inNearestLanguage(site, host, url);
  if (near) return near;
  // Spelt out, so that the bundler keeps the site's detectors out of any other proxy.
  if (process.env.I18N_CLEAN_URLS !== 'redirect') return meaning;
  if (!('target' in meaning) || !needsLanguage(request, meaning)) return meaning;
  const { getLocale } = await import('../server/locale');
  const detected = config.localeDetection === false ? config.fallback : await getLocale();
  return resolveUrl(site, host, url, { detected, isWrite: !isRead(request) });
}

function absolute(href: string, request: Request): URL {
  return new URL(isOwnPath(href) ? withPrefix(site.basePath, href) : href, request.url);
}

function notFound(request: Request): Response {
  const headers = { 'Cache-Control': PRIVATE };
  return NextResponse.rewrite(absolute(NOT_FOUND_ROUTE, request), { headers });
}

function visitOf(request: NextRequest, to: Destination, event?: NextFetchEvent): Visit {
  const host = request.headers.get('host');
  const locale = to.locale ?? localeOnHost(site, host);
  const hrefOf = (path: string) =>
    encodeUrl(linkOnHost(site, host, languageUrl(site, path, locale)));
  return {
    path: to.path,
    locale: findLocale(to.locale) ?? languageOf(request),
    redirect: (path) => redirectVisitor(request, hrefOf(path)),
    urlOf: (path) => absolute(hrefOf(path), request),
    event,
  };
}

/** Shows the guard the path that was asked for, and then the one that next.config rewrites it to. */
async function askGuard(guard: Guard, request: NextRequest, visit: Visit, rewritten = visit.path) {
  const first = readVerdict((await guard(request, visit)) || undefined, request);
  if (first.answer || first.rewrite || rewritten === visit.path) return first;
  const second = await guard(request, { ...visit, path: rewritten, rewrittenFrom: visit.path });
  return second ? readVerdict(second, request) : first;
}

function redirectVisitor(request: NextRequest, href: string): Response {
  // An action's `fetch` would follow a plain redirect, and post the form to the sign-in page.
  if (isActionRequest(request.headers)) return actionRedirect(href);
  return NextResponse.redirect(absolute(href, request), isRead(request) ? 307 : 303);
}

/**
 * Always names the route, even where the URL is its own. Left to itself, Next might read an oddly
 * spelt URL as another route than the one that the guard was shown.
 */
function sendOn(
  request: NextRequest,
  to: Destination,
  headers?: Headers,
  verdict?: Verdict,
): Response {
  const { search } = new URL(request.url);
  const target = verdict?.rewrite
    ? guardsTarget(verdict.rewrite, request)
    : absolute(to.target + search, request);
  const response = NextResponse.rewrite(target, {
    status: verdict?.status,
    request: headers && { headers },
  });
  for (const [name, value] of verdict?.responseHeaders ?? []) response.headers.append(name, value);
  return response;
}

/** The request's headers as the route must get them. Nothing if they need no change. */
function headersForPage(request: NextRequest, to: Destination, fromGuard?: Headers) {
  let headers = fromGuard;
  const changed = () => (headers ??= new Headers(request.headers));
  // In the flat layout the route has no language in it, so the page learns it from this header.
  if (!site.prerendered && !isForwardedAction(request.headers)) {
    const { pathname, search } = new URL(request.url);
    if (to.locale) changed().set(LANGUAGE_URL_HEADER, askedUrl(to, pathname + search));
    else if (request.headers.has(LANGUAGE_URL_HEADER)) changed().delete(LANGUAGE_URL_HEADER);
  }
  if (site.cleanUrls === 'prebuilt') changed().set(GUESS_HEADER, languageOf(request));
  // Next leaves the title out of <head> for a reader with no name, whatever `htmlLimitedBots` says.
  if (!request.headers.get('user-agent')) changed().set('user-agent', 'unknown');
  return headers;
}

/** With its language as a prefix, also on that language's own domain. */
function askedUrl({ locale }: Destination, url: string): string {
  const asked = url.slice(site.basePath.length).replace(/^(?!\/)/, '/');
  return splitPrefix(site, asked).locale === locale ? asked : withPrefix(`/${locale}`, asked);
}

/** A guard may rewrite to any address of the site, a translated one too. */
function guardsTarget(url: URL, request: NextRequest): URL {
  if (url.origin !== new URL(request.url).origin) return url;
  const meaning = resolveUrl(site, request.headers.get('host'), url.pathname);
  return 'target' in meaning ? absolute(meaning.target + url.search, request) : url;
}

function setCacheHeaders(response: Response, request: Request, answer: Answer): void {
  const sharing = sharingOf(answer, request, LANGUAGE_COOKIE);
  if (sharing === 'private') {
    // A handler or next.config may set any of these, and Next merges headers by name.
    for (const name of ['Cache-Control', ...CDN_HEADERS]) response.headers.set(name, PRIVATE);
    guardCacheHeaders();
  }
  const hasOwn = response.headers.has('Cache-Control');
  if (sharing === 'public' && !hasOwn && process.env.I18N_REVIEW !== '1') {
    response.headers.set('Cache-Control', PRIVATE);
    response.headers.set('CDN-Cache-Control', PRIVATE_UNTIL_RENDERED);
    guardCacheHeaders();
  }
}
