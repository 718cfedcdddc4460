import {
  formsOf,
  PLURAL_FORMS,
  pluralOf,
  type Plural,
  type PluralForm,
} from '../../i18n/catalog/plurals';
import { readCatalog, type CatalogFile, type Path } from './catalog-file';
import { fileOf, intact, type Project } from './project';
import { standing, stateId, type Standing, type State } from './state';

/** One string that a locale should have. A plural gives one for each of that locale's forms. */
export interface Unit extends Standing {
  ns: string;
  key: string;
  path: Path;
  source: string;
  /** The translation; empty if there is none. */
  text: string;
  line?: number;
  note?: string;
  /** `sources` are all of the plural's forms in the source. */
  plural?: Plural & { sources: string[] };
  /** A form that the locale can do without. */
  optional: boolean;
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

/** What a translator should know: the source's note, and when a plural form is used. */
export function noteFor(unit: Unit, locale: string): string {
  if (!unit.plural) return unit.note ?? '';
  const numbers = numbersFor(locale, unit.plural);
  const when = numbers.slice(0, 4).join(', ') + (numbers.length > 4 ? ', …' : '');
  return `${unit.note ?? ''} Plural form "${unit.plural.form}", for ${when || 'fractions or very large numbers'}.`.trim();
}

/** Pairs a source catalog with one locale's translation of it. */
export function pair(
  ns: string,
  source: CatalogFile,
  locale: string,
  target: CatalogFile,
  state: State,
): Unit[] {
  const units: Unit[] = [];
  const textAt = (key: string) => source.entries.get(key)?.text;
  const add = (
    key: string,
    path: Path,
    original: string,
    note?: string,
    plural?: Unit['plural'],
    optional = false,
  ) => {
    const entry = target.entries.get(key);
    const text = entry?.text ?? '';
    const stands = standing(state.get(stateId(locale, ns, key)), original, text);
    units.push({
      ns,
      key,
      path: entry?.path ?? path,
      source: original,
      text,
      line: entry?.line,
      note,
      plural,
      optional,
      ...stands,
    });
  };
  const addForms = (stem: string, path: Path, other: string, stemLength: number) => {
    const needed = formsOf(locale, stem);
    const sources = PLURAL_FORMS.flatMap((form) => textAt(`${stem}_${form}`) ?? []);
    const note = source.notes.get(stem) ?? source.notes.get(`${stem}_other`);
    const has = (form: PluralForm) =>
      needed.includes(form) ||
      (form === 'zero' && textAt(`${stem}_zero`)) ||
      target.entries.has(`${stem}_${form}`);
    for (const form of PLURAL_FORMS.filter(has)) {
      const key = `${stem}_${form}`;
      const plural = { stem, form, sources: [other, ...sources] };
      // Such as French `_many`, which is for millions: `_other` stands in for it.
      const rare = form !== 'other' && !numbersFor(locale, plural).length;
      const formPath = [
        ...path.slice(0, -1),
        `${String(path.at(-1)).slice(0, stemLength)}_${form}`,
      ];
      add(
        key,
        formPath,
        textAt(key) || other,
        source.notes.get(key) ?? note,
        plural,
        rare || !needed.includes(form),
      );
    }
  };

  for (const [key, { path, text }] of source.entries) {
    const plural = pluralOf(key, textAt);
    if (plural?.form === 'other') addForms(plural.stem, path, text, -'_other'.length);
    if (plural || !text) continue;
    // A locale may need plural forms where the source gets by with one string.
    const split =
      text.includes('count') && target.entries.has(`${key}_other`) && !textAt(`${key}_other`);
    if (split) addForms(key, path, text, Infinity);
    if (!split || target.entries.has(key)) add(key, path, text, source.notes.get(key));
  }
  return units;
}

export function unitsOf(project: Project, locale: string, state: State): Unit[] {
  return [...project.sources].flatMap(([ns, source]) =>
    pair(ns, intact(source), locale, intact(readCatalog(fileOf(project, locale, ns))), state),
  );
}

export const isMissing = (unit: Unit): boolean => !unit.text && !unit.optional;

/** Names the message that a unit is part of. All forms of a plural share it. */
export const messageId = (unit: Unit): string => `${unit.ns}:${unit.plural?.stem ?? unit.key}`;

export function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

/** The messages that have a missing or outdated string, each with all of its forms. */
export const needingWork = (units: Unit[]): Unit[][] =>
  [...groupBy(units, messageId).values()].filter((forms) =>
    forms.some((unit) => isMissing(unit) || unit.outdated),
  );
