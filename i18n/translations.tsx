import 'server-only';
import type { ReactNode } from 'react';
import { compileForBrowser } from './catalog/compile';
import { hasLiveSources } from './catalog/current';
import { fromCookie, fromUrl } from './detect';
import { CatalogsProvider } from './locale-provider';
import { mainOrigin } from './routing/origin';
import { getCatalog, getLocale } from './server';
import type { ClientNamespaces, LocaleState } from './types';
import { manifestPath, originOf } from './urls';

/**
 * Sends namespaces along with the page, which saves client components a request for each. Below it,
 * components written for react-i18next work too.
 */
export async function Translations({
  ns,
  children,
}: {
  ns: ClientNamespaces;
  children: ReactNode;
}): Promise<ReactNode> {
  const locale = await getLocale();
  const entries = await Promise.all(
    [ns]
      .flat()
      .map(async (name) => [name, compileForBrowser(await getCatalog(name), locale, name)]),
  );
  return <CatalogsProvider catalogs={Object.fromEntries(entries)}>{children}</CatalogsProvider>;
}

/** The props for the root layout's `<LocaleProvider>`. */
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

/** Links app/manifest.ts in the page's language, if the site has that file. */
export async function ManifestLink(): Promise<ReactNode> {
  if (process.env.I18N_MANIFEST === '1') {
    const { FirstManifest } = await import('./browser/first-manifest');
    return <FirstManifest href={manifestPath(await getLocale())} />;
  }
}
