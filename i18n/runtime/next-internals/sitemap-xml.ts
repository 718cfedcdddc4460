import type { MetadataRoute } from 'next';
import { resolveSitemap } from 'next/dist/build/webpack/loaders/metadata/resolve-route-data';

/** The XML that Next makes of app/sitemap.ts. It offers no way to get it for a part of the list. */
export const toSitemapXml = (entries: MetadataRoute.Sitemap): string => resolveSitemap(entries);
