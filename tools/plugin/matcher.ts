import path from 'node:path';
import { matchSource, type OwnMatcher } from '../../i18n/runtime/next-internals/rules';
import { isFixed } from '../../i18n/runtime/routing/patterns';
import { codeFolder, findModule } from '../files/site-folders';
import { importDeclarations } from '../source/imports';
import { readSource } from '../source/parse';
import { roleOf } from '../source/app-folder';
import { matchesAllVisitors, visitorEntries, type MatcherEntry } from './clean-urls';
import { requireIn } from './next-version';
import { countAddresses, MOST_ADDRESSES_AS_RULES } from './path-rules';
import { asCode, OWN_PROXY, readProxyFile, widenMatcher, type ProxyFile } from './proxy-file';
import { holesIn } from './matcher-holes';
import { onHost } from './rule-syntax';
import { cleanUrlsOf, homesOf, type LanguageHome, type Site } from './site';

// A matcher must be a literal, so it cannot follow the config. This checks that it fits.

export const EVERY_PAGE = '/((?!_next/static|_next/image).*)';
const LANGUAGE_URLS =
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

function urlsIn(site: Site, { prefix, translations }: LanguageHome): string[] {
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

type Holds = (entry: Exclude<MatcherEntry, string>) => boolean;

const onThisHost =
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
function firstSkipped(site: Site, proxy: ProxyFile, urls: string[], holds?: Holds) {
  if (proxy.matcher === undefined) return;
  const entries = unconditional(proxy, holds);
  const { basePath, trailingSlash } = site;
  let regexps: RegExp[] | undefined;
  function isMatched(url: string): boolean {
    regexps ??= compile(site, entries).map(({ regexp }) => new RegExp(regexp));
    const asked = url === '/' && basePath && !trailingSlash ? basePath : basePath + url;
    return regexps.some((it) => it.test(asked));
  }
  // These two are known, which spares a large site the time of trying each address.
  const seesAll = entries.includes(EVERY_PAGE) || entries.includes(LANGUAGE_URLS);
  const isKnown = (url: string) => seesAll && site.tags.includes(url.split('/')[1]!);
  return urls.find((url) => !isKnown(url) && !isMatched(url));
}

function homesSkipped(site: Site, proxy: ProxyFile): LanguageHome[] {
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
function holesOf(site: Site, proxy: ProxyFile): string[] {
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

/** Entries that the matcher lacks, and why it needs them. */
interface Widening {
  proxy: ProxyFile;
  entries: MatcherEntry[];
  reason: string;
}

/** A guard that the matcher keeps from one form of a route's URL leaves that route open. */
function checkGuard(site: Site, proxy: ProxyFile): Widening | undefined {
  if (proxy.matcher === undefined) return;
  const clean = guardable(site).map(sampleOf);
  // With a base path, Next holds a matcher such as `/(.*)` against `/base/`, and so skips `/base`.
  const isHomeAtRisk = Boolean(site.basePath);
  const butHome = (urls: string[]) => urls.filter((url) => !isHomeAtRisk || url !== '/');
  const skipped = [
    firstSkipped(site, proxy, butHome(clean)),
    ...homesOf(site).map((it) =>
      firstSkipped(site, proxy, butHome(urlsIn(site, it)), onThisHost(it.origin)),
    ),
    ...holesOf(site, proxy),
  ].find(Boolean);
  if (skipped) {
    throw new Error(
      `${proxy.name}  has code of your own, but its matcher skips some requests for ${skipped}, so a guard would leave that page open. Set: matcher: ${asCode(EVERY_PAGE)}`,
    );
  }
  if (isHomeAtRisk && firstSkipped(site, proxy, ['/']))
    return {
      proxy,
      entries: ['/'],
      reason: 'has code of your own, which must run for the front page too.',
    };
}

function entriesFor({ prefix, origin }: LanguageHome): MatcherEntry[] {
  if (origin) return [EVERY_PAGE, '/'].map((source) => ({ source, has: onHost(origin) }));
  if (!prefix) return [EVERY_PAGE, '/'];
  return [matchSource(LANGUAGE_URLS)(prefix) ? LANGUAGE_URLS : `${prefix}/:path*`];
}

/** The proxy must see each visitor of a clean URL whom no rule of next.config can serve. */
function checkVisitors(site: Site, proxy: ProxyFile): Widening | undefined {
  const cleanUrls = cleanUrlsOf(site);
  if (cleanUrls === 'visitor') return;
  const pages = site.routes.filter(
    ({ kind, outside }) =>
      !outside &&
      (kind === 'page' || (kind === 'handler' && site.app.prerendered && cleanUrls === 'redirect')),
  );
  const translated = homesOf(site).find((it) => !it.prefix && !it.origin)?.translations ?? [];
  const urls = [...pages.map((it) => it.pattern), ...translated.map(([, address]) => address)];
  const holds: Holds = (entry) => matchesAllVisitors(site.config, entry);
  const forHome = site.config.cleanUrls === 'prebuilt' ? holds : undefined;
  if (
    !firstSkipped(site, proxy, urls.map(sampleOf), holds) &&
    !firstSkipped(site, proxy, ['/'], forHome)
  )
    return;
  const reason = `must find the visitor's language at a clean URL, with "cleanUrls": "${cleanUrls}".`;
  const entries = visitorEntries(site.config);
  if (urls.some((url) => `${url}/`.startsWith('/api/'))) entries.push('/api/:path*');
  return { proxy, entries, reason };
}

/** Next runs no file that stands in the wrong folder, and says nothing. */
function checkFolderOf(site: Site, ...names: string[]): void {
  const folder = codeFolder(site.root);
  const stray = findModule(site.root, folder === '.' ? 'src' : '.', ...names);
  if (!stray || findModule(site.root, folder, ...names)) return;
  const beside = folder === '.' ? "the site's root" : `${folder}/`;
  throw new Error(
    `${stray}  Next does not run it here. Move it to ${beside}, beside ${site.app.name}/.`,
  );
}

/** An app that has only begun to take Parlance in has no language URL to lose. */
function usesRuntime({ app }: Site): boolean {
  const layouts = app.files.filter((file) => roleOf(app, file) === 'layout');
  const imports = layouts.flatMap((file) =>
    importDeclarations(readSource(path.join(app.dir, file))),
  );
  return imports.some(({ source }) => source.value.includes('i18n/'));
}

/** Throws if the proxy is unsafe in a way that only its owner can mend. */
export function wideningFor(site: Site): Widening | undefined {
  const proxy = readProxyFile(site.root);
  const cleanUrls = cleanUrlsOf(site);
  if (cleanUrls !== 'visitor' && !proxy?.isOurs)
    throw new Error(
      `"cleanUrls": "${cleanUrls}" needs a proxy.ts beside ${site.app.name}/ that exports createProxy(), to find a visitor's language. Put it back.`,
    );
  if (!proxy) {
    if (site.app.prerendered || !site.config.languageUrls || !usesRuntime(site)) return;
    throw new Error(
      `There is no proxy.ts beside ${site.app.name}/, so no language URL would answer. Put it back, or set "languageUrls": false.`,
    );
  }
  if (proxy.hasOwnCode && (site.config.languageUrls || proxy.isOurs))
    return checkGuard(site, proxy);

  const hasManyAddresses = countAddresses(site) > MOST_ADDRESSES_AS_RULES;
  if (site.app.prerendered && !hasManyAddresses) return checkVisitors(site, proxy);
  const entries = homesSkipped(site, proxy).flatMap(entriesFor);
  const reason = site.app.prerendered
    ? `must run for language URLs, as over ${MOST_ADDRESSES_AS_RULES} translated addresses are too many for rules.`
    : 'must run for every language URL, on every domain.';
  const forVisitors = cleanUrls === 'redirect' ? checkVisitors(site, proxy) : undefined;
  if (!entries.length) return forVisitors;
  return { proxy, entries: [...entries, ...(forVisitors?.entries ?? [])], reason };
}

export function checkProxy(site: Site): void {
  checkFolderOf(site, 'proxy', 'middleware');
  checkFolderOf(site, 'instrumentation');
  const { proxy, entries, reason } = wideningFor(site) ?? {};
  if (proxy)
    throw new Error(
      `${proxy.name}  ${reason} Set:\n\n  matcher: ${widenMatcher(proxy, entries!).matcher}`,
    );
}
