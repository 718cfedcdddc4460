import path from 'node:path';
import { findProblems, type Finding, type FindOptions } from '../rules/find-problems';
import type { Project } from '../store/project';
import { groupBy } from '../store/units';
import { pagesWithI18next } from './routes';

export interface CheckOptions extends FindOptions {
  json?: boolean;
  github?: boolean;
}

/** Of one rule in one language, unless a filter asks for them. Errors are all shown. */
const MOST_WARNINGS = 5;

const withKey = ({ key, message }: Finding) => (key === null ? message : `${key}: ${message}`);
const lineFor = (it: Finding) =>
  `${it.severity.padEnd(8)}${it.file}${it.line ? `:${it.line}` : ''}  ${withKey(it)}`;

function firstWarnings(warnings: Finding[]): string[] {
  return [...groupBy(warnings, ({ locale, rule }) => `--locale ${locale} --rule ${rule}`)].flatMap(
    ([filter, group]) => {
      const lines = group.slice(0, MOST_WARNINGS).map(lineFor);
      const rest = group.length - lines.length;
      return rest ? [...lines, `        and ${rest} more: check ${filter}`] : lines;
    },
  );
}

/** A line for each language, such as `sv  missing 12, placeholder 1`. */
function summary(findings: Finding[]): string[] {
  return Array.from(
    groupBy(findings, ({ locale }) => locale),
    ([locale, group]) => {
      const counts = Array.from(
        groupBy(group, ({ rule }) => rule),
        ([rule, { length }]) => `${rule} ${length}`,
      );
      return `${locale.padEnd(7)} ${counts.join(', ')}`;
    },
  );
}

/** GitHub Actions shows such a line on the file in the pull request. */
function annotation(finding: Finding): string {
  const escape = (text: string, signs: RegExp) => text.replace(signs, encodeURIComponent);
  const { severity, file, line, rule } = finding;
  const fromTop = path
    .relative(process.env.GITHUB_WORKSPACE ?? '.', file)
    .replaceAll(path.sep, '/');
  const where = `file=${escape(fromTop, /[%\r\n:,]/g)}${line ? `,line=${line}` : ''},title=${rule}`;
  return `::${severity} ${where}::${escape(withKey(finding), /[%\r\n]/g)}`;
}

function report(project: Project, findings: Finding[], options: CheckOptions): string[] {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  const isFiltered = options.locale ?? options.namespace ?? options.rule;
  // These cost bytes and are no faults. A broken catalog would keep them from being found.
  const notes = errors.length || isFiltered ? [] : pagesWithI18next(project);
  // Errors last, where the eye lands. GitHub shows only its first few annotations.
  const lines = options.github
    ? [...errors, ...warnings].map(annotation)
    : [...(isFiltered ? warnings.map(lineFor) : firstWarnings(warnings)), ...errors.map(lineFor)];
  return [
    ...notes.map((note) => `note    ${note}`),
    ...lines,
    ...(findings.length ? ['', ...summary(findings)] : []),
    `Errors: ${errors.length}. Warnings: ${warnings.length}.`,
  ];
}

export function check(project: Project, options: CheckOptions): number {
  const { findings, untracked } = findProblems(project, options);
  if (options.json) {
    console.log(
      JSON.stringify(
        { findings: findings.map((it) => ({ ...it, fingerprint: undefined })) },
        null,
        2,
      ),
    );
  } else {
    const lines = report(project, findings, options);
    if (untracked)
      lines.push(
        `Translations written by hand: ${untracked}. Run "accept" so that check can tell when they go out of date.`,
      );
    // A key may have a newline in it.
    console.log(lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'));
  }
  return findings.some(({ severity }) => severity === 'error') ? 1 : 0;
}
