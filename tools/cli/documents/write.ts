import { isWaiting, WAITING } from './align';
import { addressesFor } from './addresses';
import { WRITTEN, type Library, type Translation } from './library';
import { writeSegment } from './markdown';
import { isEmphasis } from './message';
import { readDocument } from './read';
import { asReadBack } from './round-trip';
import { firstFrom, skeletonOf, splicer, wholeOf, type Replacement } from './splice';
import type { Document, Segment, Span } from './types';
import { stamp } from '../store/state';
import { groupBy, type Change } from '../store/units';

// A translated file that is ours is made anew from its source. One in which a person has changed more
// than prose is only patched.

type Texts = Map<Segment, string>;
type TextAt = (span: Span) => string;

const blockOf = ({ blocks }: Document, { start }: Span) => firstFrom(blocks, start + 1) - 1;
const columnOf = ({ text }: Document, { start }: Span) => start - text.lastIndexOf('\n', start - 1);

/** Any part of the source, with its translations in it. */
function translatedSource(
  translation: Translation,
  texts: Texts,
  addressOf: (url: string) => string,
) {
  const { source, document, pairs } = translation;
  const raw = ({ start, end }: Span, { text } = source) => text.slice(start, end);

  /** A person's own line breaks and quotes, where nothing in or around the paragraph has changed. */
  function asWritten(segment: Segment): string | undefined {
    const old = pairs.get(segment);
    if (!old || old.text !== texts.get(segment)) return;
    const markupOf = ({ codes }: Segment, read: TextAt) =>
      String(codes.flatMap((it) => (isEmphasis(it) ? [] : it.spans.map(read))).sort());
    if (markupOf(segment, textAt) !== markupOf(old.segment, (it) => raw(it, document))) return;
    const isInPlace = old.segment.kind === segment.kind && old.segment.syntax === segment.syntax;
    const written = raw(old.segment, document);
    const isIndentedAlike =
      !written.includes('\n') || columnOf(source, segment) === columnOf(document!, old.segment);
    return isInPlace && isIndentedAlike ? written : undefined;
  }
  function write(segment: Segment): string {
    const text = texts.get(segment) ?? segment.message;
    if (text === segment.message) return textAt(segment);
    return asWritten(segment) ?? writeSegment(segment, text, textAt);
  }
  const textAt: TextAt = splicer(source.text, [
    ...source.segments.map((it) => ({ ...it, write: () => write(it) })),
    ...source.addresses.map((it) => ({ ...it, write: () => addressOf(raw(it)) })),
  ]);
  return textAt;
}

function patched(translation: Translation, texts: Texts, textAt: TextAt): string {
  const { source, pairs, dropped } = translation;
  const document = translation.document!;
  const gap = document.text.includes('\r\n') ? '\r\n\r\n' : '\n\n';
  const theirs = groupBy(source.segments, (it) => String(blockOf(source, it)));
  const ours = groupBy(document.segments, (it) => String(blockOf(document, it)));
  const changes: Replacement[] = [];
  /** The translation's block that the next new one follows. */
  let last = -1;

  source.blocks.forEach((block, at) => {
    const segments = theirs.get(String(at)) ?? [];
    const partners = segments.flatMap((it) => pairs.get(it)?.segment ?? []);
    if (!segments.length) {
      // Code and the like keeps its place, before a paragraph that follows it in the source.
      if (last + 1 < document.blocks.length && !ours.has(String(last + 1))) last++;
    } else if (!partners.length) {
      const end = document.blocks[last]?.end ?? 0;
      changes.push({
        start: end,
        end,
        write: () => (end ? gap + textAt(block) : textAt(block) + gap),
      });
    } else {
      last = blockOf(document, partners.at(-1)!);
      const isIntact =
        partners.length === segments.length &&
        !ours.get(String(last))!.some((it) => dropped.has(it));
      if (!isIntact) changes.push({ ...document.blocks[last]!, write: () => textAt(block) });
      for (const segment of isIntact ? segments : []) {
        const old = pairs.get(segment)!;
        const text = texts.get(segment) ?? segment.message;
        if (text !== old.text) changes.push({ ...old.segment, write: () => textAt(segment) });
      }
    }
  });
  for (const [at, segments] of ours) {
    const start = document.blocks[Number(at) - 1]?.end ?? 0;
    const { end } = document.blocks[Number(at)]!;
    if (segments.every((it) => dropped.has(it)))
      changes.push({
        start: start && start + gap.length,
        end: Math.min(end + gap.length, document.text.length),
        write: () => '',
      });
  }
  return splicer(document.text, changes)(wholeOf(document));
}

/** The file's new text and its new records. With no changes, it only follows its source. */
export function writeDocument(
  library: Library,
  locale: string,
  translation: Translation,
  changes: Change[],
) {
  const { file, source, document, pairs, isOurs, fault } = translation;
  if (fault) throw new Error(`${file}  ${fault.message}`);
  const byKey = new Map(changes.map((it) => [it.key, it]));
  const texts: Texts = new Map();
  const records = new Map<string, string>();
  for (const segment of source.segments) {
    const [change, old] = [byKey.get(segment.key), pairs.get(segment)];
    const kept = old && !isWaiting(old) ? old : undefined;
    const isNew = change && change.text !== kept?.text;
    const text = isNew ? asReadBack(source, segment, change.text) : kept?.text;
    if (text) texts.set(segment, text);
    const marks = { machine: change?.byMachine, review: change?.forReview };
    const record = change && text ? stamp(change.source, text, marks) : kept?.record;
    if (record) records.set(segment.key, record);
    if (!text) records.set(segment.key, `${stamp(segment.message, segment.message)} ${WAITING}`);
  }

  function render(slugs?: string[]): Document {
    const textAt = translatedSource(
      translation,
      texts,
      addressesFor(library, locale, translation, slugs),
    );
    const text = isOurs ? textAt(wholeOf(source)) : patched(translation, texts, textAt);
    return text === document?.text ? document : readDocument(text, source.isMdx);
  }
  const first = render(document?.slugs);
  const hasNewHeadings = String(first.slugs) !== String(document?.slugs ?? source.slugs);
  const written =
    hasNewHeadings && source.text.includes('#') && source.addresses.length
      ? render(first.slugs)
      : first;

  const count = ({ segments }: Document) => segments.filter((it) => !it.isField).length;
  if (count(written) !== count(source))
    throw new Error(`${file}  would no longer line up with its source, so it was not written.`);
  if (isOurs) records.set(WRITTEN, `${skeletonOf(source)} ${skeletonOf(written)}`);
  return { text: written.text, records };
}
