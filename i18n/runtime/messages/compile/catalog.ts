import { triesOther } from '#site/catalogs';
import { writtenForm } from '../../routing/locale-chain';
import { dirOf, isLocale, type Locale } from '../../site/settings';
import { isIcu, type WrittenCatalog } from '../load';
import type { Messages } from '../messages';
import type { Catalog, Message } from '../tree';
import { compileI18next } from './i18next';
import { compileIcu } from './icu';

// Plain words keep their order anywhere, and an address must stay fit for an `href`.
const NEEDS_NO_ISOLATE = /^\p{L}[^{<$]*[\p{L}\p{M}]$|^\S*[/@]\S*$|^\P{L}*$/u;
const ISOLATE = { ltr: '\u2066', rtl: '\u2067' };

/** Whether a tree, or any list of them, has a format that only the site's formats.ts can do. */
export const needsFormats = (tree: unknown): boolean =>
  typeof tree === 'object' &&
  tree !== null &&
  (Array.isArray(tree) && tree[0] === 'format' && tree[2]?.name
    ? true
    : Object.values(tree).some(needsFormats));

function compileLayer(
  written: Messages,
  locale: Locale,
  ns: string,
  language: string,
  isFirst: boolean,
) {
  const dir = isLocale(language) ? dirOf(language) : 'ltr';
  // A region writes numbers and dates its own way, also in a text that it inherits.
  const formatsAs = writtenForm(language) === writtenForm(locale) ? locale : language;
  const crosses = dir !== dirOf(locale) && formatsAs !== locale;
  const layer: Record<string, Message> = {};
  const sources: Record<string, string> = {};

  function addText(key: string, text: string): void {
    if (crosses && !NEEDS_NO_ISOLATE.test(text)) text = `${ISOLATE[dir]}${text}\u2069`;
    layer[key] = isIcu(ns) ? compileIcu(text, locale, formatsAs) : compileI18next(text, locale);
    if (layer[key] !== text) sources[key] = text;
  }
  function addBranch(branch: Messages, prefix: string): void {
    for (const [name, value] of Object.entries(branch)) {
      const key = prefix + name;
      // A string that falls back is empty. In a list that has been through JSON, it is null.
      if (!value) continue;
      if (typeof value === 'string') {
        // Of `"a.b"` and `"a": { "b" }`, i18next takes the second.
        if (!Object.hasOwn(layer, key)) addText(key, value);
        continue;
      }
      // The first layer has every group, and the others would only repeat a part of that.
      if (isFirst) layer[key] = [[Array.isArray(value) ? 'list' : 'group', Object.keys(value)]];
      for (const member of Object.keys(value)) delete layer[`${key}.${member}`];
      addBranch(value, `${key}.`);
    }
  }
  addBranch(written, '');
  return { layer, sources };
}

const compiled = new WeakMap<WrittenCatalog, Catalog>();

/** A catalog in the form that `t` and `Trans` read. See ../tree.ts. */
export function compile(written: WrittenCatalog, locale: Locale, ns: string): Catalog {
  if (compiled.has(written)) return compiled.get(written)!;
  const layers: Catalog['layers'] = {};
  const sources: Catalog['sources'] = {};
  for (const [at, [language, messages]] of Object.entries(written.layers).entries()) {
    const result = compileLayer(messages, locale, ns, language, at === 0);
    layers[language] = result.layer;
    sources[language] = result.sources;
  }
  const catalog = {
    version: written.version,
    layers,
    ...(isIcu(ns) ? { isIcu: true } : { sources, ...(triesOther && { triesOther }) }),
    ...(needsFormats(layers) && { needsFormats: true }),
  };
  compiled.set(written, catalog);
  return catalog;
}
