import type { MetadataRoute } from 'next';
import { resolveSitemap } from 'next/dist/build/webpack/loaders/metadata/resolve-route-data';
import { publishedLocales } from '../settings';
import { BASE_PATH, localeOfHost, originOf } from '../urls';
import { siteOrigin } from './origin';

// What search engines take in one file. A little of the 50 MB is left for the markup.
const MAX_URLS = 50_000;
const MAX_CHARACTERS = 30_000_000;

/** The origin that the config or `SITE_URL` gives for a `Host` header. */
export const originOfHost = (host: string | null): string =>
  originOf(localeOfHost(host)) ?? siteOrigin();

function split(entries: MetadataRoute.Sitemap): MetadataRoute.Sitemap[] {
  const parts: MetadataRoute.Sitemap[] = [[]];
  let size = 0;
  for (const entry of entries) {
    const { length } = JSON.stringify(entry);
    if (parts.at(-1)!.length === MAX_URLS || (size += length) > MAX_CHARACTERS) {
      parts.push([]);
      size = length;
    }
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

  const headers = { 'Content-Type': 'application/xml', 'Cache-Control': 'public, no-cache' };
  const asked = new URL(request.url).searchParams.get('part') ?? (parts.length === 1 && 1);
  if (asked) {
    const part = parts[Number(asked) - 1];
    return part
      ? new Response(resolveSitemap(part), { headers })
      : new Response(null, { status: 404 });
  }
  const links = parts.map(
    (_, at) => `<sitemap><loc>${origin}${BASE_PATH}/sitemap.xml?part=${at + 1}</loc></sitemap>\n`,
  );
  const start =
    '<?xml version="1.0" encoding="UTF-8"?>\n<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n';
  return new Response(`${start}${links.join('')}</sitemapindex>\n`, { headers });
}
