import { createRequire } from 'node:module';
import path from 'node:path';
import { codeFolder, findModule } from '../site-folders';
import { importDeclarations } from '../source/imports';
import { readSource } from '../source/parse';
import { roleOf } from './app-folder';
import { countAddresses, MOST_ADDRESSES_AS_RULES } from './path-rules';
import { addToMatcher, readProxyFile, type ProxyFile } from './proxy-file';
import { onHost } from './rule-syntax';
import { placesOf, type Place, type Site } from './site';

// A matcher must be a literal, so it cannot follow the config. This sees to it that it fits.

export const EVERY_PAGE = '/((?!_next/static|_next/image).*)';
const LANGUAGE_URLS =
  '/:tag((?!api\\b)[a-zA-Z]{2,3}(?:[-_][a-zA-Z]{4})?(?:[-_][a-zA-Z0-9]{2,3})?)/:path*';

/** Ours, and the files that crawlers and browsers ask for by name. They hold nothing private. */
const NEEDS_NO_GUARD =
  /^\/api\/(locales\/|sitemap$)|(^|\/)(sitemap\.xml|robots\.txt|manifest\.\w+|favicon\.ico)$/;

/** A page load, a prefetch and an action. */
const KINDS_OF_REQUEST: Record<string, string>[] = [
  {},
  { rsc: '1', 'next-router-prefetch': '1', purpose: 'prefetch' },
  { 'next-action': 'id' },
];

const quoted = (text: string) => `'${text.replace(/[\\']/g, '\\$&')}'`;

/** A URL that fits a pattern. A slug may have a dot in it. */
const sampleOf = (pattern: string) => encodeURI(pattern.replace(/\[+[^/]*/g, 'a.b'));

/** The routes that answer with a page, or with code of the site's own. */
function guardable({ routes }: Site): string[] {
  return routes
    .filter(
      ({ kind, pattern }) =>
        kind === 'page' || (kind === 'handler' && !NEEDS_NO_GUARD.test(pattern)),
    )
    .map(({ pattern }) => pattern);
}

function urlsIn(site: Site, { prefix, translations }: Place): string[] {
  const patterns = ['/', ...guardable(site), ...translations.map(([, address]) => address)];
  return patterns.map((pattern) =>
    prefix && pattern === '/' ? prefix : prefix + sampleOf(pattern),
  );
}

/** The first of these URLs for which the matcher skips some kind of request. */
function firstSkipped(site: Site, { matcher }: ProxyFile, urls: string[], origin?: string) {
  if (matcher === undefined) return;
  const { unstable_doesMiddlewareMatch: matches } = createRequire(
    path.join(site.root, 'package.json'),
  )('next/experimental/testing/server') as typeof import('next/experimental/testing/server');

  const { basePath, trailingSlash } = site;
  const isMatched = (url: string) =>
    KINDS_OF_REQUEST.every((headers) =>
      matches({
        config: { matcher: matcher as string },
        nextConfig: { basePath },
        url: url === '/' && basePath && !trailingSlash ? basePath : basePath + url,
        headers: origin ? { ...headers, host: new URL(origin).host } : headers,
      }),
    );
  // These two are known, which spares a large site the time of trying each address.
  const entries = [matcher].flat();
  const seesAll = entries.includes(EVERY_PAGE) || (entries.includes(LANGUAGE_URLS) && !origin);
  const isKnown = (url: string) => seesAll && site.tags.includes(url.split('/')[1]!);
  return urls.find((url) => !isKnown(url) && !isMatched(url));
}

function placesSkipped(site: Site, proxy: ProxyFile): Place[] {
  return placesOf(site)
    .filter(({ tag }) => tag in site.config.locales)
    .filter((place) => firstSkipped(site, proxy, urlsIn(site, place), place.origin));
}

/** Whether the proxy runs for every language URL, on every domain. */
export function seesLanguageUrls(site: Site): boolean {
  const proxy = readProxyFile(site.root);
  return proxy !== undefined && !placesSkipped(site, proxy).length;
}

/** A guard that the matcher keeps from one form of a route's URL leaves that route open. */
function checkGuard(site: Site, proxy: ProxyFile): void {
  const clean = guardable(site).map(sampleOf);
  // With a base path, Next holds a matcher such as `/(.*)` against `/base/`, and so skips `/base`.
  const isHomeAtRisk = Boolean(site.basePath);
  const butHome = (urls: string[]) => urls.filter((url) => !isHomeAtRisk || url !== '/');
  const skipped = [
    firstSkipped(site, proxy, butHome(clean)),
    ...placesOf(site).map((it) => firstSkipped(site, proxy, butHome(urlsIn(site, it)), it.origin)),
  ].find(Boolean);
  if (skipped) {
    throw new Error(
      `${proxy.name}  has code of your own, but its matcher skips some requests for ${skipped}, so a guard would leave that page open. Set: matcher: ${quoted(EVERY_PAGE)}`,
    );
  }
  if (isHomeAtRisk && firstSkipped(site, proxy, ['/']))
    addToMatcher(proxy, ["'/'"], 'has code of your own, which must run for the front page too.');
}

function entriesFor({ origin }: Place): string[] {
  if (!origin) return [quoted(LANGUAGE_URLS)];
  const has = `[{ type: 'header', key: 'host', value: ${quoted(onHost(origin)![0]!.value!)} }]`;
  return [EVERY_PAGE, '/'].map(
    (source) => `{\n      source: ${quoted(source)},\n      has: ${has},\n    }`,
  );
}

/** Next runs no file that stands in the wrong folder, and says nothing. */
function checkPlaceOf(site: Site, ...names: string[]): void {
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

export function checkProxy(site: Site): void {
  checkPlaceOf(site, 'proxy', 'middleware');
  checkPlaceOf(site, 'instrumentation');
  const proxy = readProxyFile(site.root);
  if (!proxy) {
    if (site.app.prerendered || !site.config.languageUrls || !usesRuntime(site)) return;
    throw new Error(
      `There is no proxy.ts beside ${site.app.name}/, so no language URL would answer. Put it back, or set "languageUrls": false.`,
    );
  }
  if (proxy.hasOwnCode && (site.config.languageUrls || proxy.isOurs))
    return checkGuard(site, proxy);

  const hasManyAddresses = countAddresses(site) > MOST_ADDRESSES_AS_RULES;
  if (site.app.prerendered && !hasManyAddresses) return;
  const entries = [...new Set(placesSkipped(site, proxy).flatMap(entriesFor))];
  const reason = site.app.prerendered
    ? `must run for language URLs, as over ${MOST_ADDRESSES_AS_RULES} translated addresses are too many for rules.`
    : 'must run for every language URL, on every domain.';
  if (entries.length) addToMatcher(proxy, entries, reason);
}
