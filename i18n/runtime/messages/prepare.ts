import { VALUE } from './fill';
import { ICU_MARK } from './icu-parts';
import { DEEPEST_NESTING, MOST_NESTED } from './limits';
import { mapStrings, type Messages } from './messages';

// Picks the texts that a page's code may ask for, and fills in what they nest. fill.ts does the
// rest. A message that needs more than those two can do is not prepared, and stays with i18next.

/** Each language's texts by whole key, best first. */
export type FlatLayers = [language: string, texts: Map<string, string>][];

export function flattenLayers(layers: Record<string, Messages>): FlatLayers {
  return Object.entries(layers).map(([language, messages]) => {
    const texts = new Map<string, string>();
    mapStrings(messages, (text, path) => void (text && texts.set(path.join('.'), text)));
    return [language, texts];
  });
}

/** The options of `t` that only i18next has. */
export const I18NEXT_OPTIONS = new Set(
  `lng lngs fallbackLng replace returnObjects returnDetails joinArrays keyPrefix keySeparator nsSeparator
  interpolation skipInterpolation postProcess applyPostProcessor appendNamespaceToCIMode nest
  defaultValue_zero defaultValue_one defaultValue_other`.split(/\s+/),
);
const OTHER_OPTIONS = ['context', 'defaultValue', 'formatParams', 'ns', 'ordinal'];

/** `$t(key)`, with no options, no value in its key and no other namespace. */
const PLAIN_NESTING = /\$t\(([^\s(){},:'"$]+)\)/g;

/** One format, such as `currency(EUR)`. i18next reads `relativetime` and its unit in its own way. */
const ONE_FORMAT = /^(?!relativetime|relativeTime\()[a-z]\w*(\([^(),]*\))?$/;

function canFill(text: string): boolean {
  for (const [, name = '', spec] of text.matchAll(VALUE)) {
    const isOption = I18NEXT_OPTIONS.has(name) || OTHER_OPTIONS.includes(name);
    if (isOption || name in Object.prototype) return false;
    if (spec !== undefined && !ONE_FORMAT.test(spec)) return false;
  }
  // A brace beside a value, a path such as `{{user.name}}`, or other nesting.
  return !text.includes('{{{') && !/\{\{|\$t\(/.test(text.replace(VALUE, ''));
}

/** Whether it takes client/hooks/with-formats.ts to fill a text in. */
export const hasFormat = (text: string): boolean =>
  text[0] === ICU_MARK || Array.from(text.matchAll(VALUE)).some(([, , spec]) => spec);

const indexes = new WeakMap<FlatLayers, Map<string, Set<string>>>();

/** The keys that a selector asks for, in any language. `a.b_one` is asked for by `a` and `a.b` too. */
function keysFor(layers: FlatLayers, selector: string): string[] {
  const allKeys = () => layers.flatMap(([, texts]) => [...texts.keys()]);
  if (selector.endsWith('*'))
    return allKeys().filter((key) => key.startsWith(selector.slice(0, -1)));
  if (!indexes.has(layers)) {
    const index = new Map<string, Set<string>>();
    for (const key of allKeys())
      for (const { index: end } of key.matchAll(/[._]|$/g))
        index.set(key.slice(0, end), (index.get(key.slice(0, end)) ?? new Set()).add(key));
    indexes.set(layers, index);
  }
  return [...(indexes.get(layers)!.get(selector) ?? [])];
}

function prepareText(
  layers: FlatLayers,
  text: string,
  depth = 0,
  seen = { count: 0 },
): string | undefined {
  if (text[0] === ICU_MARK) return text;
  if (depth > DEEPEST_NESTING || seen.count++ > MOST_NESTED) return;
  if (!canFill(text.replace(PLAIN_NESTING, ' '))) return;
  let isPrepared = true;
  const prepared = text.replace(PLAIN_NESTING, (_, key: string) => {
    // A nested key gets the call's count and context too, so it must have one form only.
    const found =
      String(keysFor(layers, key)) === key && layers.find(([, texts]) => texts.has(key));
    const nested = found && prepareText(layers, found[1].get(key)!, depth + 1, seen);
    // i18next reads a `$` in a nested text as a pattern, and braces could join up with ours.
    if (nested && !/[${}\\]/.test(nested.replace(VALUE, ''))) return nested;
    isPrepared = false;
    return '';
  });
  return isPrepared && canFill(prepared) ? prepared : undefined;
}

export type PreparedTexts =
  | { texts: [language: string, key: string, text: string][] }
  /** The key that is missing, or that takes i18next. */
  | { takesI18next: string };

/** The texts that these selectors ask for. */
export function prepare(layers: FlatLayers, selectors: string[]): PreparedTexts {
  const keys = new Set<string>();
  for (const selector of selectors) {
    const found = keysFor(layers, selector);
    const isGroup = found.some((key) => key.startsWith(`${selector}.`));
    if (!selector.endsWith('*') && (isGroup || !found.length)) return { takesI18next: selector };
    for (const key of found) keys.add(key);
  }
  const texts: [string, string, string][] = [];
  for (const [language, own] of layers) {
    for (const key of [...keys].filter((it) => own.has(it))) {
      const text = prepareText(layers, own.get(key)!);
      if (text === undefined) return { takesI18next: key };
      texts.push([language, key, text]);
    }
  }
  return { texts };
}
