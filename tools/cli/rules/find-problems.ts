import { libraryOf } from '../documents/library';
import { isFromNextIntl } from '../../../i18n/runtime/messages/raw-values';
import { documentProblems } from '../documents/problems';
import { unitsOfDocument } from '../documents/units';
import { emptyCatalog, readCatalog, type CatalogFile, type Problem } from '../store/catalog-file';
import {
  fileOf,
  namespacesIn,
  requireCatalogs,
  resolveLocale,
  type Project,
} from '../store/project';
import { hash, readRecords } from '../store/state';
import { pair } from '../store/units';
import { namespacesOf } from '../store/all-units';
import { codeFolderOf, findUsage, type Usage } from '../usage/usage';
import {
  formatProblems,
  keyProblems,
  nestingProblems,
  noteProblems,
  priceProblems,
  syntaxProblems,
  unitProblems,
} from './findings';

export interface Finding {
  severity: 'error' | 'warning';
  rule: string;
  locale: string;
  namespace: string;
  key: string | null;
  file: string;
  line: number | null;
  message: string;
  /** Changes with its texts. An accepted finding comes back when it does. */
  fingerprint: string;
}

/** `locale`, `namespace` and `rule` each take names with commas between them. */
export interface FindOptions {
  strict?: boolean;
  code?: string;
  locale?: string;
  namespace?: string;
  rule?: string;
}

const RULES = `json duplicate-key reserved-key not-text limit placeholder tag nesting icu format
  missing empty plural extra json-v3 outdated copy unused note control newline document`.split(
  /\s+/,
);

export const findingId = ({ rule, locale, namespace, key }: Finding): string =>
  `${rule} ${locale}/${namespace}:${key}`;

/** A misspelt name would find nothing, and pass for a clean result. */
function chosen(
  flag: string,
  given: string | undefined,
  all: string[],
  spell = (it: string) => it,
) {
  const names = given?.split(',').map((it) => spell(it.trim()));
  const unknown = names?.find((name) => !all.includes(name));
  if (unknown !== undefined)
    throw new Error(`--${flag} takes ${all.join(', ')}, and not "${unknown}".`);
  return (name: string) => names?.includes(name) ?? true;
}

function* unusedKeys(ns: string, source: CatalogFile, usage: Usage): Generator<Problem> {
  const message = 'no code uses this key. "prune" removes it, and "accept --rule unused" keeps it.';
  for (const [key, { line }] of source.entries)
    if (usage.isUnused(`${ns}:${key}`))
      yield { severity: 'warning', rule: 'unused', key, line, message };
}

export function findProblems(
  project: Project,
  options: FindOptions = {},
): { findings: Finding[]; untracked: number } {
  requireCatalogs(project);
  const locales = [project.source, ...project.targets];
  const wantsLocale = chosen('locale', options.locale, locales, (it) => resolveLocale(project, it));
  const wantsNamespace = chosen('namespace', options.namespace, namespacesOf(project));
  const wantsRule = chosen('rule', options.rule, RULES);
  const { strings: state, accepted } = readRecords(project.dir);
  const code =
    wantsRule('unused') && wantsLocale(project.source) && codeFolderOf(project, options.code);
  const usage = code ? findUsage(code, project) : undefined;
  const findings: Finding[] = [];
  let untracked = 0;

  type Place = Pick<Finding, 'locale' | 'namespace' | 'file'>;
  function report({ locale, namespace, file }: Place, problem: Problem, texts: unknown): void {
    const { rule, key = null, line = null, message } = problem;
    const severity: Finding['severity'] = options.strict ? 'error' : (problem.severity ?? 'error');
    const fingerprint = hash(JSON.stringify(texts));
    const finding = { severity, rule, locale, namespace, key, file, line, message, fingerprint };
    if (wantsRule(rule) && accepted.get(findingId(finding)) !== fingerprint) findings.push(finding);
  }

  /** Gives the number of paragraphs that have no record. */
  function checkDocuments(locale: string): number {
    const library = libraryOf(project);
    const names = [...library.templates.keys()].filter(wantsNamespace);
    let count = 0;
    for (const namespace of locale === project.source ? names : []) {
      const { file, fault } = library.read(namespace);
      if (fault) report({ locale, namespace, file }, { rule: 'document', ...fault }, fault);
    }
    for (const it of library.translations(locale, state, locale === project.source ? [] : names)) {
      const units = unitsOfDocument(it);
      count += units.filter((unit) => unit.text && !unit.tracked).length;
      for (const problem of documentProblems(library, locale, it, units))
        report({ locale, namespace: it.ns, file: it.file }, problem, [
          problem.key,
          problem.rule === 'missing' || problem.message,
        ]);
    }
    return count;
  }

  // One locale at a time, so that memory follows the largest locale and not their number.
  for (const locale of locales.filter(wantsLocale)) {
    const isSource = locale === project.source;
    const names = new Set([...project.sources.keys(), ...namespacesIn(project.folderOf(locale))]);
    const catalogs = isSource
      ? project.sources
      : new Map([...names].map((ns) => [ns, readCatalog(fileOf(project, locale, ns))]));
    const catalogsOf = (ns: string) =>
      [catalogs.get(ns), project.sources.get(ns)].filter((catalog) => catalog !== undefined);

    for (const [ns, catalog] of catalogs) {
      if (!wantsNamespace(ns)) continue;
      const source = project.sources.get(ns) ?? emptyCatalog('');
      const takesRaw = isFromNextIntl(project.config ?? {}, ns);
      const problems: Iterable<Problem>[] = [
        catalog.problems.filter(({ rule }) => !takesRaw || rule !== 'not-text'),
      ];
      if (!catalog.broken && !source.broken) {
        const units = pair(project, ns, locale, catalog, state);
        problems.push(
          noteProblems(catalog),
          unitProblems(units, locale, project.source),
          keyProblems(catalog, source, units, locale),
        );
        if (!project.isIcu(ns))
          problems.push(nestingProblems(ns, catalog, catalogsOf), syntaxProblems(ns, catalog));
        if (isSource && project.config) problems.push(formatProblems(catalog));
        if (isSource && project.config && !project.config.currency)
          problems.push(priceProblems(ns, catalog, project.isIcu(ns)));
        if (isSource && usage) problems.push(unusedKeys(ns, source, usage));
        if (!isSource) untracked += units.filter((unit) => unit.text && !unit.tracked).length;
      }
      const textsOf = (key = '') => [source, catalog].map(({ entries }) => entries.get(key)?.text);
      for (const problem of problems.flatMap((some) => [...some]))
        report({ locale, namespace: ns, file: catalog.file }, problem, textsOf(problem.key));
    }
    untracked += checkDocuments(locale);
  }
  return { findings, untracked };
}
