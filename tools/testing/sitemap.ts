import { defaultLocaleAt, splitPrefix } from '../../i18n/runtime/routing/addresses';
import { addressing } from './fixtures';

export interface Entry {
  /** The page on the server under test. */
  url: string;
  locale?: string;
  /** Pages of one kind share this: the first segment, and how many there are. */
  kind: string;
  hasAlternates: boolean;
}

export const unescapeXml = (text: string): string =>
  text.replace(/&apos;|&#x27;/g, "'").replaceAll('&amp;', '&');

/** Every page in the sitemap of the site at `base`, through its index if it has one. */
export async function readSitemap(base: string, file = `${base}/sitemap.xml`): Promise<Entry[]> {
  const xml = await (await fetch(file)).text();
  const entries = Array.from(
    xml.matchAll(/<loc>(.*?)<\/loc>\s*(<xhtml:link)?/g),
    (match): Entry => {
      const { pathname, search } = new URL(unescapeXml(match[1]!));
      const url = new URL(pathname + search, base).href;
      const { locale = defaultLocaleAt(addressing), address } = splitPrefix(
        addressing,
        url.slice(base.length),
      );
      const segments = address.split('/').filter(Boolean);
      return { url, locale, kind: `${segments[0]} ${segments.length}`, hasAlternates: !!match[2] };
    },
  );
  if (!xml.includes('<sitemapindex')) return entries;
  return (await Promise.all(entries.map(({ url }) => readSitemap(base, url)))).flat();
}

/** The first and last page of each kind, in each language. */
export function sample(entries: Entry[]): Entry[] {
  const [first, last] = [entries.toReversed(), entries].map((list) => [
    ...new Map(list.map((entry) => [`${entry.locale} ${entry.kind}`, entry])).values(),
  ]);
  return [...new Set([...first!.reverse(), ...last!])];
}
