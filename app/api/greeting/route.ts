import type { NextRequest } from 'next/server';
import { createTranslation, getLocale } from '@/i18n/server';
import { config, findLocale } from '@/i18n/settings';

const MAX_NAME_LENGTH = 100;

export async function GET(request: NextRequest): Promise<Response> {
  const query = request.nextUrl.searchParams;
  const asked = findLocale(query.get('lng'));
  const { t, locale } = await createTranslation('api', { locale: asked ?? (await getLocale()) });
  const name = query.get('name')?.trim() ?? '';

  const headers = new Headers({ 'Content-Language': locale, 'Cache-Control': 'private, no-store' });
  if (!asked) headers.set('Vary', 'Accept-Language, Cookie');
  if (name.length > MAX_NAME_LENGTH) {
    return Response.json(
      { message: t('nameTooLong', { max: MAX_NAME_LENGTH }) },
      { status: 400, headers },
    );
  }
  // With `?lng=` the URL alone decides the answer, so a shared cache may keep it.
  if (asked && process.env.I18N_REVIEW !== '1') {
    headers.set('Cache-Control', `public, s-maxage=${config.publicCache.maxAge}`);
    // Netlify would leave the query out of its cache key.
    headers.set('Netlify-Vary', 'query');
  }
  return Response.json({ message: name ? t('greeting', { name }) : t('anonymous') }, { headers });
}
