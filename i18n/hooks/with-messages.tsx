import 'server-only';
import type { ComponentType, ReactNode } from 'react';
import { compileForBrowser } from '../catalog/compile';
import { withVersion } from '../catalog/load';
import { withStandIns } from '../catalog/other-form';
import { pick } from '../catalog/pick';
import { flattenLayers, keysFor, settle } from '../catalog/settle';
import { CatalogsProvider } from '../locale-provider';
import { getCatalog, getLocale } from '../server';
import type { Locale } from '../settings';
import type { Catalog } from '../types';
import { SettledProvider, type SettledMessages } from './settled-provider';

// The plugin puts `withMessages` around each page and layout whose client components translate.

/** By namespace: the keys that those components may use. See catalog/selectors.ts. */
type Wanted = Record<string, string[]>;

export interface RouteMessages {
  /** For the components that have the small hook, and for those that have i18next. */
  small: Wanted;
  full: Wanted;
}

function settledPart(catalog: Catalog, ns: string, selectors: string[]): SettledMessages {
  const layers = flattenLayers(catalog.layers);
  const entries = keysFor(layers, selectors).map((key) => [
    `${ns}:${key}`,
    withStandIns(settle(layers, key)),
  ]);
  // The build has checked the bundled text, but a live one may have gained a format.
  const isSettled = entries.every(([, message]) => message !== undefined);
  return isSettled ? { ...Object.fromEntries(entries), [ns]: true } : { [ns]: false };
}

function pickedPart(catalog: Catalog, _: string, selectors: string[]): Catalog {
  const layers = Object.entries(catalog.layers).map(([language, it]) => [
    language,
    pick(it, selectors),
  ]);
  return { ...withVersion(Object.fromEntries(layers)), only: selectors };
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
    const [small, full] = await Promise.all([
      partsOf(locale, wanted.small, settledPart),
      partsOf(locale, wanted.full, pickedPart),
    ]);
    let page = <Route {...props} />;
    if (small.length) {
      const messages = Object.assign({}, ...small.map(([, part]) => part));
      page = <SettledProvider messages={messages}>{page}</SettledProvider>;
    }
    if (!full.length) return page;
    return (
      <CatalogsProvider locale={locale} catalogs={Object.fromEntries(full)}>
        {page}
      </CatalogsProvider>
    );
  };
}
