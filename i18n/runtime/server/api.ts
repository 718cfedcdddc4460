import type { NextRequest } from 'next/server';
import { currentCatalog } from '../live/current-catalog';
import { isNamespace } from '../messages/files';
import { isForBrowser, isPublicCatalog } from '../messages/compile/for-browser';
import { keysForBrowser, partOnDemand } from '../messages/compile/for-browser';
import { mapStrings } from '../messages/messages';
import { selectedBy } from '../messages/selectors';
import { bundledCatalog, flatten, type WrittenCatalog } from '../messages/load';
import { VARY_BY_QUERY } from '../routing/sharing';
import { isLocale, type Locale } from '../site/settings';

export { originOfHost, sitemapResponse } from './sitemap';

type Context = { params: Promise<{ locale: string; namespace: string }> };

function cacheControl(revision: string | null): string {
  if (process.env.I18N_REVIEW === '1') return 'private, no-cache';
  // During a deploy another build may ask, and must not keep this build's text.
  return revision === process.env.I18N_REVISION
    ? 'public, max-age=31536000, immutable'
    : 'public, no-cache';
}

function asI18nextJson(catalog: WrittenCatalog, locale: Locale, ns: string) {
  const isSelected = selectedBy(keysForBrowser(ns));
  return mapStrings(flatten(catalog, locale), (text, path) =>
    isSelected(path.join('.')) ? text : undefined,
  );
}

/** A catalog as i18next JSON. With `?revision=`, compiled as `useTranslation` reads it. */
export async function GET(request: NextRequest, { params }: Context): Promise<Response> {
  const { locale, namespace } = await params;
  if (!isLocale(locale) || !isNamespace(namespace) || !isForBrowser(namespace)) {
    return new Response(null, { status: 404, headers: { 'Cache-Control': 'private, no-store' } });
  }

  const revision = request.nextUrl.searchParams.get('revision');
  const load = !revision || revision.startsWith('live') ? currentCatalog : bundledCatalog;
  let catalog = await load(locale, namespace);
  if (process.env.I18N_REVIEW === '1') {
    catalog = (await import('../review/view')).applyView(catalog, namespace, revision ?? '');
  }

  const part = partOnDemand(catalog, locale, namespace);
  const etag = `"${part.version}"`;
  const headers = {
    ETag: etag,
    'Cache-Control': cacheControl(revision),
    'Content-Language': locale,
    ...VARY_BY_QUERY,
    ...(isPublicCatalog(namespace) && { 'Access-Control-Allow-Origin': '*' }),
  };
  if (request.headers.get('if-none-match')?.includes(etag))
    return new Response(null, { status: 304, headers });
  const body = revision ? part : asI18nextJson(catalog, locale, namespace);
  return Response.json(body, { headers });
}
