import { parsePlural, pluralOf } from '../../../i18n/runtime/messages/plurals';
import {
  nestedKeysIn,
  PLACEHOLDER,
  placeholdersIn,
  splitKey,
  TAG,
} from '../../../i18n/runtime/messages/syntax';
import type { CatalogFile, Problem } from '../store/catalog-file';
import { styleFault } from '../../../i18n/runtime/messages/rules/format-meaning';
import { absentIcuForms } from '../../../i18n/runtime/messages/rules/icu-markup';
import { formatsIn } from '../../../i18n/runtime/messages/rules/markup';
import { lacksCurrency } from '../../../i18n/runtime/messages/rules/prices';
import { nestingChecker } from '../../messages/nesting-limits';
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
  if (text !== source) return false;
  const prose = text
    .replace(PLACEHOLDER, '')
    .replace(TAG, '')
    .replace(/\$t\([^()]*\)|\{[^{}]*[{}]/g, '');
  const words = prose.split(/\s+/).filter((word) => /^\p{L}{2,}\p{P}*$/u.test(word));
  return words.length >= 3 && words.some((word) => /^\p{Ll}/u.test(word));
}

/** Broken markup, and strings that are missing or outdated. */
export function* unitProblems(units: Unit[], locale: string, source: string): Generator<Problem> {
  const isOtherLanguage = locale.split('-')[0] !== source.split('-')[0];
  for (const unit of units) {
    const { key, line, text } = unit;
    // A document's code and links are compared as a whole, and its emphasis is its writer's choice.
    const markup = text && !unit.inDocument && markupProblem(unit, text, locale);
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
export function* noteProblems(catalog: CatalogFile): Generator<Problem> {
  for (const { key, about, line } of catalog.loneNotes) {
    if (!catalog.entries.has(about) && !hasName(catalog, about))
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

/** For a site whose config names no currency. Such a price shows as a dash. */
export function* priceProblems(
  ns: string,
  { entries }: CatalogFile,
  icu: boolean,
): Generator<Problem> {
  for (const [key, { text, line }] of entries) {
    if (!lacksCurrency(text, icu)) continue;
    const message = `has a price with no currency. Set "currency" in config.json, or name one in the message. If each call gives one, run: accept ${ns}:${key} --rule format`;
    yield { rule: 'format', key, line, message };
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

/** The keys of a catalog, with each group, list and stem that they stand below. */
const namesIn = new WeakMap<CatalogFile, Set<string>>();

function hasName(catalog: CatalogFile, name: string): boolean {
  if (!namesIn.has(catalog)) {
    const names = [...catalog.entries].flatMap(([key, { text }]) => [
      ...Array.from(key.matchAll(/[._]/g), ({ index }) => key.slice(0, index)),
      ...(text ? [key] : []),
    ]);
    namesIn.set(catalog, new Set(names));
  }
  return namesIn.get(catalog)!.has(name);
}

/** `$t()` to nowhere, in a circle or past a limit. `catalogsOf` gives a locale's own, then the source's. */
export function* nestingProblems(
  ns: string,
  catalog: CatalogFile,
  catalogsOf: (ns: string) => CatalogFile[],
): Generator<Problem> {
  function exists(target: string): boolean {
    const [prefix, rest] = splitKey(target);
    // `Note: a` is a key.
    const [space, key] = prefix && !rest.startsWith(' ') ? [prefix, rest] : [ns, target];
    return catalogsOf(space).some((it) => hasName(it, key));
  }
  const faultOf = nestingChecker((space, key) =>
    catalogsOf(space)
      .map(({ entries }) => entries.get(key)?.text)
      .find(Boolean),
  );

  for (const [key, { text, line }] of catalog.entries) {
    if (!text.includes('$t(')) continue;
    const lost = nestedKeysIn(text).find((target) => !target.includes('{{') && !exists(target));
    const fault = lost
      ? `has $t(${lost}), but there is no such key. Correct the name.`
      : faultOf(ns, key);
    if (fault) yield { rule: 'nesting', key, line, message: fault };
  }
}
