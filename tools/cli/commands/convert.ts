import { writeFiles } from '../../files/write';
import { convertDirection } from '../convert/direction';
import { convertFormats } from '../convert/formats';
import { convertLinks } from '../convert/links';
import type { Outcome } from '../convert/outcome';
import { changedFiles, openSite } from '../extract/files';
import { planExtraction } from '../extract/plan';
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
      : 'Read the changes. In "npm run dev", en-XA shows what is still hard-coded, and en-XB what does not mirror.',
  );
  console.log(lines.join('\n'));
}

export function convert(project: Project, paths: string[], options: Options): number {
  const kinds = kindsIn(options.only);
  const rewrites = openSite(project, paths);
  const { locales, languageUrls, cleanUrls } = project.config!;
  const texts = kinds.includes('text')
    ? planExtraction(project, rewrites, !paths.length)
    : undefined;

  const outcomes: [Kind, Outcome][] = texts ? [['text', { ...texts, changed: texts.moved }]] : [];
  if (kinds.includes('links') && (languageUrls || cleanUrls === 'prebuilt'))
    outcomes.push(['links', convertLinks(rewrites)]);
  if (kinds.includes('formats'))
    outcomes.push(['formats', convertFormats(rewrites, project.source)]);
  if (kinds.includes('direction') && Object.values(locales).some(({ dir }) => dir === 'rtl'))
    outcomes.push(['direction', convertDirection(rewrites, !paths.length)]);

  const files = new Map([
    ...changedFiles(project, rewrites.finish(), texts?.strings ?? new Map()),
    ...outcomes.flatMap(([, it]) => [...(it.files ?? [])]),
  ]);
  if (!options.dryRun) writeFiles(files, project.dir);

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
  else print(outcomes, files.size, options.dryRun);
  return 0;
}
