import { inPlaceOfCleanUrl } from '../../site/browser-language';
import { config } from '../../site/settings';
import { addressBar, switchTarget, withBasePath } from '../../site/urls';
import { isOutdated, page, readChoice, translatedSlugs, type Choice } from './page';

// Where a choice of language leads from the page that shows.

export const isOnThisHost = (address: string): boolean => address[0] === '/';
export const urlOf = (address: string): string =>
  new URL(withBasePath(address), location.href).href;
const languageOf = (choice: Choice) => choice ?? inPlaceOfCleanUrl(navigator.languages.join());

/** Whether the page that shows is what this choice asks for. */
export function isIn(choice: Choice): boolean {
  const { locale, urlLocale } = page.state;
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
  const locale = here.locale ?? (needsUrl ? page.state.locale : undefined);
  const wanted = languageOf(choice);
  const path = JSON.parse(translatedSlugs())[wanted!] ?? here.path;
  const target = switchTarget({ locale, path }, wanted, page.state.mainOrigin);
  return target + location.search + location.hash;
}
