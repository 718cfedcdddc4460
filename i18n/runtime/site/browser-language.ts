import { negotiate } from '../routing/negotiate';
import { FALLBACK_LOCALE, publishedLocales, type Locale } from './settings';

/**
 * "Browser language" leads to the clean URL. With `"cleanUrls": "default"` that has a language of its
 * own, so this gives the one to lead to.
 */
export function inPlaceOfCleanUrl(acceptLanguage: string): Locale | undefined {
  if (process.env.I18N_CLEAN_URLS !== 'default') return;
  return negotiate(acceptLanguage, publishedLocales) ?? FALLBACK_LOCALE;
}
