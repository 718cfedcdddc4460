import { rewriteSite, writeChanges } from '../extract/files';
import { planExtraction, type Extraction } from '../extract/plan';
import type { Project } from '../store/project';

interface Options {
  dryRun?: boolean;
  json?: boolean;
}

function print({ moved, skipped }: Extraction, files: number, { dryRun }: Options): void {
  const short = (text: string) => JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);
  for (const { file, line, text, key } of dryRun ? moved : [])
    console.log(`${file}:${line}  ${short(text)} becomes ${key}`);
  for (const { file, line, text, reason } of skipped)
    console.log(`${file}:${line}  Skipped${text && ` ${short(text)}`}: ${reason}.`);
  console.log(
    `${dryRun ? 'Would move' : 'Moved'} ${moved.length} texts, changing ${files} files. Skipped ${skipped.length}.`,
  );
  if (dryRun) console.log('Dry run: nothing was written.');
  else if (moved.length)
    console.log(
      'Read the changes. In "npm run dev", the language en-XA shows what is still hard-coded.',
    );
}

export function extract(project: Project, paths: string[], options: Options): number {
  const { planned, modules, leftOut } = rewriteSite(project, paths, (rewrites) =>
    planExtraction(project, rewrites, !paths.length),
  );
  const { moved, skipped, strings } = planned;
  skipped.unshift(...leftOut);
  if (!options.dryRun) writeChanges(project, modules, strings);

  if (options.json)
    console.log(JSON.stringify({ moved, skipped, dryRun: Boolean(options.dryRun) }, null, 2));
  else print(planned, modules.size, options);
  return 0;
}
