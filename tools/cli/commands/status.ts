import { requireCatalogs, type Project } from '../store/project';
import { readState } from '../store/state';
import { isMissing } from '../store/units';
import { unitsOf } from '../store/all-units';

export function status(project: Project): number {
  requireCatalogs(project);
  const state = readState(project.dir);
  const rows = [project.source, ...project.targets].map((locale) => {
    const units = unitsOf(project, locale, state).filter((unit) => unit.text || !unit.optional);
    const missing = units.filter(isMissing).length;
    // Rounded down: 100% means that nothing is missing.
    const coverage = units.length
      ? Math.floor((100 * (units.length - missing)) / units.length)
      : 100;
    const counts = [
      units.length,
      missing,
      units.filter((unit) => unit.outdated).length,
      units.filter((unit) => unit.machine).length,
      units.filter((unit) => unit.inherited && !unit.text).length,
      units.filter((unit) => unit.review).length,
    ];
    return [
      locale === project.source ? `${locale} (source)` : locale,
      `${coverage}%`,
      ...counts.map(String),
    ];
  });
  const header =
    'Locale,Coverage,Strings,Missing,Outdated,Machine-made,Inherited,Marked for review';
  // The last two show only where some language has any.
  const isShown = (_: string, column: number) =>
    column < 6 || rows.some((it) => it[column] !== '0');
  const table = [header.split(','), ...rows].map((row) => row.filter(isShown));
  const width = (column: number) => Math.max(...table.map((row) => row[column]!.length));
  for (const row of table) {
    console.log(
      row
        .map((cell, column) => (column ? cell.padStart(width(column)) : cell.padEnd(width(0))))
        .join('  '),
    );
  }
  return 0;
}
