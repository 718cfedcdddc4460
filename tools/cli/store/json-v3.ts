import { numbersFor, formsOf, type PluralForm } from '../../../i18n/runtime/messages/plurals';
import { placeholdersIn } from '../../../i18n/runtime/messages/syntax';
import type { CatalogFile } from './catalog-file';

// JSON v3 numbers a language's forms, mostly in CLDR's order. For the rest: a number for each form.
const SAMPLES: Record<string, number[]> = {
  cy: [1, 2, 3, 8],
  he: [1, 2, 20, 21],
  lv: [1, 2, 0],
  mt: [1, 3, 11, 20],
  sl: [5, 1, 2, 3],
};

function formAt(locale: string, index: number): PluralForm {
  const sample = SAMPLES[locale.split('-')[0]!]?.[index];
  if (sample !== undefined) return new Intl.PluralRules(locale).select(sample);
  const counted = formsOf(locale, '').filter(
    (form) => numbersFor(locale, { stem: '', form }).length,
  );
  return counted[index] ?? 'other';
}

/** The keys of a catalog that are plurals of i18next's JSON v3, with their names in v4. */
export function v4Names(
  { entries }: CatalogFile,
  source: CatalogFile,
  locale: string,
): Map<string, string> {
  const names = new Map<string, string>();
  const counts = (name: string) => placeholdersIn(entries.get(name)?.text ?? '').includes('count');
  for (const key of entries.keys()) {
    const [, stem, suffix] = /^(.+)_(plural|\d)$/s.exec(key) ?? [];
    if (!stem) continue;
    const inSource = source.entries.has(`${stem}_other`) || source.entries.has(`${stem}_plural`);
    if (suffix === 'plural' && (counts(key) || entries.has(stem) || inSource)) {
      names.set(key, `${stem}_other`);
      if (entries.has(stem) && formsOf(locale, '').includes('one')) names.set(stem, `${stem}_one`);
    }
    // `step_1` and `step_2` are just names.
    if (
      suffix !== 'plural' &&
      entries.has(`${stem}_0`) &&
      (inSource || [0, 1, 2].some((at) => counts(`${stem}_${at}`)))
    )
      names.set(key, `${stem}_${formAt(locale, Number(suffix))}`);
  }
  return names;
}
