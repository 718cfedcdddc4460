import { readExchangeFile } from '../formats/read';
import { NAMESPACE_NAME, planImport } from '../import-plan';
import { canonicalTag, resolveLocale, type Project } from '../project';
import { save } from '../save';

export interface ImportOptions {
  locale?: string;
  namespace?: string;
  encoding?: string;
  dryRun?: boolean;
}

const languageOf = (tag: string | undefined) => tag && canonicalTag(tag)?.split('-')[0];

export function importStrings(project: Project, file: string, options: ImportOptions): number {
  const { namespace, dryRun } = options;
  if (namespace !== undefined && !NAMESPACE_NAME.test(namespace)) {
    throw new Error(`"${namespace}" cannot be a namespace. Use letters, digits, _ and -.`);
  }
  const parsed = readExchangeFile(file, options.encoding);
  const named = options.locale ?? parsed.locale;
  if (!named)
    throw new Error(`${file}  does not say which language it is in. Give one with --locale.`);
  const locale = resolveLocale(project, named);
  const stated = languageOf(parsed.locale);
  if (stated && stated !== languageOf(locale)) {
    // A file made from the source's often keeps that label. Another of our languages is a mix-up.
    if (stated !== languageOf(project.source) && project.targets.map(languageOf).includes(stated)) {
      throw new Error(
        `${file}  is in ${parsed.locale}, not ${locale}. Leave out --locale, or correct the language in the file.`,
      );
    }
    console.log(
      `Note: the file says that it is in ${parsed.locale}, and is imported as ${locale}.`,
    );
  }

  const outcomes = planImport(
    project,
    locale,
    parsed.rows(locale, [...project.sources.keys()]),
    namespace,
  );
  save(
    project,
    locale,
    outcomes.flatMap(({ changes }) => changes ?? []),
    { dryRun },
  );

  const of = (kind: string) => outcomes.filter((outcome) => outcome.kind === kind);
  const lines = ['added', 'changed', 'skipped']
    .flatMap(of)
    .map(({ kind, id, remark }) => `${kind.padEnd(9)}${id}${remark ? `: ${remark}` : ''}`);
  const counts = ['added', 'changed', 'unchanged', 'untranslated', 'skipped'].map(
    (kind) => `${of(kind).length} ${kind}`,
  );
  // A file's keys must not reach the terminal as control codes.
  for (const line of lines) console.log(line.replace(/\p{Cc}/gu, ' '));
  console.log(`${locale}: ${counts.join(', ')}.${dryRun ? ' Dry run: nothing was written.' : ''}`);
  return of('skipped').length ? 1 : 0;
}
