import { protect, restore } from './escape';

// All that the browser does for a message without i18next: it picks a text, and fills it in. The
// server has done the rest (prepare.ts). A seeded test holds this to what i18next says.

export type Values = Record<string, unknown>;

export interface Prepared {
  /** By language, best first, and then by `namespace:key`. */
  texts: Record<string, Record<string, string>>;
  /** Whether a plural's `_other` stands in for a form that it lacks, as from i18next 27 on. */
  triesOther?: boolean;
}

/** What with-formats.ts adds. */
export interface Formats {
  /** `{{price, currency(EUR)}}`: the value's name, and the words after the comma. */
  value(name: string, spec: string, values: Values): string;
  /** Fills in a message that is ICU, and leaves any other as it is. */
  icu(text: string, values: Values): string;
}

/** `{{name}}` or `{{price, currency(EUR)}}`. */
export const VALUE = /\{\{(?=[^{}]*\}\})\s*(\w+)\s*(?:,\s*([^{}]*[^{}\s]|)\s*)?\}\}/g;

// Making the rules costs far more than asking them.
const pluralRules: Record<string, Intl.PluralRules> = {};

export const pluralForm = (language: string, type: Intl.PluralRuleType, count: number): string =>
  (pluralRules[language + type] ??= new Intl.PluralRules(language, { type })).select(count);

/** The endings that a key may have for these values, best first. */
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

/** The text for `namespace:key`, if there is one. */
export function find({ texts, triesOther }: Prepared, key: string, values: Values) {
  for (const [language, own] of Object.entries(texts)) {
    const ending = endingsFor(language, values, triesOther).find((it) =>
      Object.hasOwn(own, key + it),
    );
    if (ending !== undefined) return own[key + ending];
  }
}

export function fill(text: string, values: Values, formats?: Formats): string {
  const filled = (formats?.icu(text, values) ?? text).replace(
    VALUE,
    (whole, name: string, spec?: string) => {
      if (!(name in values)) return whole;
      return protect(spec && formats ? formats.value(name, spec, values) : `${values[name] ?? ''}`);
    },
  );
  // `Trans` looks for tags in the result, so for it the values stay protected.
  return values.applyPostProcessor === false ? filled : restore(filled);
}

export interface PreparedMessages extends Prepared {
  /** The ids of the modules that have all of their messages here. */
  modules: string[];
}
