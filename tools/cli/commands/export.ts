import path from 'node:path';
import { writeFiles } from '../../files/write';
import { arb } from '../formats/arb';
import { csv } from '../formats/csv';
import { po } from '../formats/po';
import { xliff } from '../formats/xliff';
import { findOldSources } from '../store/old-sources';
import { requireCatalogs, resolveLocale, type Project } from '../store/project';
import { readState } from '../store/state';
import { awaitsReview, groupBy, messageId, needingWork } from '../store/units';
import { unitsOf } from '../store/all-units';

export interface ExportOptions {
  locale: string;
  format: 'xliff' | 'po' | 'csv' | 'arb';
  out: string;
  missing?: boolean;
  review?: boolean;
  dryRun?: boolean;
  xliffVersion?: '1.2' | '2.0';
}

export function exportStrings(project: Project, options: ExportOptions): number {
  requireCatalogs(project);
  const locale = resolveLocale(project, options.locale);
  const all = unitsOf(project, locale, readState(project.dir));
  const toReview = [...groupBy(all, messageId).values()].filter((forms) =>
    forms.some(awaitsReview),
  );
  const chosen = new Set(
    [options.missing ? needingWork(all) : [], options.review ? toReview : []].flat(2),
  );
  const units = options.missing || options.review ? all.filter((unit) => chosen.has(unit)) : all;
  if (options.format === 'po') findOldSources(project, units);
  const format = { xliff: xliff(options.xliffVersion ?? '1.2'), po, csv, arb }[options.format];
  const text = format.write({ sourceLocale: project.source, locale, units });
  if (!options.dryRun) writeFiles(new Map([[options.out, text]]), path.dirname(options.out));
  console.log(
    `${options.dryRun ? 'Would write' : 'Wrote'} ${options.out}. Strings: ${units.length}, of which untranslated: ${units.filter(({ text }) => !text).length}.`,
  );
  return 0;
}
