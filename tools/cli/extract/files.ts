import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { isInside, pathFrom } from '../../files/paths';
import { writeFiles } from '../../files/write';
import type { Source } from '../../source/parse';
import { setStrings } from '../store/edit-json';
import { fileOf, siteRootOf, type Project } from '../store/project';
import { editedCatalog } from '../store/text-file';
import { CodeBase } from './code-base';
import { namespaceFor } from './keys';
import type { Extraction } from './plan';
import { keepingPrettier } from './prettier';
import { Rewrites } from './rewrites';

// The files that `extract` and `convert` read, and those that they write.

function filesIn(code: CodeBase, paths: string[]): string[] {
  const isConfig = (file: string) => path.dirname(file) === code.root && /\.config\./.test(file);
  // The inspector is a tool for the team, in English. The switcher came converted.
  const isOurs = (file: string) =>
    /components.(inspector.|language-(select|switcher)\.tsx$)/.test(file);
  const files = code.files.filter((file) => !isConfig(file) && !isOurs(file));
  if (!paths.length) return files;
  const wanted = paths.map((it) => {
    if (!fs.existsSync(it)) throw new Error(`${it}  There is no such file or folder.`);
    return fs.realpathSync(it);
  });
  const empty = wanted.findIndex((place) => !files.some((file) => isInside(file, place)));
  if (empty >= 0)
    throw new Error(`${paths[empty]}  holds no code of this site. Tests and tools are left out.`);
  return files.filter((file) => wanted.some((place) => isInside(file, place)));
}

export function assertUtf8(file: string): void {
  if (!isUtf8(fs.readFileSync(file)))
    throw new Error(`${file}  is not in UTF-8, so nothing was changed. Save it as UTF-8.`);
}

function catalogsWith(project: Project, strings: Extraction['strings']): [string, string][] {
  return [...strings].map(([ns, added]) => {
    const file = fileOf(project, project.source, ns);
    if (project.sources.get(ns)?.broken)
      throw new Error(`${file}  cannot be read. "check" says why.`);
    return [file, editedCatalog(file, (json) => setStrings(json, added))];
  });
}

/** Has `plan` work out its changes. If a file cannot take its own, that starts again without the file. */
export function rewriteSite<Plan>(
  project: Project,
  paths: string[],
  plan: (rewrites: Rewrites) => Plan,
) {
  if (!project.config)
    throw new Error(
      `${project.dir}  has no config.json beside it. Add Parlance first: npx <package> --add`,
    );
  const code = new CodeBase(
    siteRootOf(project),
    paths.filter(fs.existsSync).map((it) => fs.realpathSync(it)),
  );
  const namespaceOf = ({ file }: Source) => namespaceFor(project, path.relative(code.root, file));
  const leftOut: Extraction['skipped'] = [];
  for (let files = filesIn(code, paths); ;) {
    const rewrites = new Rewrites(code, files, namespaceOf);
    const planned = plan(rewrites);
    const { modules, unfit } = rewrites.finish();
    if (!unfit.size) return { planned, modules, leftOut };
    for (const [file, reason] of unfit) {
      if (!files.includes(file)) throw new Error(`${file}  ${reason}. Nothing was changed.`);
      leftOut.push({ file: pathFrom(code.root, file), line: 1, text: '', reason });
    }
    files = files.filter((file) => !unfit.has(file));
  }
}

/** Writes the modules and the catalogs, all or none. */
export function writeChanges(
  project: Project,
  modules: Map<string, string>,
  strings: Extraction['strings'],
): void {
  const files = new Map([...catalogsWith(project, strings), ...modules]);
  keepingPrettier(siteRootOf(project), [...modules.keys()], () => writeFiles(files, project.dir));
}
