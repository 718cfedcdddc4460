import { formsOf, PLURAL_FORMS, pluralOf } from './plurals';

/** One namespace in one language. A list is a branch whose keys are its indexes. */
export interface Messages {
  [key: string]: string | Messages;
}

type Change = (text: string, path: string[]) => string | undefined;

const isBranch = (value: unknown): value is Messages => typeof value === 'object' && value !== null;
const emptyLike = (branch: unknown) =>
  (Array.isArray(branch) ? Array(branch.length) : {}) as Messages;
const child = (branch: unknown, key: string) =>
  isBranch(branch) && Object.hasOwn(branch, key) ? branch[key] : undefined;

export const valueAt = (messages: Messages, path: string[]): string | Messages | undefined =>
  path.reduce<string | Messages | undefined>(child, messages);

/** Copies the strings that `change` returns, and nothing else: no `@key` note for translators. */
export function mapStrings(branch: unknown, change: Change, path: string[] = []): Messages {
  const copy = emptyLike(branch);
  for (const [key, value] of Object.entries(isBranch(branch) ? branch : {})) {
    if (key.startsWith('@') || key === '__proto__') continue;
    const here = [...path, key];
    const next = typeof value === 'string' ? change(value, here) : mapStrings(value, change, here);
    if (typeof next === 'string' || (next && Object.keys(next).length)) copy[key] = next;
  }
  return copy;
}

/** With `wholeLists`, a list is as long as `over` has it: a language may have fewer items. */
export function merge(under: Messages, over: Messages, wholeLists = false): Messages {
  const merged = Object.assign(emptyLike(over), under);
  for (const [key, value] of Object.entries(over)) {
    const below = child(under, key);
    merged[key] = isBranch(value) && isBranch(below) ? merge(below, value, wholeLists) : value;
  }
  if (wholeLists && Array.isArray(over)) Object.assign(merged, { length: over.length });
  return merged;
}

/** Drops empty strings, and the `-` in `{{- name}}`, which would let a value in as markup. */
export const tidy = (json: unknown): Messages =>
  mapStrings(json, (text) => text.replaceAll('{{-', '{{') || undefined);

/** The plural that the string at `path` is a form of, with a way to look up its other forms. */
function pluralAt(base: Messages, path: string[]) {
  const parent = path.slice(0, -1);
  const plural = pluralOf(path.at(-1)!, (key) => valueAt(base, [...parent, key]));
  return plural && { ...plural, pathOf: (form: string) => [...parent, `${plural.stem}_${form}`] };
}

/** What `base` has for the string at `path`: the same key, or all forms of its plural. */
export function counterpart(base: Messages, path: string[]): string | undefined {
  const plural = pluralAt(base, path);
  const found = (plural ? PLURAL_FORMS.map(plural.pathOf) : [path]).map((at) => valueAt(base, at));
  return found.filter((text) => typeof text === 'string').join('\n') || undefined;
}

/**
 * The strings of `base` that `own` lacks. A plural comes whole, because i18next will pick its form
 * by the rules of the language that it is written in.
 */
export function missingFrom(own: Messages, locale: string, base: Messages): Messages {
  return mapStrings(base, (text, path) => {
    const plural = pluralAt(base, path);
    const needed = plural ? formsOf(locale, plural.stem).map(plural.pathOf) : [path];
    return needed.every((at) => valueAt(own, at)) ? undefined : text;
  });
}

/** Lets `_other` stand in for a form that `base` cannot supply either, such as French `_many`. */
export function completePlurals(own: Messages, locale: string, base: Messages): Messages {
  const complete = Object.assign(emptyLike(own), own);
  for (const [key, value] of Object.entries(own)) {
    const below = child(base, key);
    if (!below) continue;
    if (isBranch(value) && isBranch(below)) complete[key] = completePlurals(value, locale, below);
    const plural = pluralOf(key, (name) => base[name]);
    if (plural?.form !== 'other') continue;
    for (const form of formsOf(locale, plural.stem)) {
      const name = `${plural.stem}_${form}`;
      if (form === 'zero' || !base[name]) complete[name] ??= value;
    }
  }
  return complete;
}
