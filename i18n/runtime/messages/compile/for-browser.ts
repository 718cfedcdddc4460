import { browserKeys } from '#site/browser-keys';
import { config, type Locale } from '../../site/settings';
import { refuseServerOnly, versionOf, type WrittenCatalog } from '../load';
import { selectedBy } from '../selectors';
import type { Catalog } from '../tree';
import { compile, needsFormats } from './catalog';

// Anyone can ask for what a browser is sent. So it is sent only the keys that the build has found in
// browser code, and the namespaces that `publicCatalogs` lists.

export const isPublicCatalog = (ns: string): boolean =>
  config.publicCatalogs?.includes(ns) ?? false;

export const isForBrowser = (ns: string): boolean =>
  isPublicCatalog(ns) || Object.hasOwn(browserKeys, ns);

/** Selectors for all that may leave the server. */
export function keysForBrowser(ns: string): string[] {
  refuseServerOnly(ns);
  if (!isForBrowser(ns))
    throw new Error(
      `The build found no browser code that uses the namespace "${ns}", so its text stays on the server. Put <Translations ns="${ns}"> around the component, or list it in "publicCatalogs".`,
    );
  return isPublicCatalog(ns) ? ['*'] : browserKeys[ns]!;
}

/** What a page sends of one namespace. */
export interface Order {
  /** Selectors. With none, all that a browser may have. */
  keys?: string[];
  /** The ids of the modules that those are for. */
  modules?: string[];
  forI18next?: boolean;
}

export function browserPart(
  written: WrittenCatalog,
  locale: Locale,
  ns: string,
  { keys = keysForBrowser(ns), modules, forI18next }: Order,
): Catalog {
  const { layers: all, sources, isIcu, triesOther } = compile(written, locale, ns);
  const isSelected = selectedBy(keys);
  function pick<Value>(byLanguage: Record<string, Record<string, Value>>) {
    const entries = Object.entries(byLanguage).map(([language, layer]) => [
      language,
      Object.fromEntries(Object.entries(layer).filter(([key]) => isSelected(key))),
    ]);
    return Object.fromEntries(entries) as typeof byLanguage;
  }
  const layers = pick(all);
  const part = {
    layers,
    ...(forI18next && sources && { sources: pick(sources) }),
    ...(isIcu && { isIcu }),
    ...(triesOther && { triesOther }),
    ...(needsFormats(layers) && { needsFormats: true }),
    ...(modules && { modules }),
  };
  return { version: versionOf(part), ...part };
}

const wholeParts = new WeakMap<WrittenCatalog, Catalog>();

/** For a component whose page has not sent its messages. */
export function partOnDemand(written: WrittenCatalog, locale: Locale, ns: string): Catalog {
  if (!wholeParts.has(written))
    wholeParts.set(written, browserPart(written, locale, ns, { forI18next: true }));
  return wholeParts.get(written)!;
}
