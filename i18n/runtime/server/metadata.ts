import 'server-only';
import type { Metadata, MetadataRoute, ResolvingMetadata, Route } from 'next';
import { permanentRedirect } from 'next/navigation';
import { ownsDomain } from '../routing/addresses';
import { chainOf } from '../routing/locale-chain';
import { fromUrl } from '#site/detect';
import { encodePath, encodeUrl } from '../routing/encode';
import { siteOrigin } from '../routing/origin';
import { matchPattern, segmentsOf } from '../routing/patterns';
import { isListed } from '../routing/public-paths';
import { localeOfFolder, requestedUrl } from './request';
import { hreflangsOf, openGraphCode } from '../routing/search-codes';
import { getLocale } from './locale';
import { config, dirOf, FALLBACK_LOCALE, isLocale, publishedLocales } from '../site/settings';
import { addressing, supportedLocales, type Direction, type Locale } from '../site/settings';
import {
  BASE_PATH,
  hrefFor,
  localizePath,
  manifestPath,
  originOf,
  splitLocale,
} from '../site/urls';

/** A page's path in each language that it exists in: `{ en: '/blog/hello', sv: '/blog/hej' }`. */
export type Versions = Partial<Record<Locale | (string & {}), string>>;

const everywhere = (path: string): Versions =>
  Object.fromEntries(publishedLocales.map((locale) => [locale, path]));

function pick(versions: Versions, locale: string): { locale: string; path: string } {
  const language = [...chainOf(config, locale), ...Object.keys(versions)].find(
    (it) => versions[it],
  );
  if (!language) throw new Error('This page has no version in any language.');
  return { locale: language, path: versions[language]! };
}

/** The version to show this visitor: their language's, or the next in its chain. */
export async function bestVersion(
  versions: Versions,
): Promise<{ locale: string; path: string; dir: Direction }> {
  const best = pick(versions, await getLocale());
  return { ...best, dir: isLocale(best.locale) ? dirOf(best.locale) : 'ltr' };
}

/** A path's full URL, on `SITE_URL` or on its language's domain. With neither, it has no origin. */
export function absoluteUrl(path: string, locale?: Locale): string {
  const prefixed = localizePath(encodeUrl(path).replace(/#$/, '%23'), locale);
  const named = splitLocale(prefixed).locale;
  const url =
    (originOf(named) ?? siteOrigin() ?? '') +
    BASE_PATH +
    (named ? hrefFor(prefixed, named) : prefixed);
  // As Next would redirect it: a file never ends in a slash.
  return url.replace(/^([^?#]*?)\/?(?=$|[?#])/, (_, start: string) =>
    process.env.I18N_TRAILING_SLASH === '1' && !/\/\/.*\/.*\.\w+$/.test(start)
      ? `${start}/`
      : start,
  );
}

/** A page's address in each language. The clean URL, which negotiates, is the default. */
export function languageLinks(page: string | Versions): Record<string, string> | undefined {
  if (!config.languageUrls || !siteOrigin()) return;
  const versions = typeof page === 'string' ? everywhere(page) : page;
  const locales = publishedLocales.filter((locale) => versions[locale]);
  const links = locales.flatMap((locale) =>
    hreflangsOf(locale, locales).map((code) => [
      code,
      absoluteUrl(encodePath(versions[locale]!), locale),
    ]),
  );
  return { ...Object.fromEntries(links), 'x-default': defaultUrl(versions) };
}

function defaultUrl(versions: Versions): string {
  const { locale, path } = pick(versions, FALLBACK_LOCALE);
  // No clean URL is left where the addresses with no prefix on SITE_URL are a language's own.
  const hasNone =
    config.cleanUrls === 'default' || publishedLocales.some((it) => originOf(it) === siteOrigin());
  return absoluteUrl(encodePath(path), hasNone && isLocale(locale) ? locale : undefined);
}

/** A page's entries for app/sitemap.ts: one for each language that it exists in. */
export function sitemapEntries(page: string | Versions): MetadataRoute.Sitemap {
  if (!siteOrigin()) return [];
  const versions = typeof page === 'string' ? everywhere(page) : page;
  const languages = languageLinks(versions);
  if (!languages) return [{ url: defaultUrl(versions) }];
  // A sitemap lists no address that only redirects.
  const isPage = (code: string) =>
    code !== 'x-default' || process.env.I18N_CLEAN_URLS !== 'redirect';
  const urls = Object.entries(languages).flatMap(([code, url]) => (isPage(code) ? url : []));
  return [...new Set(urls)].map((url) => ({ url, alternates: { languages } }));
}

/** The language that the address of a share image must name, if any. */
async function languageOfImages(): Promise<Locale | undefined> {
  const locale = await getLocale();
  const isNeeded =
    process.env.I18N_SHARE_IMAGES === '1' && config.languageUrls && !ownsDomain(addressing, locale);
  return isNeeded ? locale : undefined;
}

/** For the root layout. Next puts it before the address of an `opengraph-image` file. */
export async function metadataBase(): Promise<URL | undefined> {
  const origin = originOf(await getLocale()) ?? siteOrigin();
  if (!origin) return;
  // In its language's folder, an image has that in its address already. But Next gives only some
  // images the base path, so a server that has one needs the long form, which serves both kinds.
  const isWhole = process.env.I18N_EXPORT === '1' || (!BASE_PATH && (await localeOfFolder()));
  const language = isWhole ? undefined : await languageOfImages();
  return new URL(language ? absoluteUrl('/', language) : origin);
}

/** Tells the switcher the page's path in each language, if they differ. */
function switcherHint(path: string, versions: Versions): Metadata['other'] {
  const paths = supportedLocales.map((it) => [it, encodePath(pick(versions, it).path)]);
  const differ = paths.some(([, other]) => other !== encodePath(path));
  return differ ? { 'language-paths': JSON.stringify(Object.fromEntries(paths)) } : {};
}

/** A page's `openGraph` replaces its layouts', and with it the image from a folder above. */
function folderImage(path: string, language?: Locale): Metadata['openGraph'] {
  const images: [folder: string, name: string][] = JSON.parse(
    process.env.I18N_FOLDER_IMAGES ?? '[]',
  );
  const segments = segmentsOf(encodePath(path).split('?')[0]!);
  for (const [folder, name] of images) {
    const above = segments.slice(
      0,
      folder.includes('[...') ? undefined : segmentsOf(folder).length,
    );
    if (!matchPattern(folder, above.join('/'))) continue;
    const address = ['', ...above, name].join('/');
    return { images: language ? absoluteUrl(address, language) : BASE_PATH + address };
  }
}

/** The canonical link and `hreflang` of a page, if `publicPaths` lists it. */
export async function searchLinks(path: string, versions = everywhere(path), pattern?: string) {
  if (!isListed(config.publicPaths, path, pattern) || !siteOrigin()) return;
  const shown = pick(versions, await getLocale());
  const canonical =
    (await fromUrl()) && isLocale(shown.locale)
      ? absoluteUrl(encodePath(shown.path), shown.locale)
      : defaultUrl(versions);
  return { canonical, languages: languageLinks(versions) };
}

interface PageOptions {
  /** `generateMetadata`'s second argument. With it the page keeps its layouts' Open Graph tags. */
  parent?: ResolvingMetadata;
  /** For a page whose slug is translated, or that some languages lack. */
  versions?: Versions;
}

/** A page's metadata. If `publicPaths` lists the page, this adds what search engines need. */
export async function pageMetadata(
  path: string,
  metadata: Metadata,
  { parent, versions }: PageOptions = {},
): Promise<Metadata> {
  const [urlLocale, locale] = [await fromUrl(), await getLocale()];
  const shown = versions ? pick(versions, locale) : { locale, path };
  if (versions) {
    if (urlLocale && encodePath(shown.path) !== encodePath(path)) {
      const query = /\?.*/.exec(requestedUrl().path)?.[0] ?? '';
      permanentRedirect((hrefFor(encodePath(shown.path), urlLocale) + query) as Route);
    }
    metadata = { ...metadata, other: { ...switcherHint(path, versions), ...metadata.other } };
  }
  if (process.env.I18N_MANIFEST === '1') metadata = { manifest: manifestPath(locale), ...metadata };
  const all = versions ?? everywhere(path);
  const links = await searchLinks(path, all);
  if (!links) return metadata;

  const code = openGraphCode(shown.locale);
  const codes = publishedLocales.filter((it) => config.languageUrls && all[it]).map(openGraphCode);
  const inherited = parent ? (await parent).openGraph : folderImage(path, await languageOfImages());
  return {
    ...metadata,
    alternates: { ...links, ...metadata.alternates },
    openGraph: {
      ...(inherited as Metadata['openGraph']),
      url: links.canonical,
      locale: code,
      alternateLocale: [...new Set(codes)].filter((other) => other !== code),
      ...metadata.openGraph,
    },
  };
}
