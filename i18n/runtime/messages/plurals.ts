import { placeholdersIn } from './syntax';

export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;
export type PluralForm = (typeof PLURAL_FORMS)[number];

export interface Plural {
  /** The key before the form: `item` in `item_one`, `place_ordinal` in `place_ordinal_one`. */
  stem: string;
  form: PluralForm;
}

const SUFFIX = /^(.+)_(zero|one|two|few|many|other)$/s;

/** Reads a key's name as a plural form. `pluralOf` says whether it really is one. */
export function parsePlural(key: string): Plural | undefined {
  const [, stem, form] = SUFFIX.exec(key) ?? [];
  return stem ? { stem, form: form as PluralForm } : undefined;
}

/** The plural that a key is a form of. A lone `arrow_one` or `category_other` is an ordinary key. */
export function pluralOf(key: string, textAt: (key: string) => unknown): Plural | undefined {
  const plural = parsePlural(key);
  const other = plural && textAt(`${plural.stem}_other`);
  if (!plural || typeof other !== 'string') return;
  const hasSibling = PLURAL_FORMS.some(
    (form) => form !== 'other' && textAt(`${plural.stem}_${form}`),
  );
  const counts = placeholdersIn(other).includes('count') || plural.stem.endsWith('_ordinal');
  return hasSibling || counts ? plural : undefined;
}

const known = new Map<string, PluralForm[]>();

/** The forms that CLDR gives a locale for this plural, cardinal or ordinal. */
export function formsOf(locale: string, stem: string): PluralForm[] {
  const type = stem.endsWith('_ordinal') ? 'ordinal' : 'cardinal';
  let forms = known.get(locale + type);
  if (!forms) {
    const { pluralCategories } = new Intl.PluralRules(locale, { type }).resolvedOptions();
    forms = PLURAL_FORMS.filter((form) => pluralCategories.includes(form));
    known.set(locale + type, forms);
  }
  return forms;
}

const samples = new Map<string, number[]>();

/** The whole numbers up to 200 that take a form. */
export function numbersFor(locale: string, { stem, form }: Plural): number[] {
  const type = stem.endsWith('_ordinal') ? 'ordinal' : 'cardinal';
  const id = `${locale} ${type} ${form}`;
  if (!samples.has(id)) {
    const rules = new Intl.PluralRules(locale, { type });
    const numbers = [...Array(201).keys()].filter((number) => rules.select(number) === form);
    samples.set(id, form === 'zero' && !numbers.length ? [0] : numbers);
  }
  return samples.get(id)!;
}
