import 'server-only';
import { cookies, headers } from 'next/headers';
import { cache } from 'react';
import { negotiate } from './routing/negotiate';
import { config, findLocale, LANGUAGE_COOKIE, publishedLocales, type Locale } from './settings';
import { LANGUAGE_URL_HEADER, splitLocale, type SplitUrl } from './urls';

type Detector = () => Promise<Locale | undefined>;

/**
 * The first answer wins. Add your own, such as the signed-in account's language, anywhere after
 * `fromUrl`: shared caches rely on a language URL deciding alone.
 */
export const detectors: Detector[] = [fromUrl, fromCookie, fromHeader];

/** The language URL that this request came by, as proxy.ts saw it. */
export const getLanguageUrl = cache(async (): Promise<SplitUrl | undefined> => {
  const url = config.languageUrls && (await headers()).get(LANGUAGE_URL_HEADER);
  const split = url ? splitLocale(url) : undefined;
  return split?.locale && split;
});

export async function fromUrl(): Promise<Locale | undefined> {
  return (await getLanguageUrl())?.locale;
}

export async function fromCookie(): Promise<Locale | undefined> {
  return findLocale((await cookies()).get(LANGUAGE_COOKIE)?.value);
}

export async function fromHeader(): Promise<Locale | undefined> {
  const header = (await headers()).get('accept-language');
  return header ? negotiate(header, publishedLocales) : undefined;
}
