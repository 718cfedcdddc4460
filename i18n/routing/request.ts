import 'server-only';
import {
  workUnitAsyncStorage,
  type RequestStore,
} from 'next/dist/server/app-render/work-unit-async-storage.external';
import { headers } from 'next/headers';
import { notFound, unstable_rethrow } from 'next/navigation';
import { cache } from 'react';
import { config, findLocale, isLocale, type Locale } from '../settings';
import { BASE_PATH, LANGUAGE_URL_HEADER, localeOfHost, splitLocale, type SplitUrl } from '../urls';

/** Whether the pages stand under app/[locale]/. */
export const PRERENDERED = process.env.I18N_PRERENDERED === '1';

/**
 * The URL that the visitor asked for. It comes from Next's own record of the request, because
 * `redirect` cannot wait for it, and Next tells an action or a handler its URL in no other way.
 */
export function requestedUrl(): SplitUrl {
  const store: Partial<RequestStore> =
    (workUnitAsyncStorage.getStore() as RequestStore | undefined) ?? {};
  const { pathname = '/', search = '' } = store.url ?? {};
  const path = pathname.replace(new RegExp(`^${BASE_PATH}(/|$)`), '/') + search;
  // While a page is prerendered there is no request, only its `[locale]`.
  const segment = PRERENDERED
    ? findLocale(store.rootParams?.locale as string | undefined)
    : undefined;
  const locale = segment ?? localeOfHost(store.headers?.get('host') ?? null);
  return splitLocale((!PRERENDERED && store.headers?.get(LANGUAGE_URL_HEADER)) || path, locale);
}

let rootParams: Promise<object> | undefined;

/** The `[locale]` segment. Reading it, unlike a header, leaves the page free to be prerendered. */
async function localeSegment(): Promise<Locale | undefined> {
  if (process.env.I18N_PRERENDERED !== '1') return;
  const params: { locale?: () => Promise<unknown> } = await (rootParams ??=
    import('next/root-params'));
  try {
    const segment = await params.locale!();
    return segment === undefined || isLocale(segment) ? segment : notFound();
  } catch (error) {
    unstable_rethrow(error);
    if (!/Server Action|Route Handler/.test(String(error))) throw error;
  }
}

async function readLanguageUrl(): Promise<SplitUrl | undefined> {
  const locale = PRERENDERED && (await localeSegment());
  if (locale) return { ...requestedUrl(), locale };
  const request = await headers();
  if (process.env.NEXT_PHASE === 'phase-production-build' && !request.has('host'))
    throw new Error("force-static hides the visitor's language. Remove it, or pass a locale.");
  if (PRERENDERED) return requestedUrl();
  const url = config.languageUrls && request.get(LANGUAGE_URL_HEADER);
  if (url) return splitLocale(url);
  return localeOfHost(request.get('host')) && requestedUrl();
}

/** React's `cache`, except in cached code. There it would hide a read that Next must refuse. */
export function oncePerRequest<T>(read: () => Promise<T>): () => Promise<T> {
  const kept = cache(read);
  return () => (workUnitAsyncStorage.getStore()?.type === 'request' ? kept() : read());
}

/** The language URL that this request came by, if it came by one. */
export const getLanguageUrl = oncePerRequest(async (): Promise<SplitUrl | undefined> => {
  try {
    const url = await readLanguageUrl();
    return url?.locale && url;
  } catch (cause) {
    if (!/unstable_cache|use cache/.test(String(cause))) throw cause;
    const cure = 'Pass the locale in as an argument, and call createTranslation(ns, { locale }).';
    throw new Error(`Cached code is shared by all languages. ${cure}`, { cause });
  }
});
