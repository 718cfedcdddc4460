import type { Route } from 'next';
import { config, FALLBACK_LOCALE, supportedLocales } from '../../site/settings';
import { addressBar } from '../../site/urls';
import { page, readChoice } from './page';

import { addressIn, isOnThisHost } from './address';

const MOST_PREFETCHED = 6;
export const prefetched = new Set<string>();

/** Fetches the prerendered page in the languages that the visitor is likeliest to choose. */
export function prefetchLanguages(): void {
  const { locale } = addressBar();
  if (!locale) return;
  const isRead = (tag: string) => navigator.languages.some((it) => it.startsWith(tag.slice(0, 2)));
  // Until the cookie has changed, the default language's address would only lead back here.
  const leadsBack = (tag: string) =>
    config.cleanUrls === 'default' && tag === FALLBACK_LOCALE && (readChoice() ?? tag) !== tag;
  const others = supportedLocales.filter((tag) => tag !== locale && !leadsBack(tag));
  const likely = [...others.filter(isRead), ...others.filter((tag) => !isRead(tag))];
  for (const address of likely.slice(0, MOST_PREFETCHED).map(addressIn).filter(isOnThisHost)) {
    prefetched.add(address);
    page.router.prefetch(address as Route);
  }
}
