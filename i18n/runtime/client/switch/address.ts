import { nearest } from '../../routing/nearest';
import { config, FALLBACK_LOCALE, publishedLocales } from '../../site/settings';
import { addressBar, switchTarget, withBasePath } from '../../site/urls';
import { readChoice, tab, translatedSlugs, type Choice } from '../tab';
import { isOutdated } from './follow';

// Where a choice of language leads from the page that shows.

/** There "Browser language" cannot lead to the clean URL. See server/redirect.ts. */
const NEEDS_LANGUAGE_URL =
  process.env.I18N_CLEAN_URLS === 'default' || process.env.I18N_CLEAN_URLS === 'redirect';

export const isOnThisHost = (address: string): boolean => address[0] === '/';
export const urlOf = (address: string): string =>
  new URL(withBasePath(address), location.href).href;
const languageOf = (choice: Choice) =>
  choice ??
  (NEEDS_LANGUAGE_URL
    ? (nearest(navigator.languages, publishedLocales) ?? FALLBACK_LOCALE)
    : undefined);

/** Whether the page that shows is what this choice asks for. */
export function isIn(choice: Choice): boolean {
  const { locale, urlLocale } = tab.page;
  const wanted = languageOf(choice);
  return (
    !isOutdated() &&
    (wanted ? locale === wanted : !urlLocale) &&
    Boolean(urlLocale || readChoice() === choice)
  );
}

/** This page's address in another language. */
export function addressIn(choice: Choice): string {
  const here = addressBar();
  // In another site's frame a browser stores no cookie, and only a language URL can hold the choice.
  const needsUrl = config.languageUrls && readChoice() !== choice;
  const locale = here.locale ?? (needsUrl ? tab.page.locale : undefined);
  const wanted = languageOf(choice);
  const path = JSON.parse(translatedSlugs())[wanted!] ?? here.path;
  const target = switchTarget({ locale, path }, wanted, tab.page.mainOrigin);
  // `?lng=` would lead back to the language that it names.
  const query = location.search.replace(/([?&])lng=[^&]*&?/, '$1').replace(/[?&]$/, '');
  return target + (config.languageUrls ? query : location.search) + location.hash;
}
