import LanguageDetector from 'i18next-browser-languagedetector';
import { findLocale, LANGUAGE_COOKIE, type Locale } from '../settings';

// For the global error page, where the server cannot tell us. With no caches it never writes the cookie.
const detector = new LanguageDetector(undefined, { lookupCookie: LANGUAGE_COOKIE, caches: [] });

export function cookieLocale(): Locale | undefined {
  return findLocale([detector.detect(['cookie'])].flat()[0]);
}
