import { convertDirection } from '../convert/direction';
import { convertFormats } from '../convert/formats';
import { convertLinks } from '../convert/links';
import type { Outcome } from '../convert/outcome';
import { rewriteSite, writeChanges } from '../extract/files';
import { planExtraction } from '../extract/plan';
import type { Rewrites } from '../extract/rewrites';
import type { Project } from '../store/project';

const KINDS = ['text', 'links', 'formats', 'direction'] as const;
type Kind = (typeof KINDS)[number];

interface Options {
  only?: string;
  dryRun?: boolean;
  json?: boolean;
}

const DONE: Record<Kind, string> = {
  text: 'texts moved into the catalogs',
  links: 'imports of links and redirects changed',
  formats: 'numbers and dates follow the visitor',
  direction: 'lists of classes mirrored',
};
/** For each kind, so that the report fits a screen. */
const MOST_REASONS = { text: 6, links: 2, formats: 3, direction: 4 };

function kindsIn(only: string | undefined): readonly Kind[] {
  const kinds = only?.split(',').map((it) => it.trim()) ?? KINDS;
  const unknown = kinds.find((it) => !KINDS.includes(it as Kind));
  if (unknown !== undefined)
    throw new Error(`--only takes ${KINDS.join(', ')}, and not "${unknown}".`);
  return kinds as Kind[];
}

function linesFor(kind: Kind, skipped: Outcome['skipped']): string[] {
  const byReason = new Map<string, Outcome['skipped']>();
  for (const it of skipped) byReason.set(it.reason, [...(byReason.get(it.reason) ?? []), it]);
  const groups = [...byReason.values()].sort((a, b) => b.length - a.length);
  const line = (count: number, text: string) =>
    `  ${kind.padEnd(10)}${String(count).padStart(4)}  ${text}`;
  const lines = groups
    .slice(0, MOST_REASONS[kind])
    .map((group) =>
      line(group.length, `${group[0]!.reason}. First: ${group[0]!.file}:${group[0]!.line}`),
    );
  const rest = groups.slice(MOST_REASONS[kind]).flat().length;
  return rest ? [...lines, line(rest, 'for other reasons')] : lines;
}

function print(outcomes: [Kind, Outcome][], files: number, dryRun?: boolean): void {
  const done = outcomes.map(
    ([kind, { changed }]) =>
      `  ${kind.padEnd(10)}${String(changed.length).padStart(4)}  ${DONE[kind]}`,
  );
  const left = outcomes.flatMap(([kind, { skipped }]) => linesFor(kind, skipped));
  const lines = [`${dryRun ? 'Would change' : 'Changed'} ${files} files.`, ...done];
  if (left.length) lines.push('', 'Left for you. --json has every place.', ...left);
  lines.push(
    '',
    dryRun
      ? 'Dry run: nothing was written.'
      : 'Read the changes. After "translate", "npm run i18n -- audit" shows what is still wrong on the running site.',
  );
  console.log(lines.join('\n'));
}

function planAll(project: Project, rewrites: Rewrites, kinds: readonly Kind[], isWhole: boolean) {
  const { locales, languageUrls, cleanUrls } = project.config!;
  const texts = kinds.includes('text') ? planExtraction(project, rewrites, isWhole) : undefined;

  const outcomes: [Kind, Outcome][] = texts ? [['text', { ...texts, changed: texts.moved }]] : [];
  if (kinds.includes('links') && (languageUrls || cleanUrls === 'prebuilt'))
    outcomes.push(['links', convertLinks(rewrites)]);
  if (kinds.includes('formats'))
    outcomes.push(['formats', convertFormats(rewrites, project.source)]);
  if (kinds.includes('direction') && Object.values(locales).some(({ dir }) => dir === 'rtl'))
    outcomes.push(['direction', convertDirection(rewrites, isWhole)]);
  return { outcomes, strings: texts?.strings ?? new Map() };
}

export function convert(project: Project, paths: string[], options: Options): number {
  const kinds = kindsIn(options.only);
  const { planned, modules, leftOut } = rewriteSite(project, paths, (rewrites) =>
    planAll(project, rewrites, kinds, !paths.length),
  );
  const { outcomes, strings } = planned;
  outcomes[0]?.[1].skipped.unshift(...leftOut);
  const files = new Map([...modules, ...outcomes.flatMap(([, it]) => [...(it.files ?? [])])]);
  if (!options.dryRun) writeChanges(project, files, strings);

  const all = (list: 'changed' | 'skipped') =>
    outcomes.flatMap(([kind, it]) => it[list].map((place) => ({ kind, ...place })));
  if (options.json)
    console.log(
      JSON.stringify(
        { changed: all('changed'), skipped: all('skipped'), dryRun: Boolean(options.dryRun) },
        null,
        2,
      ),
    );
  else print(outcomes, files.size + strings.size, options.dryRun);
  for (const { file, reason } of leftOut) console.error(`${file}  was left out: ${reason}.`);
  return 0;
}
