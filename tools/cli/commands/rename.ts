import { parsePlural } from '../../../i18n/runtime/messages/plurals';
import { writeFiles } from '../../files/write';
import { renameInCatalogs } from '../rename/catalogs';
import { CodeRenamer } from '../rename/code';
import { Renaming } from '../rename/renaming';
import { renameInState } from '../rename/state';
import { intact, requireCatalogs, type Project } from '../store/project';
import { stateEntry } from '../store/state';
import { withoutSuffixes } from '../usage/names';
import { allNesting } from '../usage/nesting';
import { readCode, type Code } from '../usage/read-code';
import { codeFolderOf } from '../usage/usage';

export interface RenameOptions {
  code?: string;
  force?: boolean;
  dryRun?: boolean;
}

/** The names that the code or a `$t()` asks for. */
function namesAskedFor(project: Project, code?: Code): Set<string> {
  const inCode = (code?.uses ?? []).flatMap(({ keys, namespaces = [] }) =>
    keys.flatMap((key) => [key, `${namespaces[0]}:${key}`]),
  );
  return new Set([...inCode, ...allNesting(project).map(([, inner]) => inner)]);
}

export function rename(project: Project, from: string, to: string, options: RenameOptions): number {
  requireCatalogs(project);
  project.sources.forEach(intact);
  const renaming = new Renaming(project, from, to);
  const folder = codeFolderOf(project, options.code);
  const code = folder ? readCode(folder, project) : undefined;

  // `title_short` is a context of `title`, unless something asks for it by that name.
  const asked = namesAskedFor(project, code);
  for (const name of asked)
    if (name.startsWith(`${from}_`) && !name.includes('*') && !parsePlural(name))
      renaming.staying.add(name);
  const stem = withoutSuffixes(from).find((it) => asked.has(it));
  if (stem && stem !== from && !options.force)
    throw new Error(`${from} may be a context of ${stem}. Rename that, or add --force.`);

  const catalogs = renameInCatalogs(project, renaming);
  const renamer = code && new CodeRenamer(project, code, renaming);
  const modules = renamer?.run() ?? [];
  for (const line of renamer?.leftAlone ?? []) console.log(`left    ${line}.`);
  for (const line of renamer?.unsure ?? []) console.log(`look    ${line}.`);
  for (const line of renamer?.broken ?? []) console.log(`breaks  ${line}.`);
  if (renamer && renamer.broken.size + renamer.unsure.size && !options.force) {
    console.log(
      'Nothing was changed, as a use may be left behind. Look at those places, then add --force.',
    );
    return 1;
  }

  const state = stateEntry(project, renameInState(project, renaming));
  if (!options.dryRun) writeFiles(new Map([...catalogs, ...modules, state]), project.dir);
  const uses = renamer
    ? `Uses in the code: ${renamer.changed}.`
    : 'No code was read: --code names its folder.';
  console.log(
    `${options.dryRun ? 'Would rename' : 'Renamed'} ${from} to ${to} in every language. ${uses}`,
  );
  return 0;
}
