import { translatePath, type Paths } from './paths';

// How a language is written into a URL, and read out of one. Links, the sitemap and `resolveUrl`
// all go through here. The tests of `process.env` let the bundler drop what a site does not use.

/** The part of a site's settings that its addresses depend on. */
export interface Addressing {
  languageUrls: boolean;
  paths?: Paths;
  locales: Record<string, { origin?: string }>;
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

/** A language's own domain. */
export function domainOf(site: Addressing, locale: string | undefined): string | undefined {
  if (process.env.I18N_DOMAINS === '0') return;
  return locale && site.locales[locale]?.origin;
}

export function localeOnHost(site: Addressing, host: string | null | undefined) {
  if (process.env.I18N_DOMAINS === '0' || !host) return;
  const withAndWithoutPort = [host.toLowerCase(), host.toLowerCase().replace(/:\d+$/, '')];
  return Object.keys(site.locales).find((locale) =>
    withAndWithoutPort.some((name) => domainOf(site, locale)?.endsWith(`//${name}`)),
  );
}

function translated(site: Addressing, locale: string, url: string, to: 'toAddress' | 'toRoute') {
  if (process.env.I18N_PATHS === '0' || !site.paths) return url;
  return translatePath(site.paths, locale, url, to);
}

/** `sv` and `a?b` in `/sv/a?b`. It takes all slashes between them, as `//a` would leave the site. */
const FIRST_SEGMENT_AND_REST = /^\/([^/?#]+)[/\\\s]*(.*)/s;

/** `/sv/butik` gives `sv` and `/butik`. */
export function splitPrefix(site: Addressing, url: string): { locale?: string; address: string } {
  const [, first, rest] = FIRST_SEGMENT_AND_REST.exec(url) ?? [];
  const locale = site.languageUrls ? localeNamed(site.locales, first) : undefined;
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

export const isOwnPath = (url: string): boolean => url.startsWith('/') && !url.startsWith('//');

/** A path of this site as a language URL. One that names its language keeps it. */
export function languageUrl(site: Addressing, url: string, current: string | undefined): string {
  if (!isOwnPath(url)) return url;
  const { locale = current, path } = splitUrl(site, url);
  return locale ? withPrefix(`/${locale}`, translated(site, locale, path, 'toAddress')) : url;
}

/** Like `languageUrl`, but a link to or from a language's own domain gets the right origin. */
export function linkTo(site: Addressing, url: string, current?: string, mainOrigin?: string) {
  const prefixed = languageUrl(site, url, current);
  if (process.env.I18N_DOMAINS === '0') return prefixed;
  const { locale, address } = splitPrefix(site, prefixed);
  if (!locale) return prefixed;

  const path = domainOf(site, locale) ? address : prefixed;
  if (locale === current) return path;
  const origin = domainOf(site, locale) ?? (domainOf(site, current) && mainOrigin);
  return origin ? origin + site.basePath + path : path;
}
