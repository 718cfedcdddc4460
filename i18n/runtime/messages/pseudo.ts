import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { elementsIn, icuFault, parseIcu } from './icu';
import { mapStrings, type Messages } from './messages';
import { NESTING, PLACEHOLDER, TAG } from './syntax';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'åƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';
const MARKUP_OR_WORD = new RegExp(
  `${NESTING.source}|${PLACEHOLDER.source}|${TAG.source}|(?<word>[\\p{L}\\p{M}]+)`,
  'gu',
);

/** Changes each word of a message, and none of its markup. */
function mapWords(text: string, icu: boolean, change: (word: string) => string): string {
  if (!icu || icuFault(text))
    return text.replace(MARKUP_OR_WORD, (it, ...rest) => (rest.at(-1).word ? change(it) : it));
  const literals = elementsIn(parseIcu(text)).filter(({ type }) => type === TYPE.literal);
  const spans = literals.map(
    ({ location }) => [location!.start.offset, location!.end.offset] as const,
  );
  // From the end, so that the earlier offsets hold.
  for (const [start, end] of spans.sort(([a], [b]) => b - a))
    text = text.slice(0, start) + mapWords(text.slice(start, end), false, change) + text.slice(end);
  return text;
}

/** How long an ICU message shows: of a choice, only the longest case counts. */
function shownLength(elements: MessageFormatElement[]): number {
  const lengths = elements.map((it) => {
    if ('children' in it) return shownLength(it.children);
    if (!('options' in it)) return 'value' in it ? it.value.length : 1;
    return Math.max(...Object.values(it.options).map(({ value }) => shownLength(value)));
  });
  return lengths.reduce((sum, length) => sum + length, 0);
}

/** Accented, 40% longer and bracketed: shows hard-coded, cut-off and pieced-together text. */
export function accented(text: string, icu = false): string {
  const changed = mapWords(text, icu, (word) =>
    word.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)]!),
  );
  const length =
    icu && !icuFault(text)
      ? shownLength(parseIcu(text))
      : text.replace(PLACEHOLDER, '$1').replace(TAG, '').length;
  const padding = ' ····'.repeat(length).slice(0, Math.ceil(length * 0.4));
  return `[${changed}${padding}]`;
}

/** Each word runs right to left, so the layout can be checked by someone who reads no Arabic. */
export const mirrored = (text: string, icu = false): string =>
  mapWords(text, icu, (word) => `\u200F\u202E${word}\u202C\u200F`);

/** The source strings as a pseudo-locale has them; nothing for a real locale. */
export function pseudoLayer(locale: string, source: Messages, icu: boolean): Messages | undefined {
  if (locale === 'en-XA') return mapStrings(source, (text) => accented(text, icu));
  if (locale === 'en-XB') return mapStrings(source, (text) => mirrored(text, icu));
}
