import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { protect } from '../translate/escape';
import { ICU_MARK, type Compiled, type Part } from '../translate/icu';
import { mapStrings, type Messages } from './messages';

// ICU messages are parsed here, on the server. translate/icu.ts fills in what comes out.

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

/** Throws at a broken message. The locale picks the clock for a skeleton's `j`. */
export const parseIcu = (text: string, locale = 'en'): MessageFormatElement[] =>
  parse(text, { locale: new Intl.Locale(locale), captureLocation: true });

/** Every element of a message, at any depth. */
export const elementsIn = (elements: MessageFormatElement[]): MessageFormatElement[] =>
  elements.flatMap((element) => {
    const cases = 'options' in element ? Object.values(element.options) : [];
    const inside = 'children' in element ? element.children : cases.flatMap(({ value }) => value);
    return [element, ...elementsIn(inside)];
  });

function toParts(elements: MessageFormatElement[]): Part[] {
  return elements.flatMap((element): Part[] => {
    if (element.type === TYPE.pound) return [['#']];
    const { value } = element;
    // The parser leaves `<br/>` in the text.
    if (element.type === TYPE.literal)
      return [value.replace(/(<[\w-]+\/>)|./gs, (text, tag) => tag ?? protect(text))];
    if (element.type === TYPE.argument) return [['value', value]];
    if (element.type === TYPE.tag)
      return [`<${value}>`, ...toParts(element.children), `</${value}>`];
    if ('options' in element) {
      const cases = Object.entries(element.options).map(([name, it]) => [name, toParts(it.value)]);
      if (element.type === TYPE.select) return [['select', value, Object.fromEntries(cases)]];
      return [[element.pluralType!, value, Object.fromEntries(cases), element.offset]];
    }
    const [kind, style] = [TYPE[element.type], element.style ?? ''];
    const options = typeof style === 'string' ? STYLES[kind]![style] : style.parsedOptions;
    if (typeof options !== 'object') throw new Error(`there is no ${kind} style "${style}"`);
    return [[kind === 'number' ? 'number' : 'date', value, options]];
  });
}

/** Why a text is not an ICU message, if it is not. */
export function icuFault(text: string): string | undefined {
  try {
    toParts(parseIcu(text));
  } catch (error) {
    return (error as Error).message.replace(/^[A-Z_]+$/, (it) =>
      it.toLowerCase().replace(/_/g, ' '),
    );
  }
}

/** A broken message counts as missing, and so falls back. */
export const withoutBroken = (messages: Messages): Messages =>
  mapStrings(messages, (text) => (icuFault(text) ? undefined : text));

export function compileIcu(text: string, language: string, formatsAs: string): string {
  if (!/[{<$\\]|'['}>]/.test(text)) return text;
  // Only the source's gets here broken, and it has nothing to fall back to.
  if (icuFault(text)) return protect(text);
  const compiled: Compiled = [language, formatsAs, toParts(parseIcu(text, formatsAs))];
  return ICU_MARK + JSON.stringify(compiled);
}
