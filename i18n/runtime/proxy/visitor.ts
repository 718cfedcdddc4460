import type { NextRequest } from 'next/server';
import { isPayloadRequest } from '../next-internals/request-headers';
import { negotiate } from '../routing/negotiate';
import type { Visitor } from '../routing/types';
import { config, FALLBACK_LOCALE, findLocale, LANGUAGE_COOKIE } from '../site/settings';
import { publishedLocales, type Locale } from '../site/settings';
import { BASE_PATH, splitLocale } from '../site/urls';

// What the cookie and the headers say of a visitor's language.

const chosenIn = (request: NextRequest) => findLocale(request.cookies.get(LANGUAGE_COOKIE)?.value);
const askedIn = ({ headers }: Request) =>
  negotiate(headers.get('accept-language') ?? '', publishedLocales);

export const languageOf = (request: NextRequest): Locale =>
  chosenIn(request) ?? askedIn(request) ?? FALLBACK_LOCALE;

export const isRead = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD';

/** Who comes from one of the site's pages has seen its language, and has not asked for another. */
function comesFromTheSite({ headers }: Request): boolean {
  return isPayloadRequest(headers) || headers.get('referer')?.split('/')[2] === headers.get('host');
}

/** If such a page's own address led elsewhere, Next would prefetch it again without end. */
function isOnDefaultPage({ headers }: Request): boolean {
  if (!isPayloadRequest(headers)) return false;
  const referer = URL.parse(headers.get('referer') ?? '');
  return !splitLocale(referer?.pathname.slice(BASE_PATH.length) ?? '').locale;
}

export function visitorOf(request: NextRequest): Visitor | undefined {
  if (config.cleanUrls !== 'default' || config.localeDetection === false || !isRead(request))
    return;
  return {
    chosen: chosenIn(request),
    asksFor: comesFromTheSite(request) ? undefined : askedIn(request),
    wantsPage: request.headers.get('accept')?.includes('text/html'),
    isOnDefaultPage: isOnDefaultPage(request),
  };
}
