import type { MetadataRoute } from 'next';
import { headers } from 'next/headers';
import { originOfHost } from '@/i18n/api';
import { BASE_PATH } from '@/i18n/urls';

export default async function robots(): Promise<MetadataRoute.Robots> {
  const origin = originOfHost((await headers()).get('host'));
  const sitemap = origin && `${origin}${BASE_PATH}/sitemap.xml`;
  if (process.env.I18N_REVIEW === '1') return { rules: { userAgent: '*', disallow: '/' } };
  return { rules: { userAgent: '*', allow: '/' }, sitemap };
}
