import { VALUE, type Forms, type Prepared } from '../hooks/fill';
import { mapStrings, type Messages } from './messages';
import { parsePlural, PLURAL_FORMS } from './plurals';
import { selects } from './selectors';

// Does ahead what i18next would do to find a message: fallback and nesting. hooks/fill.ts does the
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

/** The names that mean something of their own to i18next, as a value or as an option. */
export const OPTION_NAMES = new Set(
  `context ns lng lngs fallbackLng replace defaultValue ordinal returnObjects returnDetails joinArrays
  keyPrefix keySeparator nsSeparator interpolation skipInterpolation formatParams postProcess
  applyPostProcessor appendNamespaceToCIMode nest defaultValue_one defaultValue_other`.split(/\s+/),
);

/** `$t(key)`, with no options, no value in its key and no other namespace. */
const PLAIN_NESTING = /\$t\(([^\s(){},:'"$]+)\)/g;
const DEEPEST_NESTING = 8;

function isPlain(text: string): boolean {
  const names = Array.from(text.matchAll(VALUE), (match) => match[1]!);
  if (names.some((name) => OPTION_NAMES.has(name) || name in Object.prototype)) return false;
  // Another format, a brace beside a value, other nesting, an escape, or the mark of an ICU message.
  return !text.includes('{{{') && !/\{\{|\$t\(|\\|^\x01/.test(text.replace(VALUE, ''));
}

const formsIn = (texts: Map<string, string>, key: string) =>
  PLURAL_FORMS.filter((form) => texts.has(`${key}_${form}`));

function prepareText(layers: FlatLayers, text: string, depth: number): string | undefined {
  if (depth > DEEPEST_NESTING || !isPlain(text.replace(PLAIN_NESTING, ' '))) return;
  let isPrepared = true;
  const prepared = text.replace(PLAIN_NESTING, (_, key: string) => {
    const nested = prepare(layers, key, depth + 1);
    // i18next reads a `$` in a nested text as a pattern, and braces could join up with ours.
    if (typeof nested === 'string' && !/[${}]/.test(nested.replace(VALUE, ''))) return nested;
    isPrepared = false;
    return '';
  });
  return isPrepared && isPlain(prepared) ? prepared : undefined;
}

const groupsOf = new WeakMap<FlatLayers, Set<string>>();

function isGroup(layers: FlatLayers, key: string): boolean {
  if (!groupsOf.has(layers)) {
    const keys = layers.flatMap(([, texts]) => [...texts.keys()]);
    const above = keys.flatMap((it) =>
      Array.from(it.matchAll(/\./g), ({ index }) => it.slice(0, index)),
    );
    groupsOf.set(layers, new Set(above));
  }
  return groupsOf.get(layers)!.has(key);
}

/** The message for a key, or nothing if there is none or it takes i18next. */
export function prepare(layers: FlatLayers, key: string, depth = 0): Prepared | undefined {
  if (isGroup(layers, key)) return;
  const plural: Forms[] = [];
  for (const [language, texts] of layers) {
    const forms: Forms[1] = {};
    for (const form of [...formsIn(texts, key), ...(texts.has(key) ? [''] : [])]) {
      const text = prepareText(layers, texts.get(form ? `${key}_${form}` : key)!, depth);
      if (text === undefined) return;
      forms[form] = text;
    }
    if (Object.keys(forms).length) plural.push([language, forms]);
    // That text answers every count, so no further language is asked.
    if (forms['']) break;
  }
  const [first] = plural;
  if (!first) return;
  return Object.keys(first[1]).join() === '' ? first[1][''] : plural;
}

/** The keys that code may call with: an exact selector itself, and each key that a star stands for. */
export function keysFor(layers: FlatLayers, selectors: string[]): string[] {
  const keys = selectors.flatMap((selector) => {
    if (!selector.endsWith('*')) return selector;
    const all = layers
      .flatMap(([, texts]) => [...texts.keys()])
      .filter((key) => selects(selector, key));
    // The code may make `step`, to count with, or `step_one` itself.
    return all.flatMap((key) => [parsePlural(key)?.stem ?? key, key]);
  });
  return [...new Set(keys)];
}
