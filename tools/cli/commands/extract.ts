import fs from 'node:fs';
import path from 'node:path';
import { setStrings } from '../store/edit-json';
import { CodeBase } from '../extract/code-base';
import { planExtraction, type Extraction } from '../extract/plan';
import { fileOf, siteRootOf, type Project } from '../store/project';
import { writeFiles } from '../store/write-files';

interface Options {
  dryRun?: boolean;
  json?: boolean;
}

function filesIn(code: CodeBase, paths: string[]): string[] {
  const isConfig = (file: string) => path.dirname(file) === code.root && /\.config\./.test(file);
  // The inspector is a tool for the team, in English.
  const files = code.files.filter(
    (file) => !isConfig(file) && !file.includes(path.join('components/inspector/')),
  );
  if (!paths.length) return files;
  const wanted = paths.map((it) => {
    if (!fs.existsSync(it)) throw new Error(`${it}  There is no such file or folder.`);
    return fs.realpathSync(it);
  });
  const isIn = (file: string, place: string) => file === place || file.startsWith(place + path.sep);
  const empty = wanted.findIndex((place) => !files.some((file) => isIn(file, place)));
  if (empty >= 0)
    throw new Error(`${paths[empty]}  holds no code of this site. Tests and tools are left out.`);
  return files.filter((file) => wanted.some((place) => isIn(file, place)));
}

function assertUtf8(file: string): void {
  const bytes = fs.readFileSync(file);
  if (!Buffer.from(bytes.toString()).equals(bytes))
    throw new Error(`${file}  is not in UTF-8, so nothing was changed. Save it as UTF-8.`);
}

function catalogsWith(project: Project, strings: Extraction['strings']): [string, string][] {
  return [...strings].map(([ns, added]) => {
    const file = fileOf(project, project.source, ns);
    if (project.sources.get(ns)?.broken)
      throw new Error(`${file}  cannot be read. "check" says why.`);
    const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '{}\n';
    const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
    return [file, mark + setStrings(text.slice(mark.length), added)];
  });
}

function print({ moved, skipped, modules }: Extraction, { dryRun }: Options): void {
  const short = (text: string) => JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);
  for (const { file, line, text, key } of dryRun ? moved : [])
    console.log(`${file}:${line}  ${short(text)} becomes ${key}`);
  for (const { file, line, text, reason } of skipped)
    console.log(`${file}:${line}  Skipped${text && ` ${short(text)}`}: ${reason}.`);
  console.log(
    `${dryRun ? 'Would move' : 'Moved'} ${moved.length} texts, changing ${modules.size} files. Skipped ${skipped.length}.`,
  );
  if (dryRun) console.log('Dry run: nothing was written.');
  else if (moved.length)
    console.log(
      'Read the changes. In "npm run dev", the language en-XA shows what is still hard-coded.',
    );
}

export function extract(project: Project, paths: string[], options: Options): number {
  if (!project.config)
    throw new Error(
      `${project.dir}  has no config.json beside it. Add Parlance first: npx <package> --add`,
    );
  const code = new CodeBase(siteRootOf(project));
  const extraction = planExtraction(project, code, filesIn(code, paths));
  const { moved, skipped, modules, strings } = extraction;
  for (const file of modules.keys()) assertUtf8(file);
  const files = new Map([...catalogsWith(project, strings), ...modules]);
  if (!options.dryRun) writeFiles(files, project.dir);

  if (options.json)
    console.log(JSON.stringify({ moved, skipped, dryRun: Boolean(options.dryRun) }, null, 2));
  else print(extraction, options);
  return 0;
}
