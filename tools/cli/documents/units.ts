import { readRecords, standing, type State } from '../store/state';
import type { Unit } from '../store/units';
import { isWaiting } from './align';
import type { Library, Translation } from './library';
import { isEmphasis } from './message';
import { asReadBack } from './round-trip';
import type { Segment } from './types';

// A document's paragraphs as the units that every command works on.

/** The key of a finding about a whole document. */
export const WHOLE = 'file';

const NAMES: Record<string, string> = {
  tableCell: 'cell of a table',
  'listItem paragraph': 'list item',
};

function noteFor({ kind, codes }: Segment): string {
  const [what = kind] = /(listItem )?\S+$/.exec(kind) ?? [];
  const meanings = codes.flatMap((it) =>
    isEmphasis(it) ? [] : `<${it.name}> is ${it.id.slice(0, 60).replace(/\s+/g, ' ')}`,
  );
  return [`An article's ${NAMES[what] ?? what}.`, meanings.join(', ')].join(' ').trim();
}

/** Gives the line of each offset, for offsets that mostly grow. */
function lineCounter(text: string): (offset: number) => number {
  let [at, line] = [0, 1];
  return (offset) => {
    if (offset < at) [at, line] = [0, 1];
    for (; at < offset; at++) if (text[at] === '\n') line++;
    return line;
  };
}

export function unitsOfDocument(translation: Translation, inherits = false): Unit[] {
  const { ns, file, source, document, pairs, fault } = translation;
  const lineAt = lineCounter(document?.text ?? '');
  return source.segments.map((segment) => {
    const { key, message } = segment;
    const pair = pairs.get(segment);
    const text = pair && !isWaiting(pair) ? pair.text : '';
    return {
      ns,
      key,
      path: [key],
      source: message,
      text,
      line: text ? lineAt(pair!.segment.start) : undefined,
      note: noteFor(segment),
      optional: false,
      inherited: inherits ? message : undefined,
      ...standing(pair?.record, message, text),
      inDocument: {
        record: pair?.record,
        whyClosed: fault && `${file} ${fault.message}`,
        canHold: (it) => asReadBack(source, segment, it) !== undefined,
      },
    };
  });
}

/** Whether a region shows its language's file, as it has none of its own. */
export const inheritsFile = (
  library: Library,
  locale: string,
  { ns, document }: Translation,
): boolean =>
  !document && library.project.ancestorsOf(locale).some((it) => library.read(ns, it).document);

export function documentUnits(library: Library, locale: string, state: State): Unit[] {
  if (!library.templates.size) return [];
  const { accepted } = readRecords(library.project.dir);
  return Array.from(library.translations(locale, state), (it) => {
    // Accepting that it is missing says that this language does without the article.
    const isWaived = !it.document && accepted.has(`missing ${locale}/${it.ns}:${WHOLE}`);
    return isWaived ? [] : unitsOfDocument(it, inheritsFile(library, locale, it));
  }).flat();
}
