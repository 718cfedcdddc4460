import 'server-only';
import type { Metadata } from 'next';
import { fromUrl } from './detect';
import { getLocale } from './server';
import { config, publishedLocales, type Locale } from './settings';
import { BASE_PATH, isPublicPath, localizePath } from './urls';

let warned = false;

/** Never the `Host` header: a visitor writes that, and a cache would keep it. */
function siteOrigin(): string {
  const address = process.env.SITE_URL;
  if (address && /^https?:\/\//.test(address) && URL.canParse(address))
    return new URL(address).origin;
  if (!warned && (address || process.env.NODE_ENV === 'production')) {
    const found = address ? `is "${address}"` : 'is not set';
    console.warn(
      `SITE_URL ${found}, so search engines get links to localhost. Set it like https://example.com.`,
    );
    warned = true;
  }
  return `http://localhost:${process.env.PORT ?? 3000}`;
}

export const absoluteUrl = (path: string, locale?: Locale): string =>
  (siteOrigin() + BASE_PATH + localizePath(path, locale)).replace(/\/$/, '');

/** A page's address in each language. The clean URL, which negotiates, is the default. */
export function languageLinks(path: string): Record<string, string> | undefined {
  if (!config.languageUrls) return;
  const links = publishedLocales.map((locale) => [locale, absoluteUrl(path, locale)]);
  return { ...Object.fromEntries(links), 'x-default': absoluteUrl(path) };
}

// Open Graph wants language_REGION.
const openGraphLocales = new Map(
  publishedLocales.map((locale) => {
    const { language, region } = new Intl.Locale(locale).maximize();
    return [locale, region ? `${language}_${region}` : language];
  }),
);

/** A page's metadata. If `publicPaths` lists the page, this adds what search engines need. */
export async function pageMetadata(path: string, metadata: Metadata): Promise<Metadata> {
  if (!isPublicPath(path)) return metadata;
  const url = absoluteUrl(path, await fromUrl());
  const locale = openGraphLocales.get(await getLocale());
  const others = [...openGraphLocales.values()].filter((other) => other !== locale);
  return {
    ...metadata,
    alternates: { canonical: url, languages: languageLinks(path), ...metadata.alternates },
    openGraph: {
      url,
      locale,
      alternateLocale: config.languageUrls ? others : [],
      ...metadata.openGraph,
    },
  };
}
