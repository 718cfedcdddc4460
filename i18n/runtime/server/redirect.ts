import 'server-only';
import type { Route } from 'next';
import {
  permanentRedirect as nextPermanentRedirect,
  redirect as nextRedirect,
} from 'next/navigation';
import {
  currentHeader,
  currentRequest,
  isPlainFormAction,
  redirectAddsBasePath,
} from '../next-internals/request-store';
import { seeOther } from '../next-internals/see-other';
import { negotiate } from '../routing/negotiate';
import { FALLBACK_LOCALE, publishedLocales, type Locale } from '../site/settings';
import type { AskedSwitch, Href } from '../site/types';
import { BASE_PATH, linkFor, originOf, splitLocale, switchTarget } from '../site/urls';
import { isOwnPath, withPrefix } from '../routing/addresses';
import { encodeUrl } from '../routing/encode';
import { mainOrigin } from '../routing/origin';
import { isFormAnswer, PREBUILT, requestedUrl } from './request';

type HistoryStep = 'push' | 'replace';

function locationOf(href: string): Route {
  const needsBasePath = isOwnPath(href) && !redirectAddsBasePath();
  return encodeUrl(needsBasePath ? withPrefix(BASE_PATH, href) : href) as Route;
}

// Actions and pages each load this module, so the key is the process's.
const ASKED = Symbol.for('parlance.askedSwitch');
const request = () => currentRequest() as { [ASKED]?: AskedSwitch };

/**
 * "Browser language" is the clean URL, except where that cannot be asked: with `"default"` it has a
 * language of its own, and with `"redirect"` Next may have cached an old answer.
 */
function languageFor(choice: Locale | null | undefined): Locale | undefined {
  const kind = process.env.I18N_CLEAN_URLS;
  if (choice || (kind !== 'default' && kind !== 'redirect')) return choice ?? undefined;
  return negotiate(currentHeader('accept-language') ?? '', publishedLocales) ?? FALLBACK_LOCALE;
}

function inVisitorsLanguage(path: string): string {
  const [{ locale }, asked] = [requestedUrl(), request()[ASKED]];
  const keepsLanguage = !asked || !isOwnPath(path) || splitLocale(path).locale;
  if (keepsLanguage) return linkFor(path, locale, mainOrigin());
  return switchTarget({ locale, path }, languageFor(asked.choice), mainOrigin());
}

/** Next's `redirect`, keeping a visitor on a language URL if they came by one. */
export function redirect<T extends string>(path: Href<T>, type?: HistoryStep): never {
  nextRedirect(locationOf(inVisitorsLanguage(path)), type);
}

/** Next's `permanentRedirect`, keeping a visitor on a language URL if they came by one. */
export function permanentRedirect<T extends string>(path: Href<T>, type?: HistoryStep): never {
  nextPermanentRedirect(locationOf(inVisitorsLanguage(path)), type);
}

/** Whether the answer to an action would not be the page in this language. */
function needsNewRequest(choice: Locale | null | undefined): boolean {
  const [{ locale }, wanted] = [requestedUrl(), languageFor(choice)];
  // A prebuilt page is picked by the cookie that the request came with.
  return PREBUILT || Boolean(locale ? locale !== wanted : originOf(wanted));
}

const thisPageIn = (choice: Locale | null | undefined) =>
  locationOf(switchTarget(requestedUrl(), languageFor(choice), mainOrigin()));

/** In an action: redirects to this page's address in a language, if that is needed. */
export function redirectToLanguage(choice: Locale | undefined): void {
  // Back to the answer to a plain form would be the browser's error page.
  if (needsNewRequest(choice) || isPlainFormAction()) nextRedirect(thisPageIn(choice));
}

/** In an action: has this page shown in a language once the action has ended. It does not throw. */
export function showInLanguage(choice: Locale | undefined): void {
  request()[ASKED] = { choice: choice ?? null, at: Date.now() };
}

/** In the render after that action: redirects a plain form, and gives what the browser must do. */
export function followAskedSwitch(): AskedSwitch | undefined {
  const asked = request()[ASKED];
  if (asked && isFormAnswer()) seeOther(thisPageIn(asked.choice));
  return asked && needsNewRequest(asked.choice) ? asked : undefined;
}
