import { arb } from '../formats/arb';
import { csv } from '../formats/csv';
import { po } from '../formats/po';
import { xliff } from '../formats/xliff';
import { requireCatalogs, resolveLocale, type Project } from '../store/project';
import { readState } from '../store/state';
import { writeFiles } from '../store/write-files';
import { needingWork, unitsOf } from '../store/units';

export interface ExportOptions {
  locale: string;
  format: 'xliff' | 'po' | 'csv' | 'arb';
  out: string;
  missing?: boolean;
  xliffVersion?: '1.2' | '2.0';
}

export function exportStrings(project: Project, options: ExportOptions): number {
  requireCatalogs(project);
  const locale = resolveLocale(project, options.locale);
  const all = unitsOf(project, locale, readState(project.dir));
  const units = options.missing ? needingWork(all).flat() : all;
  const format = { xliff: xliff(options.xliffVersion ?? '1.2'), po, csv, arb }[options.format];
  writeFiles(
    new Map([[options.out, format.write({ sourceLocale: project.source, locale, units })]]),
  );
  console.log(
    `Wrote ${options.out}. Strings: ${units.length}, of which untranslated: ${units.filter(({ text }) => !text).length}.`,
  );
  return 0;
}
