import { type OwnMatcher } from '../../i18n/runtime/next-internals/rules';
import { isFixed } from '../../i18n/runtime/routing/patterns';
import { type MatcherEntry } from './clean-urls';
import { requireIn } from './next-version';
import { OWN_PROXY, readProxyFile, type ProxyFile } from './proxy-file';
import { holesIn } from './matcher-holes';
import { onHost } from './rule-syntax';
import { homesOf, type LanguageHome, type Site } from './site';

// Which of a site's URLs the proxy's matcher covers.

export const EVERY_PAGE = '/((?!_next/static|_next/image).*)';
export const LANGUAGE_URLS =
  '/:tag((?!api\\b)[a-zA-Z]{2,3}(?:[-_][a-zA-Z]{4})?(?:[-_][a-zA-Z0-9]{2,3})?)/:path*';

/** Ours, and the files that crawlers and browsers ask for by name. They hold nothing private. */
const NEEDS_NO_GUARD =
  /^\/api\/(locales\/|sitemap$)|(^|\/)(sitemap\.xml|robots\.txt|manifest\.\w+|favicon\.ico)$/;

/** A URL that fits a pattern. A slug may have a dot in it. */
export const sampleOf = (pattern: string) => encodeURI(pattern.replace(/\[+[^/]*/g, 'a.b'));

/** The routes that answer with a page, or with code of the site's own. */
export function guardable({ routes }: Site): string[] {
  return routes
    .filter(
      ({ kind, pattern }) =>
        kind === 'page' || (kind === 'handler' && !NEEDS_NO_GUARD.test(pattern)),
    )
    .map(({ pattern }) => pattern);
}

export function urlsIn(site: Site, { prefix, translations }: LanguageHome): string[] {
  const patterns = ['/', ...guardable(site), ...translations.map(([, address]) => address)];
  return patterns.map((pattern) =>
    prefix && pattern === '/' ? prefix : prefix + sampleOf(pattern),
  );
}

/** A matcher as Next compiles it. */
function compile(
  { root, basePath }: Pick<Site, 'root' | 'basePath'>,
  matcher: unknown,
): OwnMatcher {
  const { getMiddlewareMatchers } = requireIn(root)(
    'next/dist/build/analysis/get-page-static-info',
  );
  return getMiddlewareMatchers(matcher, { basePath });
}

/** For `guardWith`, which is given paths with no base path. */
export function compiledOwnMatcher({ root }: Site): OwnMatcher | null {
  const matcher = readProxyFile(root, [OWN_PROXY])?.matcher;
  return matcher ? compile({ root, basePath: '' }, matcher) : null;
}

export type Holds = (entry: Exclude<MatcherEntry, string>) => boolean;

export const onThisHost =
  (origin?: string): Holds =>
  (entry) =>
    !entry.missing?.length && JSON.stringify(entry.has) === JSON.stringify(onHost(origin));

/** The sources of the entries that no header, cookie or query of a visitor's can turn off. */
function unconditional({ matcher }: ProxyFile, holds: Holds = () => false): string[] {
  return ([matcher].flat() as MatcherEntry[]).flatMap((entry) => {
    if (typeof entry === 'string') return entry;
    return (!entry.has?.length && !entry.missing?.length) || holds(entry) ? entry.source : [];
  });
}

/** The first of these URLs for which the matcher skips some kind of request. */
export function firstSkipped(site: Site, proxy: ProxyFile, urls: string[], holds?: Holds) {
  if (proxy.matcher === undefined) return;
  const entries = unconditional(proxy, holds);
  const { basePath, trailingSlash } = site;
  let regexps: RegExp[] | undefined;
  function isMatched(url: string): boolean {
    // Known without Next, which `--update` may not find installed.
    if (url === '/' && entries.every((it) => it.startsWith('/:tag('))) return false;
    regexps ??= compile(site, entries).map(({ regexp }) => new RegExp(regexp));
    const asked = url === '/' && basePath && !trailingSlash ? basePath : basePath + url;
    return regexps.some((it) => it.test(asked));
  }
  // These two are known, which spares a large site the time of trying each address.
  const seesAll = entries.includes(EVERY_PAGE) || entries.includes(LANGUAGE_URLS);
  const isKnown = (url: string) => seesAll && site.tags.includes(url.split('/')[1]!);
  return urls.find((url) => !isKnown(url) && !isMatched(url));
}

export function homesSkipped(site: Site, proxy: ProxyFile): LanguageHome[] {
  return homesOf(site)
    .filter(({ tag }) => tag in site.config.locales)
    .filter((home) => firstSkipped(site, proxy, urlsIn(site, home), onThisHost(home.origin)));
}

/** Whether the proxy runs for every language URL, on every domain. */
export function seesLanguageUrls(site: Site): boolean {
  const proxy = readProxyFile(site.root);
  return proxy !== undefined && !homesSkipped(site, proxy).length;
}

/** No list of samples covers a route with a parameter, so there the matcher must be seen to. */
export function holesOf(site: Site, proxy: ProxyFile): string[] {
  const withParams = (patterns: string[], prefix = '') =>
    patterns.filter((it) => !isFixed(it)).map((it) => prefix + it);
  return [
    ...holesIn(unconditional(proxy), withParams(guardable(site))),
    ...homesOf(site).flatMap(({ prefix, origin, translations }) => {
      const patterns = [...guardable(site), ...translations.map(([, address]) => address)];
      return holesIn(unconditional(proxy, onThisHost(origin)), withParams(patterns, prefix));
    }),
  ];
}
