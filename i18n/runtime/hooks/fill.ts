// All that the browser does for a plain message: it picks a form, and fills it in. The server has
// prepared the rest (catalog/prepare.ts). Anything more is i18next's job, and does not belong here.

/** A plural's texts in one language, by CLDR form. `''` is the text for no count. */
export type Forms = [language: string, texts: Record<string, string>];

/** A text, or a plural in each language that may have to supply it, best first. */
export type Prepared = string | Forms[];

type Values = Record<string, unknown>;

/** `{{name}}` or `{{count, number}}`. */
export const VALUE = /\{\{\s*(\w+)\s*(,\s*number\s*)?\}\}/g;

// Making the rules costs far more than asking them.
const pluralRules: Record<string, Intl.PluralRules> = {};
const rulesOf = (language: string) => (pluralRules[language] ??= new Intl.PluralRules(language));

function pickForm(plural: Forms[], count: unknown): string | undefined {
  const isCounted = count !== undefined && typeof count !== 'string';
  for (const [language, texts] of plural) {
    const form = isCounted ? rulesOf(language).select(count as number) : '';
    const text = (count === 0 && texts.zero) || texts[form] || texts[''];
    if (text) return text;
  }
}

export interface Extras {
  /** For `Trans`, which looks for tags in the result. */
  protect?(value: string): string;
  number(value: number): string;
}

/** Gives nothing if the message has no text for this count. */
export function fill(message: Prepared | undefined, values: Values = {}, extras: Extras) {
  const { protect = String, number } = extras;
  const text = Array.isArray(message) ? pickForm(message, values.count) : message;
  return text?.replace(VALUE, (whole, name: string, isNumber?: string) => {
    if (!(name in values)) return whole;
    return protect(isNumber ? number(values[name] as number) : '' + (values[name] ?? ''));
  });
}
