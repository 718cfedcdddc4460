import { dirOf, isLocale, type Locale } from '../site/settings';
import type { Catalog } from './types';
import { writtenForm } from '../routing/locale-chain';
import { compileIcu } from './icu';
import { isIcu } from './load';
import { mapStrings } from './messages';

// Plain words keep their order anywhere, and an address must stay fit for an `href`.
const NEEDS_NO_ISOLATE = /^\p{L}[^{<$]*[\p{L}\p{M}]$|^\S*[/@]\S*$|^\P{L}*$/u;
const ISOLATE = { ltr: '\u2066', rtl: '\u2067' };

function compileLayer(locale: Locale, ns: string, language: string) {
  const dir = isLocale(language) ? dirOf(language) : 'ltr';
  // A region writes numbers and dates its own way, also in a text that it inherits.
  const formatsAs = writtenForm(language) === writtenForm(locale) ? locale : language;
  const crosses = dir !== dirOf(locale) && formatsAs !== locale;
  return (text: string) => {
    if (crosses && !NEEDS_NO_ISOLATE.test(text)) text = `${ISOLATE[dir]}${text}\u2069`;
    return text && isIcu(ns) ? compileIcu(text, language, formatsAs) : text;
  };
}

const compiled = new WeakMap<Catalog, Catalog>();

/** A catalog as `t` reads it: ICU parsed, and text that fell back kept in its own direction. */
export function compile(catalog: Catalog, locale: Locale, ns: string): Catalog {
  if (!compiled.has(catalog)) {
    const layers = Object.entries(catalog.layers).map(([language, messages]) => [
      language,
      mapStrings(messages, compileLayer(locale, ns, language)),
    ]);
    compiled.set(catalog, { ...catalog, layers: Object.fromEntries(layers) });
  }
  return compiled.get(catalog)!;
}
