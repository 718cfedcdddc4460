import 'server-only';
import type { ReactNode } from 'react';
import { compile } from '../messages/compile';
import { hasLiveSources } from '../live/current-catalog';
import { refuseServerOnly } from '../messages/load';
import { fromCookie, fromUrl } from '#site/detect';
import { CatalogsProvider } from '../client/contexts';
import { mainOrigin } from '../routing/origin';
import { getCatalog } from './create-translation';
import { getLocale, getRendered } from './locale';
import { followAskedSwitch } from './redirect';
import { PREBUILT } from './request';
import type { Catalog, ClientNamespaces } from '../messages/types';
import type { LocaleState } from '../site/types';
import { manifestPath, originOf } from '../site/urls';

/** Whole namespaces in the request's locale, as the browser reads them. */
export async function catalogsFor(namespaces: string[]): Promise<Record<string, Catalog>> {
  const locale = await getLocale();
  namespaces.forEach(refuseServerOnly);
  const entries = namespaces.map(async (ns) => [ns, compile(await getCatalog(ns), locale, ns)]);
  return Object.fromEntries(await Promise.all(entries));
}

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
  return <CatalogsProvider catalogs={await catalogsFor([ns].flat())}>{children}</CatalogsProvider>;
}

/** What `<LocaleProvider>` tells the browser. In a server component it finds this out by itself. */
export async function getLocaleState(): Promise<LocaleState> {
  const asked = followAskedSwitch();
  const urlLocale = await fromUrl();
  let revision = process.env.I18N_REVISION;
  if (process.env.I18N_REVIEW === '1')
    revision = await (await import('../review/request')).getRevision();
  return {
    locale: await getLocale(),
    urlLocale,
    rendered: await getRendered(),
    ...(originOf(urlLocale) && { mainOrigin: mainOrigin() }),
    // Such a page may be kept for everyone, so nothing on it may come from the cookie.
    saved: urlLocale || PREBUILT ? undefined : await fromCookie(),
    revision,
    live: hasLiveSources,
    ...(asked && { asked }),
  };
}

/** Links app/manifest.ts in the page's language, if the site has that file. */
export async function ManifestLink(): Promise<ReactNode> {
  if (process.env.I18N_MANIFEST === '1') {
    const { FirstManifest } = await import('../client/first-manifest');
    return <FirstManifest href={manifestPath(await getLocale())} />;
  }
}

/** The panel that answers "which key is this?". It is nothing outside `dev` and review builds. */
export async function Inspector(): Promise<ReactNode> {
  if (process.env.I18N_REVIEW === '1') return (await import('../inspector/inspector')).Inspector();
}
