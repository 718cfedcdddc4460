import LanguageDetector from 'i18next-browser-languagedetector';
import { nearest } from '../routing/nearest';
import { FALLBACK_LOCALE, findLocale, LANGUAGE_COOKIE, publishedLocales } from '../site/settings';
import type { Locale } from '../site/settings';
import type { Catalog } from '../messages/tree';
import { localeInAddressBar } from '../site/urls';
import { fetchCatalog } from './on-demand';

// With no caches it never writes the cookie.
const detector = new LanguageDetector(undefined, { lookupCookie: LANGUAGE_COOKIE, caches: [] });

export function cookieLocale(): Locale | undefined {
  return findLocale([detector.detect(['cookie'])].flat()[0]);
}

/** For the global error page, where the server cannot tell the language. The catalog may be missing. */
export async function loadErrorPage(): Promise<{ locale: Locale; catalog?: Catalog }> {
  const locale =
    localeInAddressBar() ??
    cookieLocale() ??
    nearest(navigator.languages, publishedLocales) ??
    FALLBACK_LOCALE;
  return { locale, catalog: await fetchCatalog(locale, 'error', 'live').catch(() => undefined) };
}
