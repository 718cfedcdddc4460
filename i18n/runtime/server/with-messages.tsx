import 'server-only';
import type { ComponentType, ReactNode } from 'react';
import { compileBrowserPart } from '../messages/for-browser';
import { pickedPart, preparedPart, type Order } from '../messages/parts';
import { CatalogsProvider } from '../client/contexts';
import { getCatalog } from './create-translation';
import { getLocale } from './locale';
import type { Locale } from '../site/settings';
import type { Catalog } from '../messages/types';
import { PreparedProvider } from '../client/hooks/prepared-provider';

// The plugin puts `withMessages` around each page and layout whose client components translate.

export interface RouteMessages {
  /** For the hooks without i18next. */
  prepared: Order[];
  /** For i18next. */
  picked: Order;
}

export function withMessages<Props extends object>(
  Route: ComponentType<Props>,
  { prepared, picked }: RouteMessages,
) {
  const namespaces = [...new Set([...prepared, picked].flatMap((it) => Object.keys(it.wanted)))];

  function partsOf(locale: Locale, sources: Catalog[]) {
    const entries = namespaces.map((ns, at) => [ns, compileBrowserPart(sources[at]!, locale, ns)]);
    const catalogs: Record<string, Catalog> = Object.fromEntries(entries);
    const forI18next = Object.entries(picked.wanted).map(([ns, selectors]) => [
      ns,
      pickedPart(catalogs[ns]!, selectors, picked.moduleIds),
    ]);
    return {
      sources,
      messages: prepared.length ? preparedPart(locale, catalogs, prepared) : undefined,
      catalogs: forI18next.length ? Object.fromEntries(forI18next) : undefined,
    };
  }

  // Made once for each language, and again when a catalog has changed.
  const known = new Map<Locale, ReturnType<typeof partsOf>>();

  return async function WithMessages(props: Props): Promise<ReactNode> {
    const locale = await getLocale();
    const sources = await Promise.all(namespaces.map(getCatalog));
    const isKnown = known.get(locale)?.sources.every((it, at) => it === sources[at]);
    if (!isKnown) known.set(locale, partsOf(locale, sources));
    const { messages, catalogs } = known.get(locale)!;

    let page = <Route {...props} />;
    if (messages) page = <PreparedProvider messages={messages}>{page}</PreparedProvider>;
    if (!catalogs) return page;
    return (
      <CatalogsProvider locale={locale} catalogs={catalogs}>
        {page}
      </CatalogsProvider>
    );
  };
}
