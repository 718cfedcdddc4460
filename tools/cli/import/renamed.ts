import type { Row } from '../formats/format';
import { withNewNesting } from '../usage/nesting';
import { isPartOf, splitName } from '../usage/names';
import type { Project } from '../store/project';
import { readRecords } from '../store/state';
import { groupBy } from '../store/units';
import { unitsOf } from '../store/all-units';

/** The rows of a file that was exported before some keys were renamed, with today's names. */
export function followRenames(project: Project, locale: string, rows: Row[]): Row[] {
  const { strings, renamed } = readRecords(project.dir);
  const all = unitsOf(project, locale, strings);
  const units = new Map(all.map((unit) => [`${unit.ns}:${unit.key}`, unit]));
  const inFile = new Set(rows.map(({ ns, key }) => `${ns}:${key}`));
  const waiting = groupBy(
    all.filter(({ ns, key, text }) => !text && !inFile.has(`${ns}:${key}`)),
    ({ ns, source, plural }) => `${ns} ${plural?.form} ${source}`,
  );

  /** The longest old name wins: a key may have left its group before that was renamed. */
  const oldNames = [...renamed.keys()].sort((a, b) => b.length - a.length);
  function recorded(name: string): string | undefined {
    const old = oldNames.find((it) => isPartOf(name, it));
    return old && renamed.get(old) + name.slice(old.length);
  }
  const exists = (name: string) => units.has(name) || units.has(`${name}_other`);
  const ifGone = (name: string) => (exists(name) ? name : (recorded(name) ?? name));

  function nameToday({ ns, key, source }: Row): string {
    const name = `${ns}:${key}`;
    const moved = units.get(recorded(name) ?? '');
    // The old name may have been given to another message since.
    const isReused = moved?.source === source && units.get(name)?.source !== source;
    if (moved && (!units.has(name) || isReused)) return `${moved.ns}:${moved.key}`;
    if (units.has(name)) return name;
    // Renamed by hand: just one string has its source text, and that one is new and untranslated.
    const form = /_(zero|one|two|few|many|other)$/.exec(key)?.[1];
    const [only, rival] = waiting.get(`${ns} ${form} ${source}`) ?? [];
    return only && !rival ? `${ns}:${only.key}` : (recorded(name) ?? name);
  }

  return rows.map((row) => {
    if (!row.ns || !row.key) return row;
    const [ns, key] = splitName(nameToday(row));
    const nested = (text: string) => withNewNesting(text, row.ns!, ns, ifGone, project);
    if (!project.sources.has(ns)) return row;
    return { ...row, ns, key, text: nested(row.text), source: row.source && nested(row.source) };
  });
}
