import { mapStrings, type Messages } from '../catalog/messages';
import { NESTING, PLACEHOLDER, TAG } from '../catalog/syntax';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'åƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';
const MARKUP_OR_WORD = new RegExp(
  `${NESTING.source}|${PLACEHOLDER.source}|${TAG.source}|(?<word>[\\p{L}\\p{M}]+)`,
  'gu',
);

/** Changes each word of a message, and none of its markup. */
const mapWords = (text: string, change: (word: string) => string) =>
  text.replace(MARKUP_OR_WORD, (match, ...rest) => (rest.at(-1).word ? change(match) : match));

/** Accented, 40% longer and bracketed: shows hard-coded, cut-off and pieced-together text. */
export function accented(text: string): string {
  const changed = mapWords(text, (word) =>
    word.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)]!),
  );
  const padding = ' ····'.repeat(text.length).slice(0, Math.ceil(text.length * 0.4));
  return `[${changed}${padding}]`;
}

/** Each word runs right to left, so the layout can be checked by someone who reads no Arabic. */
export const mirrored = (text: string): string =>
  mapWords(text, (word) => `\u200F\u202E${word}\u202C\u200F`);

/** The source strings as a pseudo-locale has them; nothing for a real locale. */
export function pseudoLayer(locale: string, source: Messages): Messages | undefined {
  if (locale === 'en-XA') return mapStrings(source, accented);
  if (locale === 'en-XB') return mapStrings(source, mirrored);
}
