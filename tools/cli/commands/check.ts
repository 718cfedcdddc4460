import path from 'node:path';
import { emptyCatalog, readCatalog, type CatalogFile, type Problem } from '../store/catalog-file';
import { fileOf, namespacesIn, requireCatalogs, type Project } from '../store/project';
import {
  formatProblems,
  keyProblems,
  nestingProblems,
  noteProblems,
  syntaxProblems,
  unitProblems,
} from '../rules/findings';
import { readState } from '../store/state';
import { pair } from '../store/units';
import { findUsage } from '../rules/usage';
import { pagesWithI18next } from './routes';

export interface Finding {
  severity: 'error' | 'warning';
  rule: string;
  locale: string;
  namespace: string;
  key: string | null;
  file: string;
  line: number | null;
  message: string;
}

export interface CheckOptions {
  strict?: boolean;
  json?: boolean;
  code?: string;
}

function* unusedKeys(
  ns: string,
  source: CatalogFile,
  isUsed: ReturnType<typeof findUsage>,
): Generator<Problem> {
  for (const [key, { path, line }] of source.entries) {
    if (!isUsed(ns, path))
      yield {
        severity: 'warning',
        rule: 'unused',
        key,
        line,
        message: 'no code uses this key. Remove it, or name it in quotes in a comment.',
      };
  }
}

export function findProblems(
  project: Project,
  options: CheckOptions = {},
): { findings: Finding[]; untracked: number } {
  requireCatalogs(project);
  const state = readState(project.dir);
  const code = options.code ?? (project.config && path.join(project.dir, '../..'));
  const isUsed = code ? findUsage(code, project) : undefined;
  const findings: Finding[] = [];
  let untracked = 0;

  // One locale at a time, so that memory follows the largest locale and not their number.
  for (const locale of [project.source, ...project.targets]) {
    const isSource = locale === project.source;
    const names = new Set([...project.sources.keys(), ...namespacesIn(project.folderOf(locale))]);
    const catalogs = isSource
      ? project.sources
      : new Map([...names].map((ns) => [ns, readCatalog(fileOf(project, locale, ns))]));
    const catalogsOf = (ns: string) =>
      [catalogs.get(ns), project.sources.get(ns)].filter((catalog) => catalog !== undefined);

    for (const [ns, catalog] of catalogs) {
      const source = project.sources.get(ns) ?? emptyCatalog('');
      const problems: Iterable<Problem>[] = [catalog.problems];
      if (!catalog.broken && !source.broken) {
        const units = pair(project, ns, locale, catalog, state);
        problems.push(
          noteProblems(catalog),
          unitProblems(units, locale),
          keyProblems(catalog, source, units, locale),
        );
        if (!project.isIcu(ns))
          problems.push(nestingProblems(ns, catalog, catalogsOf), syntaxProblems(ns, catalog));
        if (isSource && project.config) problems.push(formatProblems(catalog));
        if (isSource && isUsed) problems.push(unusedKeys(ns, source, isUsed));
        if (!isSource) untracked += units.filter((unit) => unit.text && !unit.tracked).length;
      }
      for (const { severity, rule, key = null, line = null, message } of problems.flatMap(
        (some) => [...some],
      )) {
        findings.push({
          severity: options.strict ? 'error' : (severity ?? 'error'),
          rule,
          locale,
          namespace: ns,
          key,
          file: catalog.file,
          line,
          message,
        });
      }
    }
  }
  return { findings, untracked };
}

export function check(project: Project, options: CheckOptions): number {
  const { findings, untracked } = findProblems(project, options);
  const errors = findings.filter(({ severity }) => severity === 'error');
  if (options.json) console.log(JSON.stringify({ findings }, null, 2));
  else {
    // Errors last, where the eye lands.
    const lines = [...findings.filter(({ severity }) => severity === 'warning'), ...errors].map(
      ({ severity, file, line, key, message }) =>
        `${severity.padEnd(8)}${file}${line ? `:${line}` : ''}  ${key === null ? '' : `${key}: `}${message}`,
    );
    // These cost bytes and are no faults. A broken catalog would keep them from being found.
    if (!errors.length) lines.unshift(...pagesWithI18next(project).map((it) => `note    ${it}`));
    lines.push(`Errors: ${errors.length}. Warnings: ${findings.length - errors.length}.`);
    if (untracked)
      lines.push(
        `Translations written by hand: ${untracked}. Run "accept" so that check can tell when they go out of date.`,
      );
    // A key may have a newline in it.
    console.log(lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'));
  }
  return errors.length ? 1 : 0;
}
