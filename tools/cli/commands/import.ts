import { readExchangeFile } from '../formats/read';
import { localeFor } from '../import/locale';
import { planImport, type Outcome } from '../import/plan';
import { NAMESPACE_NAME, type Project } from '../store/project';
import { save } from '../store/save';
import { namespacesOf } from '../store/all-units';

export interface ImportOptions {
  locale?: string;
  namespace?: string;
  encoding?: string;
  dryRun?: boolean;
}

function describe({ kind, id, remark, old, changes }: Outcome): string {
  const both = old && `${JSON.stringify(old)} → ${JSON.stringify(changes![0]!.text)}`;
  const details = [both, remark].filter(Boolean).join(' ');
  // A file's keys must not reach the terminal as control codes.
  return `${kind.padEnd(9)}${id}${details && `: ${details}`}`.replace(/\p{Cc}/gu, ' ');
}

export function importStrings(project: Project, file: string, options: ImportOptions): number {
  const { namespace, dryRun } = options;
  if (namespace !== undefined && !NAMESPACE_NAME.test(namespace)) {
    throw new Error(`"${namespace}" cannot be a namespace. Use letters, digits, _ and -.`);
  }
  const parsed = readExchangeFile(file, options.encoding);
  const locale = localeFor(project, file, parsed.locale, options.locale);
  const outcomes = planImport(
    project,
    locale,
    parsed.rows(locale, namespacesOf(project)),
    namespace,
  );
  save(
    project,
    locale,
    outcomes.flatMap(({ changes }) => changes ?? []),
    { dryRun },
  );

  const of = (kind: string) => outcomes.filter((outcome) => outcome.kind === kind);
  const counts = ['added', 'changed', 'unchanged', 'untranslated', 'skipped'].map(
    (kind) => `${of(kind).length} ${kind}`,
  );
  if (of('approved').length) counts.push(`${of('approved').length} approved`);
  if (of('review').length) counts.push(`${of('review').length} marked for review`);
  for (const outcome of ['added', 'changed', 'approved', 'review', 'skipped'].flatMap(of))
    console.log(describe(outcome));
  console.log(`${locale}: ${counts.join(', ')}.${dryRun ? ' Dry run: nothing was written.' : ''}`);
  return of('skipped').length ? 1 : 0;
}
