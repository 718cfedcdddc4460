import type { MetadataRoute } from 'next';
import { toSitemapXml } from '../next-internals/sitemap-xml';
import { domainOf, localesOfDomain } from '../routing/addresses';
import { addressing, publishedLocales } from '../site/settings';
import { BASE_PATH, originOf } from '../site/urls';
import { siteOrigin } from '../routing/origin';
import { VARY_BY_QUERY } from '../routing/sharing';

// What search engines take in one file. A little of the 50 MB is left for its first lines.
const MAX_URLS = 50_000;
const MAX_BYTES = 49_000_000;

/** The origin that the config or `SITE_URL` gives for a `Host` header. With neither, it is empty. */
export const originOfHost = (host: string | null): string =>
  domainOf(addressing, localesOfDomain(addressing, host)[0]) ?? siteOrigin() ?? '';

function split(entries: MetadataRoute.Sitemap): MetadataRoute.Sitemap[] {
  const frame = Buffer.byteLength(toSitemapXml([]));
  const parts: MetadataRoute.Sitemap[] = [[]];
  let bytes = 0;
  for (const entry of entries) {
    const size = Buffer.byteLength(toSitemapXml([entry])) - frame;
    const isFull = parts.at(-1)!.length === MAX_URLS || bytes + size > MAX_BYTES;
    if (isFull) parts.push([]);
    bytes = isFull ? size : bytes + size;
    parts.at(-1)!.push(entry);
  }
  return parts;
}

/** One host's share of the sitemap. If that is too large for a file, an index of `?part=1` and on. */
export function sitemapResponse(entries: MetadataRoute.Sitemap, request: Request): Response {
  const origin = originOfHost(request.headers.get('host'));
  const domains = publishedLocales.map(originOf);
  const homeOf = (url: string) =>
    domains.find((it) => `${url}/`.startsWith(`${it}/`)) ?? siteOrigin();
  const own = entries.filter(({ url }) => homeOf(url) === origin);
  const parts = split([...new Map(own.map((entry) => [entry.url, entry])).values()]);

  const headers = {
    'Content-Type': 'application/xml',
    'Cache-Control': 'public, no-cache',
    ...VARY_BY_QUERY,
  };
  const asked = new URL(request.url).searchParams.get('part') ?? (parts.length === 1 && 1);
  if (asked) {
    const part = parts[Number(asked) - 1];
    return part
      ? new Response(toSitemapXml(part), { headers })
      : new Response(null, { status: 404 });
  }
  const links = parts.map(
    (_, at) => `<sitemap><loc>${origin}${BASE_PATH}/sitemap.xml?part=${at + 1}</loc></sitemap>\n`,
  );
  const start =
    '<?xml version="1.0" encoding="UTF-8"?>\n<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n';
  return new Response(`${start}${links.join('')}</sitemapindex>\n`, { headers });
}
