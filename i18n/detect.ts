import 'server-only';
import { cookies, headers } from 'next/headers';
import { getLanguageUrl, negotiate } from './runtime/entries/detect';
import { findLocale, LANGUAGE_COOKIE, publishedLocales, type Locale } from './settings';

export { getLanguageUrl };

type Detector = () => Promise<Locale | undefined>;

/**
 * The first answer wins. Add your own, such as the signed-in account's language, anywhere after
 * `fromUrl`: shared caches rely on a language URL deciding alone.
 */
export const detectors: Detector[] = [fromUrl, fromCookie, fromHeader];

/** The language that the URL or its host names. */
export async function fromUrl(): Promise<Locale | undefined> {
  return (await getLanguageUrl())?.locale;
}

/** The visitor's saved choice. */
export async function fromCookie(): Promise<Locale | undefined> {
  return findLocale((await cookies()).get(LANGUAGE_COOKIE)?.value);
}

/** The best fit for the browser's `Accept-Language`. */
export async function fromHeader(): Promise<Locale | undefined> {
  const header = (await headers()).get('accept-language');
  return header ? negotiate(header, publishedLocales) : undefined;
}
