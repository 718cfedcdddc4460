import { negotiate } from '../routing/negotiate';
import { FALLBACK_LOCALE, publishedLocales, type Locale } from './settings';

/**
 * The language that "Browser language" leads to, where the clean URL cannot be asked: with
 * `"default"` it has a language of its own, and with `"redirect"` Next may have cached an old answer.
 */
export function inPlaceOfCleanUrl(acceptLanguage: string): Locale | undefined {
  const kind = process.env.I18N_CLEAN_URLS;
  if (kind !== 'default' && kind !== 'redirect') return;
  return negotiate(acceptLanguage, publishedLocales) ?? FALLBACK_LOCALE;
}
