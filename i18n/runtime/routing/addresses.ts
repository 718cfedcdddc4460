import { translatePath, type Paths } from './paths';

// How a language is written into a URL, and read out of one. Links, the sitemap and `resolveUrl`
// all go through here. The tests of `process.env` let the bundler drop what a site does not use.

/** What an address with no language, such as `/about`, is. */
export type CleanUrls = 'visitor' | 'redirect' | 'default' | 'prebuilt';

/** The part of a site's settings that its addresses depend on. */
export interface Addressing {
  languageUrls: boolean;
  cleanUrls?: CleanUrls;
  fallback?: string;
  paths?: Paths;
  locales: Record<string, { origin?: string; keepsPrefix?: boolean; prefix?: string }>;
  basePath: string;
}

export interface SplitUrl<Locale = string> {
  locale?: Locale;
  /** The route's own path, which is the one that code names. */
  path: string;
}

/** The locale that a loosely spelt tag names: `ZH_cn` is `zh-CN`. */
export function localeNamed(locales: object, tag: string | null | undefined): string | undefined {
  const wanted = tag?.toLowerCase().replaceAll('_', '-');
  return Object.keys(locales).find((locale) => locale.toLowerCase() === wanted);
}

/** What a language's addresses start with: `/sv`, or `/de` for a `de-CH` that has that prefix. */
export function prefixOf(site: Addressing, locale: string): string {
  return `/${(process.env.I18N_PREFIXES !== '0' && site.locales[locale]?.prefix) || locale}`;
}

/** The locale that the first segment of a path names, by its prefix or by its tag. */
export function localeOfSegment(site: Addressing, segment: string | undefined): string | undefined {
  const byTag = localeNamed(site.locales, segment);
  if (process.env.I18N_PREFIXES === '0') return byTag;
  const prefix = `/${segment?.toLowerCase()}`;
  return byTag ?? Object.keys(site.locales).find((locale) => prefixOf(site, locale) === prefix);
}

/** With `"cleanUrls": "default"`, the language of a path with no prefix. An API follows its caller. */
export function defaultLocaleAt(site: Addressing, path = '/'): string | undefined {
  if (process.env.I18N_DEFAULT_URLS === '0' || site.cleanUrls !== 'default') return;
  return path.startsWith('/api/') ? undefined : site.fallback;
}

/** A language's own domain. */
export function domainOf(site: Addressing, locale: string | undefined): string | undefined {
  if (process.env.I18N_DOMAINS === '0') return;
  return locale ? site.locales[locale]?.origin : undefined;
}

/** Whether the addresses with no prefix on a language's domain are that language's. */
export const ownsDomain = (site: Addressing, locale: string): boolean =>
  Boolean(domainOf(site, locale)) && !site.locales[locale]!.keepsPrefix;

/** The languages whose domain this is. */
export function localesOfDomain(site: Addressing, host: string | null | undefined): string[] {
  if (process.env.I18N_DOMAINS === '0' || !host) return [];
  const withAndWithoutPort = [host.toLowerCase(), host.toLowerCase().replace(/:\d+$/, '')];
  return Object.keys(site.locales).filter((locale) =>
    withAndWithoutPort.some((name) => domainOf(site, locale)?.endsWith(`//${name}`)),
  );
}

function ownerOfDomain(site: Addressing, host: string | null | undefined) {
  if (process.env.I18N_DOMAINS === '0') return;
  return localesOfDomain(site, host).find((locale) => ownsDomain(site, locale));
}

/** The language of a path with no prefix on this host, if the URL alone decides that. */
export const localeOnHost = (site: Addressing, host: string | null | undefined, path?: string) =>
  ownerOfDomain(site, host) ?? defaultLocaleAt(site, path);

function translated(site: Addressing, locale: string, url: string, to: 'toAddress' | 'toRoute') {
  if (process.env.I18N_PATHS === '0' || !site.paths) return url;
  return translatePath(site.paths, locale, url, to);
}

/** `sv` and `a?b` in `/sv/a?b`. It takes all slashes between them, as `//a` would leave the site. */
const FIRST_SEGMENT_AND_REST = /^\/([^/?#]+)[/\\\s]*(.*)/s;

/** `/sv/butik` gives `sv` and `/butik`. */
export function splitPrefix(site: Addressing, url: string): { locale?: string; address: string } {
  const [, first, rest] = FIRST_SEGMENT_AND_REST.exec(url) ?? [];
  const locale = site.languageUrls ? localeOfSegment(site, first) : undefined;
  return { locale, address: locale ? `/${rest}` : url };
}

/** `/sv/butik?a=1` gives `sv` and `/shop?a=1`. On a language's domain, give that language too. */
export function splitUrl(site: Addressing, url: string, hostLocale?: string): SplitUrl {
  const { locale = hostLocale, address } = splitPrefix(site, url);
  return locale ? { locale, path: translated(site, locale, address, 'toRoute') } : { path: url };
}

/** `/sv` and `/?a=1` make `/sv?a=1`. */
export const withPrefix = (prefix: string, url: string): string =>
  prefix ? prefix + url.replace(/^\/(?=$|[?#])/, '') : url;

/** `/a?b=1#c` and `en` make `/a?b=1&lng=en#c`. */
export const withLng = (url: string, locale: string): string =>
  url.replace(/^[^#]*/, (start) => `${start}${start.includes('?') ? '&' : '?'}lng=${locale}`);

export const isOwnPath = (url: string): boolean => url.startsWith('/') && !url.startsWith('//');

/** A path of this site as a language URL. One that names its language keeps it. */
export function languageUrl(site: Addressing, url: string, current: string | undefined): string {
  if (!isOwnPath(url)) return url;
  const { locale = current, path } = splitUrl(site, url);
  if (!locale) return url;
  return withPrefix(prefixOf(site, locale), translated(site, locale, path, 'toAddress'));
}

/** Like `languageUrl`, but as a link is written: with another domain's origin, and no needless prefix. */
export function linkTo(site: Addressing, url: string, current?: string, mainOrigin?: string) {
  const prefixed = languageUrl(site, url, current);
  if (process.env.I18N_DOMAINS === '0' && process.env.I18N_DEFAULT_URLS === '0') return prefixed;
  const { locale, address } = splitPrefix(site, prefixed);
  if (!locale) return prefixed;

  const reachesMainHost = !domainOf(site, current) || mainOrigin;
  const isDefault = locale === defaultLocaleAt(site, address) && reachesMainHost;
  const path = ownsDomain(site, locale) || isDefault ? address : prefixed;
  if (domainOf(site, locale) === domainOf(site, current)) return path;
  const origin = domainOf(site, locale) ?? (domainOf(site, current) && mainOrigin);
  return origin ? origin + site.basePath + path : path;
}
