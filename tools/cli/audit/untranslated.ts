import { quoted, type Fault } from '../../browse/faults';
import type { Look } from '../../browse/look';
import { isAddress, isCode, isCommand, isFigure } from '../extract/readable';
import { gistOf, wordsIn, type Translations } from './words';

// Words that are still in the source language.

export interface Knowledge {
  translations: Translations;
  sourceDateWords: Set<string>;
  inCode: Map<string, string>;
}

const isNoText = (text: string) => [isAddress, isCode, isCommand, isFigure].some((is) => is(text));

/** `kB`, `km` and `UTC` are the same in most languages. */
const isAbbreviation = (text: string) => !/\p{L}\p{Ll}{2}/u.test(text);

/** A text that the source language's page has too. */
function whollyLeft(text: string, { translations, inCode, sourceDateWords }: Knowledge) {
  const gist = gistOf(text);
  if (translations.texts.has(gist)) return;
  const file = translations.lacking.get(gist) ?? inCode.get(gist);
  const foreign = wordsIn(text).filter((word) => !translations.words.has(word));
  // Such as a date, or a message with a number in it, that reads the same in both.
  if (!foreign.length && (!file || /\d/.test(text))) return;
  const isSure = file || foreign.some((word) => sourceDateWords.has(word));
  const message = `${quoted(text)} is not translated.${file ? ` It is in ${file}.` : ''}`;
  return { severity: isSure ? ('error' as const) : ('warning' as const), message, text };
}

/** A word of the code's, or of a date, inside a text that is otherwise translated. */
function partlyLeft(text: string, original: string, knowledge: Knowledge) {
  const { translations, inCode, sourceDateWords } = knowledge;
  const originals = wordsIn(original).filter((word) => word.length > 2);
  const isLeft = (word: string) =>
    originals.includes(word) && (inCode.has(word) || sourceDateWords.has(word));
  // `s[0].toUpperCase() + s.slice(1)`, with only the first of them translated.
  const isMangled = (word: string) =>
    word.length > 3 &&
    originals.some((it) => it !== word && it.slice(1) === word.slice(1) && inCode.has(it));
  const foreign = wordsIn(text).filter((word) => !translations.words.has(word));
  const word = foreign.find((it) => isLeft(it) || (gistOf(text) === it && isMangled(it)));
  if (!word) return;
  const file = inCode.get(word);
  const message = `${quoted(text)} is translated only in part: "${word}"${file ? ` is in ${file}` : ''}.`;
  return { severity: 'warning' as const, message, text: word };
}

export function* untranslated(look: Look, source: Look, knowledge: Knowledge): Generator<Fault> {
  const originals = new Set(source.texts.map(({ text }) => text));
  const byPlace = new Map(source.texts.map(({ place, text }) => [place, text]));
  // What a field holds is the visitor's own, wherever else it shows.
  const typed = new Set(look.values.map(gistOf));
  for (const { text, place, box, lang } of look.texts) {
    if ((lang && lang !== look.lang) || isNoText(text) || isAbbreviation(text)) continue;
    const fault = originals.has(text)
      ? whollyLeft(text, knowledge)
      : partlyLeft(text, byPlace.get(place) ?? '', knowledge);
    if (fault && !typed.has(gistOf(fault.text))) yield { ...fault, rule: 'untranslated', box };
  }
}
