import { withTagsOf } from './align';
import { writeSegment } from './markdown';
import { isEmphasis, onOneLine, typeOf } from './message';
import { readDocument } from './read';
import type { Document, Segment } from './types';
import { TAG } from '../../../i18n/runtime/messages/syntax';
import { hasLetters } from '../extract/readable';

const typesIn = ({ codes }: Segment) =>
  codes
    .flatMap((it) => (isEmphasis(it) || typeOf(it.name) === 'text' ? [] : typeOf(it.name)))
    .sort();

/** A translation as it will be read from its file. Nothing if Markdown cannot hold it with its tags. */
export function asReadBack({ text, isMdx }: Document, segment: Segment, translation: string) {
  if (translation === segment.message) return translation;
  if (segment.syntax !== 'markdown' || !/[<{$]|www\.|[:@]\S/.test(translation))
    return hasLetters(translation.replace(TAG, ''))
      ? onOneLine(translation).trim().normalize()
      : undefined;

  const written = writeSegment(segment, translation, ({ start, end }) => text.slice(start, end));
  const definitions = segment.codes.flatMap((it) => it.definition ?? []);
  try {
    const { segments, blocks } = readDocument([written, ...definitions].join('\n\n'), isMdx);
    const [read] = segments;
    const isWhole = read?.kind === 'paragraph' && blocks[0]!.end === written.length;
    const isLineBound = !segment.kind.endsWith('paragraph') && written.includes('\n');
    if (isWhole && !isLineBound && String(typesIn(read)) === String(typesIn(segment)))
      return withTagsOf(segment, read);
  } catch {
    // Its tags are in an order that MDX refuses.
  }
}
