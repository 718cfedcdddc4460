const ENTITIES: Record<string, string> = { amp: '&', apos: "'", quot: '"', lt: '<', gt: '>' };
/** Of an index, which may name itself. */
const MOST_FILES = 50;

export interface SitemapEntry {
  /** As the sitemap has it, with the site's public origin. */
  url: string;
  hasAlternates: boolean;
}

async function entriesIn(file: string, home: string) {
  const { pathname, search } = new URL(file);
  const response = await fetch(new URL(pathname + search, home), { redirect: 'manual' });
  const xml = response.ok ? await response.text() : '';
  const entries = Array.from(xml.matchAll(/<loc>\s*(\S*?)\s*<\/loc>\s*(<xhtml:link)?/g), (it) => ({
    url: it[1]!.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole),
    hasAlternates: Boolean(it[2]),
  }));
  return {
    entries: entries.filter(({ url }) => URL.canParse(url)),
    isIndex: xml.includes('<sitemapindex'),
  };
}

/** Every page in the sitemap of the server whose front page is `home`, through its index if it has one. */
export async function readSitemap(home: string): Promise<SitemapEntry[]> {
  const { entries, isIndex } = await entriesIn(`${home}/sitemap.xml`, home);
  if (!isIndex) return entries;
  const parts = entries.slice(0, MOST_FILES).map(({ url }) => entriesIn(url, home));
  return (await Promise.all(parts)).flatMap((it) => it.entries);
}

/** Pages of one kind share this: the first segment, and how many there are. */
export function kindOf(address: string): string {
  const segments = address.split('/').filter(Boolean);
  return `${segments[0]} ${segments.length}`;
}
