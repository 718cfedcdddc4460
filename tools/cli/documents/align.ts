import { diffArrays } from 'diff';
import { TAG } from '../../../i18n/runtime/messages/syntax';
import { lineAt } from '../../source/parse';
import { hash } from '../store/state';
import { typeOf } from './message';
import type { Document, Segment } from './types';

// Which part of a translated file translates which part of its source. The file itself does not say.
// The state does, by the hash of each text that was written or accepted. What it does not know is
// paired by its place between those that it knows.

/** A document's records in the state, by key. */
export type Records = Map<string, string>;

/** Marks a paragraph that has no translation yet, and so stands in the file as in the source. */
export const WAITING = 'waiting';

export interface Pair {
  segment: Segment;
  /** Its message, with the source's names for its tags. */
  text: string;
  record?: string;
}

export const isWaiting = ({ record, text }: Pair): boolean =>
  Boolean(record?.endsWith(WAITING)) && record!.includes(` ${hash(text)} `);

export interface Alignment {
  /** By the source's segment. */
  pairs: Map<Segment, Pair>;
  /** What a machine wrote for a paragraph that is gone. */
  dropped: Set<Segment>;
  /** Why the files do not line up, if they do not. */
  fault?: { line?: number; message: string };
}

/** A translator may have moved the second link before the first. */
export function withTagsOf(source: Segment, { message, codes }: Segment): string {
  if (codes.length < 2) return message;
  const free = new Set(source.codes);
  const names = new Map<string, string>();
  for (const mustBeSame of [true, false]) {
    for (const { name, id } of codes.filter((it) => !names.has(it.name))) {
      const twin = [...free].find(
        (it) => typeOf(it.name) === typeOf(name) && (!mustBeSame || it.id === id),
      );
      if (twin && free.delete(twin)) names.set(name, twin.name);
    }
  }
  return message.replace(TAG, (tag, _, name: string) => tag.replace(name, names.get(name) ?? name));
}

const textHashIn = (record: string | undefined) => record?.split(' ')[1];
const areAlike = (sources: Segment[], targets: Segment[]) =>
  sources.length === targets.length && sources.every((it, at) => it.kind === targets[at]!.kind);
const firstWordsOf = (key: string) => key.split('-').slice(0, 2).join();

export function align(source: Document, target: Document, records: Records): Alignment {
  const alignment: Alignment = { pairs: new Map(), dropped: new Set() };
  const keys = new Set(source.segments.map(({ key }) => key));
  /** The key that each text had, if that is no longer in the source. */
  const oldKeys = new Map(
    [...records].flatMap(([key, record]) =>
      keys.has(key) ? [] : [[textHashIn(record), key] as const],
    ),
  );
  const oldKeyOf = ({ message }: Segment) => oldKeys.get(hash(message));
  const paired = new Set<Segment>();

  function pair(from: Segment, segment: Segment): void {
    const text = withTagsOf(from, segment);
    const record =
      records.get(from.key) ?? records.get(oldKeyOf(segment) ?? oldKeys.get(hash(text)) ?? '');
    alignment.pairs.set(from, { segment, text, record });
    paired.add(segment);
  }
  const pairAll = (sources: Segment[], targets: Segment[]) =>
    sources.forEach((it, at) => pair(it, targets[at]!));
  const isLeft = (it: Segment) => !alignment.pairs.has(it) && !paired.has(it);

  function fail(from: Segment | undefined, segment: Segment | undefined): void {
    const lacks = from && `line ${lineAt(source.text, from.start)} of the source`;
    alignment.fault ??= {
      line: segment && lineAt(target.text, segment.start),
      message: segment
        ? `its ${segment.kind.split(' ').at(-1)} here has no partner${lacks ? `, nor has ${lacks}` : ' there'}`
        : `it lacks ${lacks}`,
    };
  }

  /** What lies between two known pairs. */
  function pairGap(sources: Segment[], targets: Segment[]): void {
    const known = sources.filter((it) => records.has(it.key));
    const edited = targets.filter((it) => !oldKeyOf(it));
    if (!areAlike(known, edited)) {
      if (areAlike(sources, targets)) return pairAll(sources, targets);
      const odd = sources.findIndex((it, at) => it.kind !== targets[at]?.kind);
      return fail(sources[odd], targets[odd < 0 ? sources.length : odd]);
    }
    pairAll(known, edited);
    const [fresh, old] = [sources.filter(isLeft), targets.filter(isLeft)];
    if (areAlike(fresh, old)) return pairAll(fresh, old);
    for (const segment of old) {
      const key = oldKeyOf(segment)!;
      const [same, rival] = fresh.filter(
        (it) => isLeft(it) && firstWordsOf(it.key) === firstWordsOf(key),
      );
      if (same && !rival) pair(same, segment);
      else if (/ (machine|waiting)/.test(records.get(key)!)) alignment.dropped.add(segment);
      else fail(undefined, segment);
    }
  }

  const fields = new Map(target.segments.filter((it) => it.isField).map((it) => [it.key, it]));
  for (const it of source.segments)
    if (it.isField && fields.has(it.key)) pair(it, fields.get(it.key)!);

  const [sources = [], targets = []] = [source, target].map((it) =>
    it.segments.filter(({ isField }) => !isField),
  );
  const wanted = sources.map(({ key }) => textHashIn(records.get(key)) ?? key);
  const hashes = targets.map(({ message }) => hash(message));
  const gaps: [Segment[], Segment[]][] = [records.size ? [[], []] : [sources, targets]];
  let [from, to] = [0, 0];
  for (const { count, added, removed } of records.size ? diffArrays(wanted, hashes) : []) {
    const theirs = added ? [] : sources.slice(from, (from += count));
    const ours = removed ? [] : targets.slice(to, (to += count));
    if (added) gaps.at(-1)![1].push(...ours);
    else if (removed) gaps.at(-1)![0].push(...theirs);
    else {
      pairAll(theirs, ours);
      gaps.push([[], []]);
    }
  }
  // A paragraph may have moved.
  const loose = new Map(
    targets.flatMap((it, at) => (isLeft(it) ? [[hashes[at], it] as const] : [])),
  );
  sources.forEach((it, at) => {
    const moved = loose.get(wanted[at]);
    if (moved && isLeft(it) && isLeft(moved)) pair(it, moved);
  });
  for (const [theirs, ours] of gaps) pairGap(theirs.filter(isLeft), ours.filter(isLeft));
  return alignment;
}
