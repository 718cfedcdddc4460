import 'server-only';
import type { Route } from 'next';
import {
  permanentRedirect as nextPermanentRedirect,
  redirect as nextRedirect,
} from 'next/navigation';
import {
  currentHeader,
  isPlainFormAction,
  redirectAddsBasePath,
} from '../next-internals/request-store';
import { inPlaceOfCleanUrl } from '../site/browser-language';
import type { Locale } from '../site/settings';
import type { Href } from '../site/types';
import { BASE_PATH, hrefFor, originOf, switchTarget } from '../site/urls';
import { isOwnPath, withPrefix } from '../routing/addresses';
import { encodeUrl } from '../routing/encode';
import { mainOrigin } from '../routing/origin';
import { PREBUILT, requestedUrl } from './request';

type HistoryStep = 'push' | 'replace';

function locationOf(href: string): Route {
  const needsBasePath = isOwnPath(href) && !redirectAddsBasePath();
  return encodeUrl(needsBasePath ? withPrefix(BASE_PATH, href) : href) as Route;
}

const inVisitorsLanguage = (path: string) => hrefFor(path, requestedUrl().locale, mainOrigin());

/** To an address that has its language already, or is meant to have none. */
export function redirectToHref(href: string): never {
  nextRedirect(locationOf(href));
}

/** Next's `redirect`, keeping a visitor on a language URL if they came by one. */
export function redirect<T extends string>(path: Href<T>, type?: HistoryStep): never {
  nextRedirect(locationOf(inVisitorsLanguage(path)), type);
}

/** Next's `permanentRedirect`, keeping a visitor on a language URL if they came by one. */
export function permanentRedirect<T extends string>(path: Href<T>, type?: HistoryStep): never {
  nextPermanentRedirect(locationOf(inVisitorsLanguage(path)), type);
}

/** In an action: redirects to this page's address in a language, if that is needed. */
export function redirectToLanguage(choice: Locale | undefined): void {
  const url = requestedUrl();
  const locale = choice ?? inPlaceOfCleanUrl(currentHeader('accept-language') ?? '');
  const moves = url.locale ? url.locale !== locale : originOf(locale);
  // The action's own answer would be the prebuilt page of the old cookie. And Back to the answer to a
  // plain form would be the browser's error page.
  if (moves || PREBUILT || isPlainFormAction())
    redirectToHref(switchTarget(url, locale, mainOrigin()));
}
