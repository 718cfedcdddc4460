import { sizeFault } from '../../../i18n/runtime/messages/limits';
import { parsePlural } from '../../../i18n/runtime/messages/plurals';
import { saysMachineMade, saysNeedsReview, splitId, type Row } from '../formats/format';
import { toIcu } from '../formats/icu';
import { markupProblem } from '../rules/markup';
import { NAMESPACE_NAME, type Project } from '../store/project';
import { awaitsReview, groupBy, type Change, type Unit } from '../store/units';
import { namespacesOf } from '../store/all-units';
import { finderFor } from './find';
import { followRenames } from './renamed';
import { garbled } from './garbled';
import { withFormats, withNames } from './placeholders';

export interface Outcome {
  kind: 'added' | 'changed' | 'approved' | 'review' | 'unchanged' | 'untranslated' | 'skipped';
  id: string;
  /** Why it was skipped, or what else the reader should know. */
  remark?: string;
  /** The translation that it replaces. */
  old?: string;
  changes?: Change[];
  message?: object;
}

// Editors and spreadsheets change line ends and the way that accents are stored.
const comparable = (text: string) => text.replace(/\r\n?/g, '\n').normalize();
/** As an ARB file has it. In some exported files, a value's second format has no name of its own. */
const bare = (text: string) => toIcu(text, '').replace(/_\d\}/g, '}');

function markRefusal({ mark, source }: Row, text: string, unit: Unit): string | undefined {
  const isCopy = [source, unit.source].some((it) => it?.trim() === text.trim());
  // A name is the same in every language, and may well be waiting for review.
  if (isCopy && (mark === 'untranslated' || (mark && unit.text)))
    return 'is a copy of the source, and is marked as not translated yet.';
  if (mark === 'review' && unit.text && !awaitsReview(unit))
    return 'is marked as needing review, and would replace a finished translation.';
}

/** A text that has come back unchanged. A reviewer may have approved it, or have marked it. */
function unchanged(row: Row, unit: Unit, isSource: boolean): Outcome {
  const id = `${unit.ns}:${unit.key}`;
  if (!awaitsReview(unit)) {
    const isMarked = (row.isFuzzy || row.mark) && !saysNeedsReview(row.note) && !isSource;
    return isMarked
      ? {
          kind: 'review',
          id,
          remark: 'is marked as not finished, so it awaits review.',
          changes: [{ ...unit, forReview: true }],
        }
      : { kind: 'unchanged', id };
  }
  const sawSource = row.source === undefined || comparable(row.source) === comparable(unit.source);
  // In PO, a reviewer approves by taking off the fuzzy mark. So the entry must have left with one.
  const isApproved =
    row.review === 'approved' || (row.review === 'unmarked' && saysNeedsReview(row.note));
  return isApproved && sawSource
    ? { kind: 'approved', id, changes: [unit] }
    : { kind: 'unchanged', id };
}

function judge(row: Row, unit: Unit, locale: string, isSource: boolean): Outcome {
  const id = `${unit.ns}:${unit.key}`;
  const same = (a: string, b: string) => comparable(a) === comparable(b);
  const tooLarge = sizeFault(row.text) ?? sizeFault(row.source ?? '');
  if (tooLarge) return { kind: 'skipped', id, remark: tooLarge };
  if (row.text && !row.unreadable && same(row.text, unit.text))
    return unchanged(row, unit, isSource);
  if (!row.text.trim()) return { kind: 'untranslated', id };

  let text = withNames(row.text, row.source, unit);
  // Our own export, with nobody's review: a site that lacks the text takes it with its mark.
  const byMachine = !unit.text && !row.review && saysMachineMade(row.note);
  let refusal = byMachine && row.isFuzzy && !row.unreadable ? undefined : row.refusal;
  try {
    if (row.bare) text = withFormats(text, unit);
  } catch (error) {
    if (same(bare(text), bare(unit.text))) return { kind: 'unchanged', id };
    refusal ??= (error as Error).message;
  }
  if (!row.unreadable && same(text, unit.text)) return { kind: 'unchanged', id };
  text = text.replace(/\r\n?/g, '\n');
  refusal ??=
    unit.inDocument?.whyClosed ??
    (isSource || byMachine ? undefined : markRefusal(row, text, unit)) ??
    garbled(text, row, unit) ??
    markupProblem(unit, text, locale)?.message;
  if (refusal) return { kind: 'skipped', id, remark: refusal };

  const plain = (it: string) => comparable(row.bare ? bare(it) : it).trim();
  const seen =
    row.source === undefined || row.form ? unit.source : withNames(row.source, row.source, unit);
  const stale = !isSource && ![unit.source, unit.key].some((now) => plain(now) === plain(seen));
  const forReview = Boolean(row.mark) && !byMachine && !isSource;
  return {
    kind: unit.text ? 'changed' : 'added',
    id,
    old: unit.text,
    remark: stale
      ? 'translates an older source text, so it counts as outdated.'
      : forReview
        ? 'is marked as not finished, so it awaits review.'
        : row.remark,
    changes: [{ ...unit, text, byMachine, forReview, source: stale ? seen : unit.source }],
  };
}

/** A key that the source locale does not have yet. It is kept whole, dots and all. */
function newSourceString(row: Row, ns: string): Outcome {
  const { key, note } = row;
  const id = `${ns}:${key}`;
  const text = row.text || row.source || '';
  const remark =
    ((row.text || row.unreadable) && row.refusal) ||
    sizeFault(text) ||
    (/^(@|__proto__$|$)/.test(key) ? 'cannot be the name of a key.' : undefined);
  if (remark) return { kind: 'skipped', id, remark };
  if (!text) return { kind: 'untranslated', id };
  const change = { ns, key, path: [key], text, source: text };
  const noted = note
    ? [{ ...change, path: [`@${parsePlural(key)?.stem ?? key}`, 'description'], text: note }]
    : [];
  return { kind: 'added', id, remark: row.remark, changes: [change, ...noted] };
}

/** Two texts for one key, or a plural with a bad form: no part of it can be trusted. */
function withoutHalves(outcomes: Outcome[]): Outcome[] {
  const rivals = groupBy(
    outcomes.filter(({ kind }) =>
      ['added', 'changed', 'approved', 'review', 'unchanged'].includes(kind),
    ),
    ({ id }) => id,
  );
  const broken = new Set(outcomes.filter(({ kind }) => kind === 'skipped').map((it) => it.message));
  return outcomes.map((outcome): Outcome => {
    const { id, changes, message } = outcome;
    const texts = new Set(rivals.get(id)?.map(({ changes }) => changes?.[0]!.text));
    if (changes && texts.size > 1)
      return { kind: 'skipped', id, remark: 'is in the file twice, with different texts.' };
    if (changes && message && broken.has(message))
      return { kind: 'skipped', id, remark: 'another form of its plural was skipped.' };
    return outcome;
  });
}

/** What importing these rows would do. Nothing is written. */
export function planImport(
  project: Project,
  locale: string,
  rows: Row[],
  namespace?: string,
): Outcome[] {
  const isSource = locale === project.source;
  const find = finderFor(project, locale);
  const names = namespacesOf(project);
  const namespaces = new Set(names);
  const only = project.sources.size === 1 ? [...project.sources.keys()][0] : undefined;

  function plan(row: Row): Outcome[] {
    const isNamed = row.ns !== undefined && namespaces.has(row.ns);
    // Other tools give the catalog's file, as in /en/app.json.
    const file = /([^/\\]+)\.\w+$/.exec(row.ns ?? '')?.[1];
    const isNew = row.ns && NAMESPACE_NAME.test(row.ns) && !/^f\d+$/.test(row.ns);
    const guess = file && project.sources.has(file) ? file : isNew ? row.ns : only;
    const given = isNamed ? row.ns : (namespace ?? guess);
    const unit = given || !isSource ? find(given, row, isNamed) : undefined;
    const ns = given ?? unit?.ns;
    const skipped = (remark: string): Outcome[] => [
      { kind: 'skipped', id: ns ? `${ns}:${row.key}` : row.key, remark },
    ];

    if (namespace && ns !== namespace) return skipped(`is not in the namespace ${namespace}.`);
    const isDocument = isNamed && !project.sources.has(row.ns!);
    if (isDocument && isSource)
      return row.text === unit?.text ? [] : skipped('is in a document. Edit that file itself.');
    if (row.inI18next && !(ns && project.isIcu(ns))) return row.inI18next(isSource).flatMap(plan);
    if (unit) return [{ ...judge(row, unit, locale, isSource), message: row.message }];
    if (!ns && (row.text || isSource))
      return skipped('has no namespace. Give one with --namespace.');
    if (isSource) return [{ ...newSourceString(row, ns!), message: row.message }];
    return row.text
      ? skipped(row.refusal ?? 'is not in the source catalog.')
      : [{ kind: 'untranslated', id: row.key }];
  }
  /** A key may be written with its namespace, as the commands print it. */
  function withNamespace(row: Row): Row {
    const named = splitId(row.key, names);
    const ns = row.ns ?? namespace ?? named.ns;
    const isWholeKey = project.sources.get(ns ?? '')?.entries.has(row.key);
    return named.ns && named.ns === ns && !isWholeKey ? { ...row, ...named } : row;
  }
  const named = rows.map(withNamespace);
  return withoutHalves((isSource ? named : followRenames(project, locale, named)).flatMap(plan));
}
