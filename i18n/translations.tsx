import 'server-only';
import type { ReactNode } from 'react';
import { fromCookie, fromUrl } from './detect';
import { sources } from './live/overlay';
import { CatalogsProvider, type LocaleState } from './locale-provider';
import { getCatalog, getLocale } from './server';
import type { Namespaces } from './types';

/** Sends namespaces along with the page, which saves client components a request for each. */
export async function Translations({
  ns,
  children,
}: {
  ns: Namespaces;
  children: ReactNode;
}): Promise<ReactNode> {
  const entries = await Promise.all(
    [ns].flat().map(async (name) => [name, await getCatalog(name)]),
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
    // A language URL may be cached for everyone, so nothing on it may come from the cookie.
    saved: urlLocale ? undefined : await fromCookie(),
    revision,
    live: sources.length > 0,
  };
}
