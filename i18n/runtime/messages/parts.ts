import { createInstance } from 'i18next';
import type { PreparedMessages } from './fill';
import { config, SOURCE_LOCALE, type Locale } from '../site/settings';
import type { Catalog } from './types';
import { chainOf } from '../routing/locale-chain';
import { withVersion } from './load';
import { pick } from './pick';
import { flattenLayers, hasFormat, prepare } from './prepare';

// The part of a catalog that a page sends, in the form that each kind of hook reads.

/** What some modules ask for, that have the same kind of hook. */
export interface Order {
  /** Selectors by namespace. See selectors.ts. */
  wanted: Record<string, string[]>;
  moduleIds: string[];
  hasFormats?: boolean;
}

/** Where a language lacks a plural's form, i18next 26 asks the next language, and 27 takes `_other`. */
function doesTryOtherForm(): boolean {
  const probe = createInstance();
  const resources = { en: { translation: { key_other: 'other' } } };
  void probe.init({ lng: 'en', resources, initAsync: false });
  return probe.exists('key', { count: 1 });
}

const triesOther = doesTryOtherForm();

/** For the hooks without i18next. If a live text needs more than a module's hook, that is left out. */
export function preparedPart(
  locale: Locale,
  catalogs: Record<string, Catalog>,
  orders: Order[],
): PreparedMessages {
  // A pseudo-locale's texts stand under the source language.
  const languages = [...chainOf(config, locale), SOURCE_LOCALE].map((it) => [it, {}]);
  const part: PreparedMessages = {
    texts: Object.fromEntries(languages),
    modules: [],
    ...(triesOther && { triesOther }),
  };

  for (const { wanted, moduleIds, hasFormats } of orders) {
    let isWhole = true;
    for (const [ns, selectors] of Object.entries(wanted)) {
      const prepared = prepare(flattenLayers(catalogs[ns]!.layers), selectors);
      if (!('texts' in prepared)) isWhole = false;
      for (const [language, key, text] of 'texts' in prepared ? prepared.texts : []) {
        part.texts[language]![`${ns}:${key}`] = text;
        if (hasFormat(text) && !hasFormats) isWhole = false;
      }
    }
    if (isWhole) part.modules.push(...moduleIds);
  }
  return part;
}

/** For i18next. */
export function pickedPart(catalog: Catalog, selectors: string[], moduleIds: string[]): Catalog {
  if (selectors.includes('*')) return catalog;
  const layers = Object.entries(catalog.layers).map(([language, it]) => [
    language,
    pick(it, selectors),
  ]);
  return { ...withVersion(Object.fromEntries(layers)), only: moduleIds };
}
