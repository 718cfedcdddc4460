import { translatePath } from './routing/paths';
import { config, findLocale, publishedLocales, type Locale } from './settings';

/** Set by the proxy: the path and query that the visitor asked for, language included. */
export const LANGUAGE_URL_HEADER = 'x-language-url';

/** Next's `basePath`, for the URLs that Next does not build itself. */
export const BASE_PATH = process.env.I18N_BASE_PATH ?? '';

export interface SplitUrl {
  locale?: Locale;
  /** The route's own path, which is the one that code names. */
  path: string;
}

// The plugin sets these variables, and the bundler then drops the code that a site does not use.

const translated = (url: string, locale: Locale, back?: boolean) =>
  process.env.I18N_PATHS === '0' ? url : translatePath(config.paths, locale, url, back);

/** A language's own domain. In `dev` and in review builds none has one. */
export const originOf = (locale: Locale | undefined): string | undefined =>
  process.env.I18N_DOMAINS === '0' ? undefined : locale && config.locales[locale]?.origin;

export function localeOfHost(host: string | null): Locale | undefined {
  if (process.env.I18N_DOMAINS === '0') return;
  const names = [host, host?.replace(/:\d+$/, '')].map((name) => name?.toLowerCase());
  return publishedLocales.find((locale) => names.includes(originOf(locale)?.split('//')[1] ?? '/'));
}

/** `/sv/butik?a=1` gives `sv` and `/shop?a=1`. On a language's domain, give that language too. */
export function splitLocale(url: string, hostLocale?: Locale): SplitUrl {
  const [, tag, rest] = /^\/([^/?#]+)[/\\\s]*(.*)/s.exec(url) ?? [];
  const named = config.languageUrls ? findLocale(tag) : undefined;
  const locale = named ?? hostLocale;
  // Exactly one leading slash: `//host` would leave the site.
  return locale
    ? { locale, path: translated(named ? `/${rest}` : url, locale, true) }
    : { path: url };
}

/** A path of this site as a language URL. One that names its language keeps it. */
export function localizePath(url: string, current: Locale | undefined): string {
  if (!/^\/(?!\/)/.test(url)) return url;
  const { locale = current, path } = splitLocale(url);
  return locale ? `/${locale}${translated(path, locale).replace(/^\/(?=$|[?#])/, '')}` : url;
}

/** Like `localizePath`, but a link to or from a language's own domain gets the right origin. */
export function hrefFor(url: string, current: Locale | undefined, mainOrigin?: string): string {
  const prefixed = localizePath(url, current);
  if (process.env.I18N_DOMAINS === '0') return prefixed;
  const { locale } = splitLocale(prefixed);
  if (!locale) return prefixed;
  const path = originOf(locale) ? prefixed.replace(/^\/[\w-]+\/?/, '/') : prefixed;
  const origin = locale !== current && (originOf(locale) ?? (originOf(current) && mainOrigin));
  return origin ? origin + BASE_PATH + path : path;
}

/** Where a switch leads from the page at `path`. A clean URL stays one, if the choice has no domain. */
export function switchTarget({ locale, path }: SplitUrl, choice?: Locale, mainOrigin = ''): string {
  if (choice && (locale || originOf(choice)))
    return hrefFor(localizePath(path, choice), locale, mainOrigin);
  return originOf(locale) && mainOrigin ? mainOrigin + BASE_PATH + path : path;
}

/** The language and the route that the browser's address bar names. */
export const addressBar = (): SplitUrl =>
  splitLocale(location.pathname.slice(BASE_PATH.length) || '/', localeOfHost(location.host));

export const localeInAddressBar = (): Locale | undefined => addressBar().locale;

/** A browser asks for the manifest without cookies, so its address names the language. */
export function manifestPath(locale: Locale): string {
  const named = config.languageUrls && !originOf(locale) ? locale : undefined;
  return BASE_PATH + localizePath('/manifest.webmanifest', named);
}

export function isPublicPath(path: string): boolean {
  const page = path.replace(/(.)\/$/, '$1');
  return config.publicPaths.some((entry) =>
    entry.endsWith('/*') ? page.startsWith(entry.slice(0, -1)) : page === entry,
  );
}
