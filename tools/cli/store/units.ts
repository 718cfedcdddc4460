import {
  formsOf,
  numbersFor,
  PLURAL_FORMS,
  pluralOf,
  type Plural,
  type PluralForm,
} from '../../../i18n/runtime/messages/plurals';
import { emptyCatalog, readCatalog, type CatalogFile, type Path } from './catalog-file';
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
  /** A form that the locale may lack. */
  optional: boolean;
  /** What a regional locale shows while it has no text of its own. */
  inherited?: string;
  icu?: boolean;
  /** For an outdated translation: the source text that it translates, where that is known. */
  oldSource?: string;
  /** For a paragraph of Markdown or MDX. */
  inDocument?: {
    /** Its line in the state, which may be under the key that it had before it changed. */
    record?: string;
    /** Why nothing may be written to its file. */
    whyClosed?: string;
    canHold(text: string): boolean;
  };
}

/** A text to save. */
export interface Change {
  ns: string;
  key: string;
  path: Path;
  text: string;
  /** The source text that this translates. */
  source: string;
  byMachine?: boolean;
  /** Whether the file that it came in marks it as not finished. */
  forReview?: boolean;
}

/** What a translator should know: the source's note, and when a plural form is used. */
export function noteFor(unit: Unit, locale: string): string {
  const numbers = unit.plural ? numbersFor(locale, unit.plural) : [];
  const when = numbers.slice(0, 4).join(', ') + (numbers.length > 4 ? ', …' : '');
  const notes = [
    unit.note,
    unit.plural &&
      `Plural form "${unit.plural.form}", for ${when || 'fractions or very large numbers'}.`,
    unit.icu && unit.source.includes('{') && icuAdvice(unit.source, locale),
    unit.inherited && !unit.text && `Leave it empty to keep "${unit.inherited}".`,
  ];
  return notes.filter(Boolean).join(' ');
}

function icuAdvice(source: string, locale: string): string {
  const cases = [
    /,\s*plural/.test(source) && `A plural takes: ${formsOf(locale, '').join(', ')}.`,
    /,\s*selectordinal/.test(source) &&
      `An ordinal takes: ${formsOf(locale, '_ordinal').join(', ')}.`,
  ];
  return ['ICU MessageFormat: keep the names and keywords.', ...cases].filter(Boolean).join(' ');
}

// `_plural` and `_2` are the plurals of JSON v3, and no contexts.
const FORM = PLURAL_FORMS.join('|');
const CONTEXT = new RegExp(
  `^(.+?)_(?!(?:${FORM}|plural|ordinal|\\d)(?:_|$))([^_.]+)(_(?:${FORM}))?$`,
  's',
);

/** Pairs a source catalog with one locale's translation of it. */
export function pair(
  project: Project,
  ns: string,
  locale: string,
  target: CatalogFile,
  state: State,
): Unit[] {
  const source = project.sources.get(ns) ?? emptyCatalog('');
  const icu = project.isIcu(ns);
  const ancestors = project.ancestorsOf(locale).map((it) => readCatalog(fileOf(project, it, ns)));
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
      inherited: ancestors.map(({ entries }) => entries.get(key)?.text).find(Boolean),
      icu,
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
    const plural = icu ? undefined : pluralOf(key, textAt);
    if (plural?.form === 'other') addForms(plural.stem, path, text, -'_other'.length);
    if (plural || !text) continue;
    // A locale may need plural forms where the source gets by with one string.
    const split =
      !icu &&
      text.includes('count') &&
      target.entries.has(`${key}_other`) &&
      !textAt(`${key}_other`);
    if (split) addForms(key, path, text, Infinity);
    if (!split || target.entries.has(key)) add(key, path, text, source.notes.get(key));
  }

  // A language may need a context, such as `_female`, that the source gets by without.
  const hasMore = target.entries.size > units.filter(({ line }) => line).length;
  const known = new Map(hasMore && !icu ? units.map((unit) => [unit.key, unit]) : []);
  for (const [key, { path }] of known.size ? target.entries : []) {
    const [, stem, context, form = ''] = CONTEXT.exec(key) ?? [];
    const plain = known.get(stem + form) ?? known.get(stem!);
    if (!plain || known.has(key) || source.entries.has(key)) continue;
    const note = `${plain.note ?? ''} For the context "${context}".`.trim();
    add(
      key,
      path,
      plain.source,
      note,
      plain.plural && { ...plain.plural, stem: `${stem}_${context}` },
      true,
    );
  }
  return units;
}

export function catalogUnits(project: Project, locale: string, state: State): Unit[] {
  return [...project.sources].flatMap(([ns, source]) => {
    intact(source);
    return pair(project, ns, locale, intact(readCatalog(fileOf(project, locale, ns))), state);
  });
}

export const isMissing = (unit: Unit): boolean => !unit.text && !unit.optional && !unit.inherited;

export const awaitsReview = (unit: Unit): boolean => unit.machine || unit.outdated || unit.review;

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
