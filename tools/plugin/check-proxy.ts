import path from 'node:path';
import { matchSource } from '../../i18n/runtime/next-internals/rules';
import { codeFolder, findModule } from '../files/site-folders';
import { importDeclarations } from '../source/imports';
import { readSource } from '../source/parse';
import { roleOf } from '../source/app-folder';
import {
  matchesAllVisitors,
  redirectsDefault,
  visitorEntries,
  type MatcherEntry,
} from './clean-urls';
import { countAddresses, MOST_ADDRESSES_AS_RULES } from './path-rules';
import { asCode, readProxyFile, widenMatcher, type ProxyFile } from './proxy-file';
import { onHost } from './rule-syntax';
import { cleanUrlsOf, homesOf, type LanguageHome, type Site } from './site';

import {
  EVERY_PAGE,
  firstSkipped,
  guardable,
  holesOf,
  homesSkipped,
  LANGUAGE_URLS,
  onThisHost,
  sampleOf,
  urlsIn,
  type Holds,
} from './matcher';

// A matcher must be a literal, so it cannot follow the config. This checks that it fits.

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
  // With a base path, Next compares a matcher such as `/(.*)` with `/base/`, and so skips `/base`.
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
  if (cleanUrls === 'visitor' || (cleanUrls === 'default' && !redirectsDefault(site.config)))
    return;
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
    !firstSkipped(site, proxy, ['/'], forHome) &&
    !firstSkipped(site, proxy, urls.map(sampleOf), holds)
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

/** Why the rules of next.config cannot serve the language URLs alone, if they cannot. */
function whyProxyRoutes(site: Site): string | undefined {
  if (!site.app.prerendered) return 'on every domain';
  if (homesOf(site).some(({ origin, prefix }) => origin && prefix))
    return 'as a language has "keepsPrefix"';
  if (countAddresses(site) > MOST_ADDRESSES_AS_RULES)
    return `as over ${MOST_ADDRESSES_AS_RULES} translated addresses are too many for rules`;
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

  const why = whyProxyRoutes(site);
  if (!why) return checkVisitors(site, proxy);
  const entries = homesSkipped(site, proxy).flatMap(entriesFor);
  const reason = `must run for every language URL, ${why}.`;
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
