import { TYPE } from '@formatjs/icu-messageformat-parser';
import { elementsIn, icuFault, parseIcu } from '../../../i18n/runtime/messages/icu';
import { NESTING, PLACEHOLDER, TAG } from '../../../i18n/runtime/messages/syntax';

/** A piece of a message that a translator may move, and must not edit. */
export interface Code {
  text: string;
  /** The same in a source and its target. Both ends of a pair of tags have one id. */
  id: number;
  kind: 'alone' | 'start' | 'end';
}

type Span = [start: number, end: number];

const spansOf = (text: string, ...patterns: RegExp[]) =>
  Array.from(
    text.matchAll(new RegExp(patterns.map(({ source }) => source).join('|'), 'g')),
    ({ 0: match, index }): Span => [index, index + match.length],
  );

/** The cases of an ICU plural or select stay text, since a language may need others. */
function icuSpans(text: string): Span[] {
  const values = (icuFault(text) ? [] : elementsIn(parseIcu(text))).flatMap((it): Span[] =>
    it.type === TYPE.literal || 'options' in it || 'children' in it
      ? []
      : [[it.location!.start.offset, it.location!.end.offset]],
  );
  return [...values, ...spansOf(text, TAG)].sort(([a], [b]) => a - b);
}

/** A message as text and codes. Give a source and its target the same `ids`. */
export function withCodes(text: string, icu: boolean, ids: Map<string, number>): (string | Code)[] {
  const pieces: (string | Code)[] = [];
  const counts = new Map<string, number>();
  const unclosed: Code[] = [];
  let done = 0;

  function codeFor(markup: string): Code | undefined {
    const start = markup.startsWith('</') && unclosed.at(-1);
    if (start && start.text === markup.replace('/', '')) {
      unclosed.pop()!.kind = 'start';
      return { text: markup, id: start.id, kind: 'end' };
    }
    const isOpening = /^<[\w-]+>$/.test(markup) && markup !== '<br>';
    // "<unknown>" is just a word in brackets, and may be translated.
    if (isOpening && !text.includes(markup.replace('<', '</'))) return;
    counts.set(markup, (counts.get(markup) ?? 0) + 1);
    const name = `${counts.get(markup)} ${markup}`;
    if (!ids.has(name)) ids.set(name, ids.size + 1);
    const code: Code = { text: markup, id: ids.get(name)!, kind: 'alone' };
    if (isOpening) unclosed.push(code);
    return code;
  }

  for (const [start, end] of icu ? icuSpans(text) : spansOf(text, NESTING, PLACEHOLDER, TAG)) {
    const code = start >= done && codeFor(text.slice(start, end));
    if (!code) continue;
    pieces.push(text.slice(done, start), code);
    done = end;
  }
  return [...pieces, text.slice(done)];
}
