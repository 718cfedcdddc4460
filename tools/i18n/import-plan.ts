import { parsePlural } from '../../i18n/catalog/plurals';
import type { Row } from './formats/format';
import { SIMPLE_PLACEHOLDER } from './formats/icu';
import { markupProblem } from './markup';
import type { Project } from './project';
import type { Change } from './save';
import { readState } from './state';
import { groupBy, unitsOf, type Unit } from './units';

export interface Outcome {
  kind: 'added' | 'changed' | 'unchanged' | 'untranslated' | 'skipped';
  id: string;
  /** Why it was skipped, or what else the reader should know. */
  remark?: string;
  changes?: Change[];
}

export const NAMESPACE_NAME = /^\w[\w-]*$/;

// Editors and spreadsheets change line ends and the way that accents are stored.
const comparable = (text: string, { bare }: Row) =>
  (bare ? text.replace(SIMPLE_PLACEHOLDER, '{{$1}}') : text).replace(/\r\n?/g, '\n').normalize();

/** Gives each bare `{{price}}` the format that it has in the old translation, or else the source. */
function withFormats(text: string, unit: Unit): string {
  const known = [unit.text, unit.source, ...(unit.plural?.sources ?? [])].flatMap((model) => [
    ...model.matchAll(SIMPLE_PLACEHOLDER),
  ]);
  return text.replace(
    /\{\{(\w+)\}\}/g,
    (bare, name) => known.find((match) => match[1] === name)?.[0] ?? bare,
  );
}

function judge(row: Row, unit: Unit, locale: string, isSource: boolean): Outcome {
  const id = `${unit.ns}:${unit.key}`;
  if (comparable(row.text, row) === comparable(unit.text, row) && row.text)
    return { kind: 'unchanged', id };
  if (!row.text.trim()) return { kind: 'untranslated', id };
  const text = (row.bare ? withFormats(row.text, unit) : row.text).replace(/\r\n?/g, '\n');
  const garbled = /\uFFFD|\?{3}|^#(NAME\?|VALUE!|REF!|ERROR!)$/;
  const refusal =
    row.refusal ??
    (garbled.test(text) && !garbled.test(unit.source)
      ? 'was garbled on its way: a code page or a spreadsheet has lost its letters.'
      : undefined) ??
    markupProblem(unit, text, locale)?.message;
  if (refusal) return { kind: 'skipped', id, remark: refusal };

  const stale =
    !isSource &&
    row.source !== undefined &&
    ![unit.source, unit.key].some(
      (now) => comparable(now, row).trim() === comparable(row.source!, row).trim(),
    );
  return {
    kind: unit.text ? 'changed' : 'added',
    id,
    remark: stale ? 'translates an older source text, so it counts as outdated.' : undefined,
    changes: [{ ...unit, text, source: stale ? row.source! : unit.source }],
  };
}

/** A key that the source locale does not have yet. It is kept whole, dots and all. */
function newSourceString(row: Row, ns: string): Outcome {
  const { key, note } = row;
  const id = `${ns}:${key}`;
  const text = row.text || row.source || '';
  const remark =
    (row.text && row.refusal) ||
    (/^(@|__proto__$|$)/.test(key) ? 'cannot be the name of a key.' : undefined);
  if (remark) return { kind: 'skipped', id, remark };
  if (!text) return { kind: 'untranslated', id };
  const change = { ns, key, path: [key], text, source: text };
  const noted = note
    ? [{ ...change, path: [`@${parsePlural(key)?.stem ?? key}`, 'description'], text: note }]
    : [];
  return { kind: 'added', id, changes: [change, ...noted] };
}

/** The ways in which a row can name one of a locale's strings. */
function finders(project: Project, locale: string) {
  const units = unitsOf(project, locale, readState(project.dir));
  const keyed = new Map(units.map((unit) => [`${unit.ns}:${unit.key}`, unit]));
  const worded = groupBy(units, (unit) => `${unit.ns}:${unit.source}`);
  return {
    byKey: (ns: string, { key }: Row) =>
      keyed.get(`${ns}:${key}`) ?? keyed.get(`${ns}:${key.trim().normalize()}`),

    /** Other tools number their strings, and give the key or its text as the source. */
    bySource(ns: string, { source }: Row): Unit | undefined {
      if (source === undefined) return;
      const twins = locale === project.source ? undefined : worded.get(`${ns}:${source}`);
      return keyed.get(`${ns}:${source}`) ?? (twins?.length === 1 ? twins[0] : undefined);
    },

    /** Any language may add a `_zero` to a plural, whether the source has one or not. */
    newZero(ns: string, { key }: Row): Unit | undefined {
      const other = keyed.get(`${ns}:${key.replace(/_zero$/, '_other')}`);
      if (!other?.plural || !key.endsWith('_zero')) return;
      const path = other.path.with(-1, String(other.path.at(-1)).replace(/_other$/, '_zero'));
      return { ...other, key, path, text: '', plural: { ...other.plural, form: 'zero' } };
    },
  };
}

/** What importing these rows would do. Nothing is written. */
export function planImport(
  project: Project,
  locale: string,
  rows: Row[],
  namespace?: string,
): Outcome[] {
  const isSource = locale === project.source;
  const { byKey, bySource, newZero } = finders(project, locale);
  const only = project.sources.size === 1 ? [...project.sources.keys()][0] : undefined;

  const outcomes = rows.flatMap(function plan(row): Outcome | Outcome[] {
    const isOurs = row.ns !== undefined && project.sources.has(row.ns);
    const ns = isOurs
      ? row.ns!
      : (namespace ?? (row.ns && NAMESPACE_NAME.test(row.ns) ? row.ns : only));
    const skipped = (remark: string): Outcome => ({
      kind: 'skipped',
      id: ns ? `${ns}:${row.key}` : row.key,
      remark,
    });
    if (!ns) return skipped('has no namespace. Give one with --namespace.');
    if (namespace && ns !== namespace) return skipped(`is not in the namespace ${namespace}.`);

    if (row.inI18next && !project.isIcu(ns)) return row.inI18next().flatMap(plan);

    const guesses = !isOurs || /^\d+$/.test(row.key);
    const unit = byKey(ns, row) ?? (guesses ? bySource(ns, row) : undefined) ?? newZero(ns, row);
    if (unit) return judge(row, unit, locale, isSource);
    if (isSource) return newSourceString(row, ns);
    return row.text
      ? skipped(row.refusal ?? 'is not in the source catalog.')
      : { kind: 'untranslated', id: row.key };
  });

  // Of two different translations of one key, neither can be trusted to be the wanted one.
  const rivals = groupBy(
    outcomes.filter(({ kind }) => ['added', 'changed', 'unchanged'].includes(kind)),
    ({ id }) => id,
  );
  return outcomes.map((outcome) => {
    const texts = new Set(rivals.get(outcome.id)?.map(({ changes }) => changes?.[0]!.text));
    return texts.size > 1 && outcome.changes
      ? { kind: 'skipped', id: outcome.id, remark: 'is in the file twice, with different texts.' }
      : outcome;
  });
}
