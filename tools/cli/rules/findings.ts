import { parsePlural, PLURAL_FORMS, pluralOf } from '../../../i18n/runtime/catalog/plurals';
import {
  nestedKeysIn,
  PLACEHOLDER,
  placeholdersIn,
  splitKey,
  TAG,
} from '../../../i18n/runtime/catalog/syntax';
import type { CatalogFile, Problem } from '../store/catalog-file';
import { styleFault } from '../../../i18n/runtime/rules/format-meaning';
import { absentIcuForms } from '../../../i18n/runtime/rules/icu-markup';
import { formatsIn } from '../../../i18n/runtime/rules/markup';
import { v4Names } from '../store/json-v3';
import { knownFormats, ownFormats } from './known-formats';
import { markupProblem } from './markup';
import { groupBy, isMissing, type Unit } from '../store/units';

const warning = (
  rule: string,
  key: string,
  line: number | undefined,
  message: string,
): Problem => ({ severity: 'warning', rule, key, line, message });

/** A name or a word or two is often the same in two languages. A sentence is not. */
export function isCopiedSentence({ source, text }: Unit): boolean {
  const prose = text
    .replace(PLACEHOLDER, '')
    .replace(TAG, '')
    .replace(/\$t\(.*?\)|\{[^{}]*[{}]/g, '');
  const words = prose.split(/\s+/).filter((word) => /^\p{L}{2,}\p{P}*$/u.test(word));
  return text === source && words.length >= 3 && words.some((word) => /^\p{Ll}/u.test(word));
}

/** Broken markup, and strings that are missing or outdated. */
export function* unitProblems(units: Unit[], locale: string, source: string): Generator<Problem> {
  const isOtherLanguage = locale.split('-')[0] !== source.split('-')[0];
  for (const unit of units) {
    const { key, line, text } = unit;
    const markup = text && markupProblem(unit, text, locale);
    if (markup) yield { ...markup, key, line };
    const absent = unit.icu && text && !markup && absentIcuForms(text, locale).join(' and ');
    if (absent)
      yield warning(
        'plural',
        key,
        line,
        `lacks the case ${absent}, which ${locale} needs. Add it.`,
      );
    const control = /[\0-\x08\v\f\x0e-\x1f]/.exec(text)?.[0];
    if (control)
      yield warning(
        'control',
        key,
        line,
        `has the control character ${JSON.stringify(control)}, which XLIFF 1.2 cannot hold. Remove it.`,
      );
    if (
      text &&
      (text.endsWith('\n') !== unit.source.endsWith('\n') ||
        text.startsWith('\n') !== unit.source.startsWith('\n'))
    )
      yield warning(
        'newline',
        key,
        line,
        'and its source differ in a first or last newline. Make them match.',
      );
    if (isOtherLanguage && !unit.same && isCopiedSentence(unit))
      yield warning(
        'copy',
        key,
        line,
        `is a copy of the source. Translate it, or run: accept ${unit.ns}:${key} --locale ${locale}`,
      );
    if (unit.outdated) {
      yield warning(
        'outdated',
        key,
        line,
        `the source has changed since this was translated. Update it, or run: accept ${unit.ns}:${key} --locale ${locale}`,
      );
    }
    if (!isMissing(unit) || (unit.plural && !line)) continue;
    yield warning(
      line ? 'empty' : 'missing',
      key,
      line,
      `is ${line ? 'empty' : 'missing'}, so it falls back. Translate it.`,
    );
  }

  for (const [stem, forms] of groupBy(
    units.filter((unit) => unit.plural),
    (unit) => unit.plural!.stem,
  )) {
    const line = forms.find((unit) => unit.line)?.line;
    const absent = forms
      .filter((unit) => !unit.optional && !unit.line && !unit.inherited)
      .map((unit) => `_${unit.plural!.form}`);
    if (!absent.length) continue;
    if (!line)
      yield warning(
        'missing',
        stem,
        line,
        `is missing, so it falls back. Translate ${absent.join(', ')}.`,
      );
    else
      yield warning(
        'plural',
        stem,
        line,
        `lacks ${absent.join(' and ')}, which ${locale} needs. Add the missing forms.`,
      );
  }
}

/** A key that starts with `@` is a note on the key of that name, and never reaches a page. */
export function* noteProblems({ entries, loneNotes }: CatalogFile): Generator<Problem> {
  for (const { key, about, line } of loneNotes) {
    const isAbout = (other: string) =>
      other === about || (/^[._]/.test(other.slice(about.length)) && other.startsWith(about));
    if (!entries.has(about) && ![...entries.keys()].some(isAbout))
      yield warning(
        'note',
        key,
        line,
        `is read as a note, but there is no "${about}". If it is a message, give it a key with no @.`,
      );
  }
}

/** A misspelt format prints its value raw, and a misspelt style prints a dash. */
export function* formatProblems({ entries }: CatalogFile): Generator<Problem> {
  const known = new Set([...knownFormats].map((name) => name.toLowerCase()));
  for (const [key, { text, line }] of entries) {
    const style = !formatsIn(text).some((name) => ownFormats.has(name)) && styleFault(text);
    if (style) yield { rule: 'format', key, line, message: style };
    const unknown = formatsIn(text).find((name) => !known.has(name.toLowerCase()));
    if (unknown)
      yield warning(
        'format',
        key,
        line,
        `uses the format "${unknown}", which does not exist. Correct it, or add it to formats.ts.`,
      );
  }
}

/** ICU messages in a namespace that is read as i18next's. */
export function* syntaxProblems(ns: string, { entries }: CatalogFile): Generator<Problem> {
  for (const [key, { text, line }] of entries) {
    if (/(?<!\{)\{\s*\w+\s*,\s*(plural|select|selectordinal|number|date|time)\s*[,}]/.test(text))
      yield warning(
        'icu',
        key,
        line,
        `is an ICU message, and prints as it stands. Add "${ns}" to "icu" in config.json.`,
      );
  }
}

/** Keys that nothing will ever look up. */
export function* keyProblems(
  catalog: CatalogFile,
  source: CatalogFile,
  units: Unit[],
  locale: string,
): Generator<Problem> {
  const expected = new Set(units.map((unit) => unit.key));
  const renames = units[0]?.icu ? new Map<string, string>() : v4Names(catalog, source, locale);
  for (const [key, { line, text }] of catalog.entries) {
    const renamed = renames.get(key);
    // The advice for the plural covers its singular.
    if (renamed && renames.has(`${key}_plural`)) continue;
    const singular = key.replace(/_plural$/, '');
    const also =
      singular !== key && renames.has(singular)
        ? `, and ${singular} to ${renames.get(singular)}`
        : '';
    if (renamed)
      yield warning(
        'json-v3',
        key,
        line,
        `is a JSON v3 name, which i18next no longer reads. Rename it to ${renamed}${also}.`,
      );
    else if (!expected.has(key) && !source.entries.has(key))
      yield warning('extra', key, line, 'is not in the source. Remove it, or add it there.');
    else if (catalog === source && !text)
      yield warning('empty', key, line, 'is empty in the source. Write it, or remove it.');
    else if (catalog === source && parsePlural(key) && placeholdersIn(text).includes('count')) {
      if (pluralOf(key, (other) => source.entries.get(other)?.text)) continue;
      yield warning(
        'plural',
        key,
        line,
        `has no ${parsePlural(key)!.stem}_other beside it. Add that form.`,
      );
    }
  }
}

/** `$t()` to a key that does not exist, or in a circle. `catalogsOf` gives a locale's own, then the source's. */
export function* nestingProblems(
  ns: string,
  catalog: CatalogFile,
  catalogsOf: (ns: string) => CatalogFile[],
): Generator<Problem> {
  const suffixes = ['', '_ordinal_other', ...PLURAL_FORMS.map((form) => `_${form}`)];
  function resolve(target: string, from: string) {
    const [prefix, rest] = splitKey(target);
    // `Note: a` is a key.
    const [space, key] = prefix && !rest.startsWith(' ') ? [prefix, rest] : [from, target];
    for (const { entries } of catalogsOf(space)) {
      const entry = suffixes
        .map((suffix) => entries.get(key + suffix))
        .find((entry) => entry?.text);
      if (entry) return { space, entry };
    }
    // A list, or a key that has only contexts.
    const keys = catalogsOf(space).flatMap(({ entries }) => [...entries.keys()]);
    return keys.some((other) => other.startsWith(`${key}.`) || other.startsWith(`${key}_`))
      ? { space }
      : undefined;
  }
  function reaches(goal: object, text: string, from: string, seen = new Set<object>()): boolean {
    // With options, a message may nest another form of itself.
    return nestedKeysIn(text.replace(/\$t\([^)]*,.*?\)/g, '')).some((target) => {
      const { space, entry } = resolve(target, from) ?? {};
      if (!entry || seen.has(entry)) return false;
      return entry === goal || reaches(goal, entry.text, space!, seen.add(entry));
    });
  }

  for (const [key, entry] of catalog.entries) {
    if (!entry.text.includes('$t(')) continue;
    const lost = nestedKeysIn(entry.text).find(
      (target) => !target.includes('{{') && !resolve(target, ns),
    );
    const at = { rule: 'nesting', key, line: entry.line };
    if (lost)
      yield { ...at, message: `has $t(${lost}), but there is no such key. Correct the name.` };
    else if (reaches(entry, entry.text, ns))
      yield {
        ...at,
        message: 'nests itself through $t(), and would never finish. Break the circle.',
      };
  }
}
