import 'server-only';
import type { ReactNode } from 'react';
import { compileForBrowser } from './catalog/compile';
import { hasLiveSources } from './catalog/current';
import { fromCookie, fromUrl } from './detect';
import { CatalogsProvider } from './locale-provider';
import { mainOrigin } from './routing/origin';
import { getCatalog, getLocale } from './server';
import type { LocaleState } from './types';
import { manifestPath, originOf } from './urls';

// For the root layout. Whatever client code it can reach is on every page, so it must not import
// translations.tsx or client.ts, which bring i18next.

/** The props for `<LocaleProvider>`. */
export async function getLocaleState(): Promise<LocaleState> {
  const urlLocale = await fromUrl();
  let revision = process.env.I18N_REVISION;
  if (process.env.I18N_REVIEW === '1')
    revision = await (await import('./review/request')).getRevision();
  return {
    locale: await getLocale(),
    urlLocale,
    ...(originOf(urlLocale) && { mainOrigin: mainOrigin() }),
    // A language URL may be cached for everyone, so nothing on it may come from the cookie.
    saved: urlLocale ? undefined : await fromCookie(),
    revision,
    live: hasLiveSources,
  };
}

/** Sends the few strings of app/error.tsx along with every page. */
export async function ErrorTexts({ children }: { children: ReactNode }): Promise<ReactNode> {
  const error = compileForBrowser(await getCatalog('error'), await getLocale(), 'error');
  return <CatalogsProvider catalogs={{ error }}>{children}</CatalogsProvider>;
}

/** Links app/manifest.ts in the page's language, if the site has that file. */
export async function ManifestLink(): Promise<ReactNode> {
  if (process.env.I18N_MANIFEST === '1') {
    const { FirstManifest } = await import('./browser/first-manifest');
    return <FirstManifest href={manifestPath(await getLocale())} />;
  }
}
