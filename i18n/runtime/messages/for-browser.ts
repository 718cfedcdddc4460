import { browserKeys } from '#site/browser-keys';
import { config, type Locale } from '../site/settings';
import type { Catalog } from './types';
import { compile } from './compile';
import { refuseServerOnly, withVersion } from './load';
import { pick } from './pick';

// Anyone can ask for what a browser is sent. So it is sent only the keys that the build has found in
// browser code, and the namespaces that `publicCatalogs` lists.

export const isPublicCatalog = (ns: string): boolean =>
  config.publicCatalogs?.includes(ns) ?? false;

export const isForBrowser = (ns: string): boolean =>
  isPublicCatalog(ns) || Object.hasOwn(browserKeys, ns);

const parts = new WeakMap<Catalog, Catalog>();

/** The part of a catalog that may leave the server. */
export function browserPart(catalog: Catalog, ns: string): Catalog {
  if (!isForBrowser(ns))
    throw new Error(
      `The build found no browser code that uses the namespace "${ns}", so its text stays on the server. Put <Translations ns="${ns}"> around the component, or list it in "publicCatalogs".`,
    );
  const selectors = isPublicCatalog(ns) ? ['*'] : browserKeys[ns]!;
  if (selectors.includes('*')) return catalog;
  if (!parts.has(catalog)) {
    const layers = Object.entries(catalog.layers).map(([language, messages]) => [
      language,
      pick(messages, selectors),
    ]);
    parts.set(catalog, withVersion(Object.fromEntries(layers)));
  }
  return parts.get(catalog)!;
}

/** The same, as the hook reads it. */
export function compileBrowserPart(catalog: Catalog, locale: Locale, ns: string): Catalog {
  refuseServerOnly(ns);
  return compile(browserPart(catalog, ns), locale, ns);
}
