import type { MetadataRoute } from 'next';
import { connection } from 'next/server';
import { sitemapEntries } from '@/i18n/metadata';
import { config } from '@/i18n/settings';

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  await connection(); // SITE_URL is read when the server runs, not when it is built.
  const paths = config.publicPaths.filter((path) => !path.endsWith('*'));
  return paths.flatMap(sitemapEntries);
}
