import { config, findLocale, type Locale } from './settings';

/** Set by proxy.ts: the path and query that the visitor asked for, language included. */
export const LANGUAGE_URL_HEADER = 'x-language-url';

/** Next's `basePath`, for the URLs that Next does not build itself. */
export const BASE_PATH = process.env.I18N_BASE_PATH ?? '';

export interface SplitUrl {
  locale?: Locale;
  path: string;
}

/** `/sv/about?a=1` gives `sv` and `/about?a=1`. */
export function splitLocale(url: string): SplitUrl {
  const [, tag, rest] = /^\/([^/?#]+)[/\\\s]*(.*)/s.exec(url) ?? [];
  const locale = config.languageUrls ? findLocale(tag) : undefined;
  // Exactly one leading slash: `//host` would leave the site.
  return locale ? { locale, path: `/${rest}` } : { path: url };
}

/** Puts a language before a path of this site. Any other URL comes back as it is. */
export function localizePath(path: string, locale: Locale | undefined): string {
  if (!locale || !/^\/(?!\/)/.test(path) || splitLocale(path).locale) return path;
  return `/${locale}${path.replace(/^\/(?=$|[?#])/, '')}`;
}

/** The language that the browser's address bar names. */
export const localeInAddressBar = (): Locale | undefined =>
  splitLocale(location.pathname.slice(BASE_PATH.length)).locale;

export function isPublicPath(path: string): boolean {
  const page = path.replace(/(.)\/$/, '$1');
  return config.publicPaths.some((entry) =>
    entry.endsWith('/*') ? page.startsWith(entry.slice(0, -1)) : page === entry,
  );
}
