import { cached } from '../../formats/cached';
import type { FormatInterceptor } from '../../formats/intl';
import type { Locale } from '../../site/settings';
import type { Catalog, Message } from '../tree';

export type Values = Record<string, unknown>;

/** All that a `t` reads from. */
export interface Reader {
  locale: Locale;
  /** The first is the default. */
  namespaces: string[];
  /** One for each of them. */
  catalogs: Catalog[];
  intercept?: FormatInterceptor;
  /** That of the site's formats.ts, if a message needs it. */
  createFormat?(locale: string, intercept?: FormatInterceptor): object;
  /** Compiles a message that is written in code. Without it, such a one can only have plain values. */
  compile?(text: string, locale: string): Message;
}

export interface Found {
  message: Message;
  key: string;
  ns: string;
  language: string;
  catalog: Catalog;
}

export const pluralForm = (language: string, type: Intl.PluralRuleType, count: number): string =>
  cached(Intl.PluralRules, language, { type }).select(count);

/** The endings that i18next tries on a key for these values, best first. */
function endingsFor(language: string, { count, ordinal, context }: Values, triesOther?: boolean) {
  const hasContext = typeof context === 'number' || (context && typeof context === 'string');
  const contexts = hasContext ? [`_${context}`, ''] : [''];
  if (count === undefined || typeof count === 'string') return contexts;

  const form = `_${pluralForm(language, ordinal ? 'ordinal' : 'cardinal', count as number)}`;
  const forms = ordinal ? [`_ordinal${form}`, form, ''] : [count === 0 ? '_zero' : form, form, ''];
  const others = triesOther
    ? contexts.map((it) => it + (ordinal ? '_ordinal_other' : '_other'))
    : [];
  return [...contexts.flatMap((it) => forms.map((ending) => it + ending)), ...others];
}

/** `shop:title` as its namespace and key, if the reader has that namespace. */
export function splitOffNamespace({ namespaces }: Reader, key: string): [string, string] | [] {
  const ns = namespaces.find((it) => key.startsWith(`${it}:`));
  return ns ? [ns, key.slice(ns.length + 1)] : [];
}

function findIn(reader: Reader, values: Values, ns = '', key = ''): Found | undefined {
  const catalog = reader.catalogs[reader.namespaces.indexOf(ns)];
  for (const [language, layer] of Object.entries(catalog?.layers ?? {})) {
    // In ICU, `count` and `context` are arguments like any other.
    const endings = catalog!.isIcu ? [''] : endingsFor(language, values, catalog!.triesOther);
    const whole = endings.map((it) => key + it).find((it) => Object.hasOwn(layer, it));
    if (whole !== undefined)
      return { message: layer[whole]!, key: whole, ns, language, catalog: catalog! };
  }
}

/** The message of the first key that has one. */
export function find(reader: Reader, keys: string[], values: Values): Found | undefined {
  const [first] = reader.namespaces;
  // In ICU, `ns` too may be an argument.
  const namespaces = [values.ns ?? first, reader.catalogs[0]!.isIcu && first].flat() as string[];
  for (const key of keys) {
    const places = [...namespaces.map((ns) => [ns, key]), splitOffNamespace(reader, key)];
    for (const [ns, name] of places) {
      const found = findIn(reader, values, ns, name);
      if (found) return found;
    }
  }
}
