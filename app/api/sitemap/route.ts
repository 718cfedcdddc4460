import { sitemapResponse } from '@/i18n/api';
import sitemap from '../../sitemap';

// /sitemap.xml leads here. Next would serve app/sitemap.ts whole, whatever its size and the host.
export const GET = async (request: Request) => sitemapResponse(await sitemap(), request);
