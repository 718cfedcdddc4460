import 'server-only';
import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { cache } from 'react';
import { currentHeader, currentLocaleParam, currentUrl } from '../next-internals/request-store';
import {
  readLocaleParam,
  isCachedCode,
  isListingPages,
  isLiveRequest,
} from '../next-internals/request-store';
import { config, findLocale, isLocale, type Locale } from '../site/settings';
import {
  BASE_PATH,
  LANGUAGE_URL_HEADER,
  localeOfHost,
  splitLocale,
  type SplitUrl,
} from '../site/urls';

/** Whether the pages stand under app/[locale]/. */
export const PRERENDERED = process.env.I18N_PRERENDERED === '1';
/** Whether a rewrite picks that folder by the cookie, and no address names it. */
export const PREBUILT = process.env.I18N_CLEAN_URLS === 'prebuilt';

function withoutBasePath(url: string): string {
  const rest = url.slice(BASE_PATH.length);
  const hasBasePath = url.startsWith(BASE_PATH) && /^($|[/?])/.test(rest);
  if (!hasBasePath) return url;
  return rest.startsWith('/') ? rest : `/${rest}`;
}

/** The language and the route that the visitor asked for. It tells Next of no read of the request. */
export function requestedUrl(): SplitUrl {
  const fromProxy = !PRERENDERED && config.languageUrls && currentHeader(LANGUAGE_URL_HEADER);
  const url = fromProxy || withoutBasePath(currentUrl());
  const folderLocale = PRERENDERED && !PREBUILT ? findLocale(currentLocaleParam()) : undefined;
  return splitLocale(url, folderLocale ?? localeOfHost(currentHeader('host'), url));
}

/** The `[locale]` folder. Reading it, unlike a header, leaves the page free to be prerendered. */
export async function localeOfFolder(): Promise<Locale | undefined> {
  if (!PRERENDERED) return;
  const folder = await readLocaleParam();
  if (folder === undefined || isLocale(folder)) return folder;
  notFound();
}

/** Has Next render this page on request, and stops if the page forbids that. */
async function waitForRequest(): Promise<void> {
  const hasRequest = (await headers()).has('host');
  if (!hasRequest && process.env.NEXT_PHASE === 'phase-production-build')
    throw new Error("force-static hides the visitor's language. Remove it, or pass a locale.");
}

async function readLanguageUrl(): Promise<SplitUrl | undefined> {
  if (PREBUILT) return;
  const locale = await localeOfFolder();
  if (locale) return { ...requestedUrl(), locale };
  await waitForRequest();
  const url = requestedUrl();
  return url.locale ? url : undefined;
}

/** React's `cache`, except in cached code. There it would hide a read that Next must refuse. */
export function oncePerRequest<T>(read: () => Promise<T>): () => Promise<T> {
  const kept = cache(read);
  return () => (isLiveRequest() ? kept() : read().catch(explain));
}

function explain(cause: Error): never {
  if (isListingPages()) {
    const cure =
      'Call createTranslation(ns, { locale }) there. For a translated alt, export one image, and give openGraph.images in generateMetadata.';
    throw new Error(
      `generateStaticParams and generateImageMetadata run in the build, with no visitor. ${cure}`,
      { cause },
    );
  }
  if (!isCachedCode()) throw cause;
  const cure = 'Pass the locale in as an argument, and call createTranslation(ns, { locale }).';
  throw new Error(`Cached code is shared by all languages. ${cure}`, { cause });
}

/** The language URL that this request came by, if it came by one. */
export const getLanguageUrl: () => Promise<SplitUrl | undefined> = oncePerRequest(readLanguageUrl);

/** Whether this page answers a form that was sent with no JavaScript. Back cannot return to such a page. */
export const isFormAnswer = (): boolean =>
  isLiveRequest() && Boolean(currentHeader('content-type')) && !currentHeader('next-action');
