import type { PreparedMessages } from '../hooks/prepared-provider';
import type { Catalog } from '../site/types';
import { withVersion } from './load';
import { withMissingForms } from './other-form';
import { pick } from './pick';
import { flattenLayers, keysFor, prepare } from './prepare';

// The part of a catalog that a page brings, in the form that each kind of hook reads.

/** For the hooks without i18next. Nothing if a live text has come to need more than they can do. */
export function preparedPart(catalog: Catalog, ns: string, selectors: string[]) {
  const layers = flattenLayers(catalog.layers);
  const entries = keysFor(layers, selectors).map((key) => [
    `${ns}:${key}`,
    withMissingForms(prepare(layers, key)),
  ]);
  if (entries.every(([, message]) => message !== undefined))
    return Object.fromEntries(entries) as PreparedMessages;
}

/** Joins those parts, and names the modules that they are for, unless one is missing. */
export function joinPrepared(parts: (PreparedMessages | undefined)[], moduleIds: string[]) {
  const ids = parts.includes(undefined) ? [] : moduleIds.map((id) => ({ [id]: true }));
  return Object.assign({}, ...parts, ...ids) as PreparedMessages;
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
