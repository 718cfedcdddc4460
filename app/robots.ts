import type { MetadataRoute } from 'next';
import { connection } from 'next/server';
import { absoluteUrl } from '@/i18n/metadata';

export default async function robots(): Promise<MetadataRoute.Robots> {
  await connection(); // SITE_URL is read when the server runs, not when it is built.
  if (process.env.I18N_REVIEW === '1') return { rules: { userAgent: '*', disallow: '/' } };
  return { rules: { userAgent: '*', allow: '/' }, sitemap: absoluteUrl('/sitemap.xml') };
}
