import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import type { DateElement, NumberElement, TimeElement } from '@formatjs/icu-messageformat-parser';
import { DEEPEST_NESTING } from './limits';
import { mapStrings, valueAt, type Messages } from './messages';

// Parses ICU messages, for the server and for the commands.

const [numeric, long] = ['numeric', 'long'];
const minutes = { hour: numeric, minute: numeric };
const zoned = { ...minutes, second: numeric, timeZoneName: 'short' };

// As FormatJS has them, so that a catalog from next-intl or react-intl reads the same.
const STYLES: Record<string, Record<string, object>> = {
  number: {
    '': {},
    integer: { maximumFractionDigits: 0 },
    percent: { style: 'percent' },
    currency: { style: 'currency' },
  },
  date: {
    '': {},
    short: { year: '2-digit', month: numeric, day: numeric },
    medium: { year: numeric, month: 'short', day: numeric },
    long: { year: numeric, month: long, day: numeric },
    full: { year: numeric, month: long, day: numeric, weekday: long },
  },
  time: {
    '': { ...minutes, second: numeric },
    short: minutes,
    medium: { ...minutes, second: numeric },
    long: zoned,
    full: zoned,
  },
};

/** The options of a style that has this name already, if one does. */
export const styleNamed = (kind: string, name: string): object | undefined => STYLES[kind]![name];

/** Takes in the `icuStyles` of config.json. */
export function addStyles(own: Record<string, Record<string, object>> = {}): void {
  for (const [kind, styles] of Object.entries(own)) Object.assign(STYLES[kind]!, styles);
}

function assertShallow(text: string): void {
  let depth = 0;
  for (const [sign] of text.matchAll(/[{}]|<\/|<(?=\w[^<>]*[^/]>|\w>)/g)) {
    depth += sign === '{' || sign === '<' ? 1 : -1;
    // A choice takes two braces for each level, and a value one more.
    if (depth > DEEPEST_NESTING * 2 + 1)
      throw new Error(`it is nested deeper than ${DEEPEST_NESTING} levels`);
  }
}

// react-i18next writes a link as `<0>…</0>`, and ICU's parser wants a letter there. So each digit
// goes in as a letter, which keeps every position in the text as it is.
const NUMBERED_TAG = /<(\/?)(\d+)(\/?)>/g;
const DIGIT_LETTERS = 'ABCDEFGHIJ';

function parseNumberedTags(text: string, locale: string): MessageFormatElement[] {
  const numbers = new Map<string, string>();
  const lettered = text.replace(
    NUMBERED_TAG,
    (tag, closing: string, number: string, single: string) => {
      const name = number.replace(/\d/g, (digit) => DIGIT_LETTERS[Number(digit)]!);
      if (single || text.includes(`<${name}>`)) return tag;
      numbers.set(name, number);
      return `<${closing}${name}>`;
    },
  );
  const elements = parse(lettered, { locale: new Intl.Locale(locale), captureLocation: true });
  for (const element of elementsIn(elements))
    if (element.type === TYPE.tag) element.value = numbers.get(element.value) ?? element.value;
  return elements;
}

/** Throws at a broken message. The locale picks the clock for a skeleton's `j`. */
export function parseIcu(text: string, locale = 'en'): MessageFormatElement[] {
  assertShallow(text);
  const options = { locale: new Intl.Locale(locale), captureLocation: true };
  const isPaired = (number: string) =>
    text.includes(`<${number}>`) && text.includes(`</${number}>`);
  const hasNumberedPair = Array.from(text.matchAll(NUMBERED_TAG)).some((it) => isPaired(it[2]!));
  return hasNumberedPair ? parseNumberedTags(text, locale) : parse(text, options);
}

/** Every element of a message, at any depth. */
export const elementsIn = (elements: MessageFormatElement[]): MessageFormatElement[] =>
  elements.flatMap((element) => {
    const cases = 'options' in element ? Object.values(element.options) : [];
    const inside = 'children' in element ? element.children : cases.flatMap(({ value }) => value);
    return [element, ...elementsIn(inside)];
  });

const SKELETONS: Record<string, string> = { number: '::.000', date: '::yMMMd', time: '::jm' };

const unknownStyle = (kind: string, style: string) =>
  `there is no ${kind} style "${style}". Spell it out as a skeleton, such as {value, ${kind}, ${SKELETONS[kind]}}, or add it to "icuStyles" in i18n/config.json`;

/** The `Intl` options that the style of a number, date or time stands for. */
export function optionsOf(element: NumberElement | DateElement | TimeElement): object {
  const [kind, style] = [TYPE[element.type], element.style ?? ''];
  const options = typeof style === 'string' ? styleNamed(kind, style) : style.parsedOptions;
  if (typeof options !== 'object') throw new Error(unknownStyle(kind, String(style)));
  return options;
}

/** Why a text is not an ICU message, if it is not. */
export function icuFault(text: string): string | undefined {
  try {
    for (const element of elementsIn(parseIcu(text))) if ('style' in element) optionsOf(element);
  } catch (error) {
    return (error as Error).message.replace(/^[A-Z_]+$/, (it) =>
      it.toLowerCase().replace(/_/g, ' '),
    );
  }
}

/** A broken message counts as missing, and so falls back. If the source's is not ICU either, it stays. */
export const withoutBroken = (messages: Messages, source: Messages): Messages =>
  mapStrings(messages, (text, path) =>
    icuFault(text) && !icuFault(String(valueAt(source, path))) ? undefined : text,
  );

export const hasIcuSyntax = (text: string): boolean => /[{<$\\]|'['}>]/.test(text);
