import fs from 'node:fs';
import { writeFiles } from '../../files/write';
import { confirm } from '../confirm';
import { readCatalog } from '../store/catalog-file';
import { findMembers, removeMembers } from '../store/members';
import { fileOf, intact, requireCatalogs, type Project } from '../store/project';
import { assertInside } from '../store/save';
import { readRecords, splitStateId, stateEntry, stateFile } from '../store/state';
import { editedCatalog } from '../store/text-file';
import { groupBy } from '../store/units';
import { splitName } from '../usage/names';
import { codeFolderOf, findUsage } from '../usage/usage';

export interface PruneOptions {
  namespace?: string;
  code?: string;
  yes?: boolean;
  dryRun?: boolean;
}

function filesWithout(project: Project, isGone: (ns: string, key: string) => boolean) {
  const files = new Map<string, string>();
  for (const locale of [project.source, ...project.targets]) {
    for (const ns of project.sources.keys()) {
      const file = fileOf(project, locale, ns);
      if (!fs.existsSync(file)) continue;
      assertInside(project, file);
      intact(readCatalog(file));
      let isChanged = false;
      const text = editedCatalog(file, (json) => {
        const members = findMembers(json, (key) => isGone(ns, key));
        isChanged = members.length > 0;
        return removeMembers(json, members);
      });
      if (isChanged) files.set(file, text);
    }
  }
  if (!fs.existsSync(stateFile(project.dir))) return files;

  const { strings, accepted, renamed } = readRecords(project.dir);
  const stays = (name: string) => !isGone(...splitName(name));
  const staying = (part: Map<string, string>) =>
    new Map([...part].filter(([id]) => stays(splitStateId(id)[1])));
  return files.set(
    ...stateEntry(project, {
      strings: staying(strings),
      accepted: staying(accepted),
      renamed: new Map([...renamed].filter(([, today]) => stays(today))),
    }),
  );
}

export async function prune(project: Project, options: PruneOptions): Promise<number> {
  requireCatalogs(project);
  const folder = codeFolderOf(project, options.code);
  if (!folder) throw new Error('Give --code the folder of the code that uses these catalogs.');
  const { namespace } = options;
  if (namespace && !project.sources.has(namespace))
    throw new Error(`There is no namespace "${namespace}".`);

  const usage = findUsage(folder, project);
  const names = [...project.sources]
    .filter(([ns]) => !namespace || ns === namespace)
    .flatMap(([ns, { entries }]) => Array.from(entries.keys(), (key) => `${ns}:${key}`));
  const unused = new Set(names.filter((name) => usage.isUnused(name)));
  const files = filesWithout(project, (ns, key) => {
    const behind = usage.stringsBehind(ns, key);
    return behind.length > 0 && behind.every((name) => unused.has(name));
  });

  const inDoubt = names.filter((name) => !unused.has(name) && !usage.used.has(name));
  for (const [why, group] of groupBy(inDoubt, (name) => usage.inDoubt.get(name)!))
    console.log(
      `kept    ${group[0]}${group.length > 1 ? ` and ${group.length - 1} more` : ''}: ${why}.`,
    );
  for (const name of unused) console.log(`unused  ${name}`);

  const count = `${unused.size} unused ${unused.size === 1 ? 'key' : 'keys'}`;
  if (options.dryRun || !unused.size) {
    console.log(`${count}. Nothing was written.`);
    return 0;
  }
  if (!options.yes && !(await confirm(`Remove ${count} from every language?`))) return 1;
  writeFiles(files, project.dir);
  console.log(`Removed ${count} from every language.`);
  return 0;
}
