import { domainOf, languageUrl, linkTo, localeOnHost, splitUrl } from '../routing/addresses';
import {
  ownsDomain,
  prefixOf,
  withLng,
  withPrefix,
  type SplitUrl as Split,
} from '../routing/addresses';
import { addressing, config, isLocale, type Locale } from './settings';

// routing/addresses.ts, for this site.

/** Set by the proxy: the path and query that the visitor asked for, language included. */
export const LANGUAGE_URL_HEADER = 'x-language-url';

/** Next's `basePath`, for the URLs that Next does not build itself. */
export const BASE_PATH = process.env.I18N_BASE_PATH ?? '';

/** Puts `BASE_PATH` before a path of this site, and leaves a full URL alone. */
export const withBasePath = (href: string): string => (href[0] === '/' ? BASE_PATH + href : href);

/** A URL's language, and the route's own path, which is the one that code names. */
export type SplitUrl = Split<Locale>;

/** A language's own domain. In `dev` and in review builds none has one. */
export function originOf(locale: Locale | undefined): string | undefined {
  return process.env.I18N_DOMAINS === '0' ? undefined : domainOf(addressing, locale);
}

/** The language whose domain this is, or else the one that `"cleanUrls": "default"` gives a path. */
export function localeOfHost(host: string | null, path?: string): Locale | undefined {
  if (process.env.I18N_DOMAINS === '0' && process.env.I18N_DEFAULT_URLS === '0') return;
  return localeOnHost(addressing, host, path) as Locale | undefined;
}

/** `/sv/butik?a=1` gives `sv` and `/shop?a=1`. On a language's domain, give that language too. */
export function splitLocale(url: string, hostLocale?: Locale): SplitUrl {
  return splitUrl(addressing, url, hostLocale) as SplitUrl;
}

/** The route's own path, from Next's `usePathname`. In a prebuilt page that starts with its folder. */
export function routeOfPathname(pathname: string, urlLocale?: Locale): string {
  if (process.env.I18N_CLEAN_URLS === 'prebuilt') {
    const [, folder, ...rest] = pathname.split('/');
    if (isLocale(folder)) return `/${rest.join('/')}`;
  }
  return splitLocale(pathname, urlLocale).path;
}

/** A path of this site as a language URL. One that names its language keeps it. */
export function localizePath(url: string, current: Locale | undefined): string {
  return languageUrl(addressing, url, current);
}

/** Like `localizePath`, but a link to or from a language's own domain gets the right origin. */
export function hrefFor(url: string, current: Locale | undefined, mainOrigin?: string): string {
  return linkTo(addressing, url, current, mainOrigin);
}

/**
 * `hrefFor`, for a link that a visitor follows. With `"cleanUrls": "default"`, `/about` would send a
 * visitor on to the language that they chose. So a link to `/en/about` says `?lng=en`.
 */
export function linkFor(url: string, current: Locale | undefined, mainOrigin?: string): string {
  const href = hrefFor(url, current, mainOrigin);
  if (process.env.I18N_DEFAULT_REDIRECTS !== '1') return href;
  const { locale, path } = splitLocale(url);
  return locale && locale === localeOfHost(null, path) ? withLng(href, locale) : href;
}

/** Where a switch leads from the page at `path`. A clean URL stays one, if the choice has no domain. */
export function switchTarget({ locale, path }: SplitUrl, choice?: Locale, mainOrigin = ''): string {
  // In `/ar/ar/about`, a 404, the path would go on naming a language.
  while (splitLocale(path).locale) path = splitLocale(path).path;
  if (choice && (locale || originOf(choice))) {
    const target = hrefFor(localizePath(path, choice), locale, mainOrigin);
    // The front page is `/sv/` there. Any other path has kept its slash.
    const lacksSlash = process.env.I18N_TRAILING_SLASH === '1' && /^\/($|[?#])/.test(path);
    return lacksSlash ? target.replace(/\/?(?=$|[?#])/, '/') : target;
  }
  return originOf(locale) && mainOrigin ? mainOrigin + BASE_PATH + path : path;
}

/** The language and the route that the browser's address bar names. */
export const addressBar = (): SplitUrl =>
  splitLocale(location.pathname.slice(BASE_PATH.length) || '/', localeOfHost(location.host));

/** The language that the browser's address bar names. */
export const localeInAddressBar = (): Locale | undefined => addressBar().locale;

/** A browser asks for the manifest without cookies, so its address names the language. */
export function manifestPath(locale: Locale): string {
  const hasPrefix =
    config.languageUrls && !ownsDomain(addressing, locale) && locale !== localeOfHost(null);
  const prefix = hasPrefix ? prefixOf(addressing, locale) : '';
  return BASE_PATH + withPrefix(prefix, '/manifest.webmanifest');
}
