import { hash } from '../store/state';
import { isEmphasis } from './message';
import type { Document, Span } from './types';

export interface Replacement extends Span {
  /** It may ask for a part of its own span, and gets that with the replacements inside. */
  write(): string;
}

/** Gives a function for any part of a text, with these replacements made. The outermost ones count. */
export function splicer(text: string, replacements: Replacement[]): (span: Span) => string {
  const sorted = replacements.toSorted((a, b) => a.start - b.start || b.end - a.end);
  const pending = new Set<Replacement>();
  return ({ start, end }) => {
    let [result, done] = ['', start];
    for (let at = firstFrom(sorted, start); sorted[at] && sorted[at]!.start <= end; at++) {
      const it = sorted[at]!;
      if (it.start < done || it.end > end || pending.has(it)) continue;
      pending.add(it);
      result += text.slice(done, it.start) + it.write();
      pending.delete(it);
      done = it.end;
    }
    return result + text.slice(done, end);
  };
}

/** The index of the first of these sorted spans that starts at or after an offset. */
export function firstFrom(spans: Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const wholeOf = ({ text }: Document): Span => ({ start: 0, end: text.length });

/** A hash of all but the prose. Line ends and spaces at them do not count, as editors change those. */
export function skeletonOf(document: Document): string {
  const blanks = document.segments.map(({ start, end, codes }) => {
    const ids = codes.flatMap((it) => (isEmphasis(it) ? [] : it.id));
    return { start, end, write: () => `\0${ids.sort().join('\0')}` };
  });
  const lines = splicer(document.text, blanks)(wholeOf(document)).trimEnd().split('\n');
  return hash(lines.map((line) => line.trimEnd()).join('\n'));
}
