import { defaultLocaleAt, splitPrefix } from '../../i18n/runtime/routing/addresses';
import { kindOf, readSitemap } from '../browse/sitemap';
import { addressing } from './fixtures';

export interface Entry {
  /** The page on the server under test. */
  url: string;
  locale?: string;
  kind: string;
  hasAlternates: boolean;
}

/** The pages in the sitemap of the server under test. */
export async function sitemapOf(home: string): Promise<Entry[]> {
  return (await readSitemap(home)).map(({ url: listed, hasAlternates }) => {
    const { pathname, search } = new URL(listed);
    const url = new URL(pathname + search, home).href;
    const split = splitPrefix(addressing, url.slice(home.length));
    const locale = split.locale ?? defaultLocaleAt(addressing);
    return { url, locale, kind: kindOf(split.address), hasAlternates };
  });
}

/** The first and last page of each kind, in each language. */
export function sample(entries: Entry[]): Entry[] {
  const [first, last] = [entries.toReversed(), entries].map((list) => [
    ...new Map(list.map((entry) => [`${entry.locale} ${entry.kind}`, entry])).values(),
  ]);
  return [...new Set([...first!.reverse(), ...last!])];
}
