// All that the browser does for a plain message: it picks a form, and fills it in. The server has
// settled the rest (catalog/settle.ts). Anything more is i18next's job, and does not belong here.

/** A plural's texts in one language, by CLDR form. `''` is the text for no count. */
export type Forms = [language: string, texts: Record<string, string>];

/** A text, or a plural in each language that may have to supply it, best first. */
export type Settled = string | Forms[];

type Values = Record<string, unknown>;

export const VALUE = /\{\{\s*(\w+)\s*\}\}/g;

function pickForm(plural: Forms[], count: unknown): string | undefined {
  const isCounted = count !== undefined && typeof count !== 'string';
  for (const [language, texts] of plural) {
    const form = isCounted ? new Intl.PluralRules(language).select(count as number) : '';
    const text = (count === 0 && texts.zero) || texts[form] || texts[''];
    if (text) return text;
  }
}

/** `protect` is for `Trans`, which looks for tags in the result. */
export function fill(
  message: Settled | undefined,
  values: Values = {},
  protect = (it: string) => it,
) {
  const text = Array.isArray(message) ? pickForm(message, values.count) : message;
  return text?.replace(VALUE, (whole, name: string) =>
    name in values ? protect('' + (values[name] ?? '')) : whole,
  );
}
