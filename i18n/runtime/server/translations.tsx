import 'server-only';
import type { ReactNode } from 'react';
import { compile } from '../messages/compile';
import { refuseServerOnly } from '../messages/load';
import { CatalogsProvider } from '../client/contexts';
import { getCatalog } from './create-translation';
import { getLocale } from './locale';
import type { Catalog, ClientNamespaces } from '../messages/types';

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
