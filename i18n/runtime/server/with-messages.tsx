import 'server-only';
import type { ComponentType, ReactNode } from 'react';
import { compileForBrowser } from '../catalog/compile';
import { joinPrepared, pickedPart, preparedPart } from '../catalog/parts';
import { CatalogsProvider } from '../locale-provider/contexts';
import { getCatalog, getLocale } from './create-translation';
import type { Locale } from '../site/settings';
import type { Catalog } from '../site/types';
import { PreparedProvider } from '../hooks/prepared-provider';

// The plugin puts `withMessages` around each page and layout whose client components translate.

/** By namespace: the keys that those components may use. See catalog/selectors.ts. */
type Wanted = Record<string, string[]>;

export interface RouteMessages {
  /** For the hooks without i18next, and the ids of the modules that have those. */
  prepared: Wanted;
  preparedFor: string[];
  /** The same for i18next. */
  picked: Wanted;
  pickedFor: string[];
}

// A part is made once for each route and catalog.
const parts = new WeakMap<string[], WeakMap<Catalog, unknown>>();

function partsOf<Part>(
  locale: Locale,
  wanted: Wanted,
  make: (catalog: Catalog, ns: string, selectors: string[]) => Part,
) {
  const entries = Object.entries(wanted).map(async ([ns, selectors]): Promise<[string, Part]> => {
    const catalog = compileForBrowser(await getCatalog(ns), locale, ns);
    const known = parts.get(selectors) ?? new WeakMap<Catalog, unknown>();
    parts.set(selectors, known);
    if (!known.has(catalog)) known.set(catalog, make(catalog, ns, selectors));
    return [ns, known.get(catalog) as Part];
  });
  return Promise.all(entries);
}

export function withMessages<Props extends object>(
  Route: ComponentType<Props>,
  wanted: RouteMessages,
) {
  return async function WithMessages(props: Props): Promise<ReactNode> {
    const locale = await getLocale();
    const [prepared, picked] = await Promise.all([
      partsOf(locale, wanted.prepared, preparedPart),
      partsOf(locale, wanted.picked, (catalog, _, selectors) =>
        pickedPart(catalog, selectors, wanted.pickedFor),
      ),
    ]);
    let page = <Route {...props} />;
    if (prepared.length) {
      const messages = joinPrepared(
        prepared.map(([, part]) => part),
        wanted.preparedFor,
      );
      page = <PreparedProvider messages={messages}>{page}</PreparedProvider>;
    }
    if (picked.length) {
      page = (
        <CatalogsProvider locale={locale} catalogs={Object.fromEntries(picked)}>
          {page}
        </CatalogsProvider>
      );
    }
    return page;
  };
}
