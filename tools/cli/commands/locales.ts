import fs from 'node:fs';
import path from 'node:path';
import { formatConfig, withLocales } from '../../config/read';
import { describeLocale } from '../../config/locale-details';
import { writeFiles, type Changes } from '../../files/write';
import { filesBelow } from '../../files/paths';
import { confirm } from '../confirm';
import { readCatalog } from '../store/catalog-file';
import { canonicalTag } from '../../config/locale-details';
import { fileOf, namespacesIn, type Project } from '../store/project';
import { readState, stateEntry, stateFile } from '../store/state';

export function add(
  project: Project,
  typed: string,
  options: { name?: string; dryRun?: boolean },
): number {
  const { config } = project;
  const [tag, details] = describeLocale(typed, options.name);
  const present = config ? Object.keys(config.locales) : [project.source, ...project.targets];
  if (present.includes(tag)) throw new Error(`${tag} is one of the locales already.`);

  const newFiles = [...project.sources.keys()]
    .map((ns) => fileOf(project, tag, ns))
    .filter((file) => !fs.existsSync(file));
  const files = new Map(newFiles.map((file) => [file, '{}\n']));
  if (config)
    files.set(
      project.configFile,
      formatConfig({ ...config, locales: { ...config.locales, [tag]: details } }),
    );
  if (options.dryRun) {
    console.log(`Would add ${tag}: ${details.name}, ${details.dir}. Nothing was written.`);
    return 0;
  }
  writeFiles(files, project.dir);
  const [parent] = project.ancestorsOf(tag);
  const next = parent
    ? `It inherits from ${parent}, so write only what differs`
    : 'It falls back until it is translated';
  console.log(`Added ${tag}: ${details.name}, ${details.dir}. ${next}:`);
  console.log(`  npm run i18n -- export --locale ${tag} --format xliff --out ${tag}.xlf`);
  return 0;
}

export async function remove(
  project: Project,
  typed: string,
  options: { yes?: boolean; dryRun?: boolean },
): Promise<number> {
  const { config, dir } = project;
  const tag = canonicalTag(typed) ?? typed;
  if (tag === project.source || tag === config?.fallback || tag === config?.source) {
    throw new Error(
      `Other languages fall back to ${tag}. Choose another "fallback" or "source" first.`,
    );
  }
  const heir = Object.entries(config?.locales ?? {}).find(([, it]) => it.fallback === tag)?.[0];
  if (heir) throw new Error(`${heir} falls back to ${tag}. Change its "fallback" first.`);
  if (!project.targets.includes(tag))
    throw new Error(`${typed} is not one of the locales (${project.targets.join(', ')}).`);

  const folder = project.folderOf(tag);
  const catalogs = namespacesIn(folder).map((ns) => readCatalog(fileOf(project, tag, ns)));
  // Of a link to a folder, only the link goes.
  const isLink = fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  const names = isLink ? [] : filesBelow(folder, { followLinks: false });
  const strings = catalogs
    .flatMap(({ entries }) => [...entries.values()])
    .filter(({ text }) => text).length;
  const unread =
    (fs.existsSync(folder) ? fs.readdirSync(folder).length : 0) -
    catalogs.filter(({ broken }) => !broken).length;
  const heirs = project.targets.filter((other) => project.ancestorsOf(other).includes(tag));
  const loss = [
    `${strings} translations`,
    unread ? ` and ${unread} other files` : '',
    heirs.length ? `, which ${heirs.join(' and ')} inherited` : '',
  ].join('');
  if (options.dryRun) {
    console.log(`Would remove ${tag}, with ${loss}. Nothing was written.`);
    return 0;
  }
  if ((strings || unread) && !options.yes && !(await confirm(`Delete ${folder}, with ${loss}?`))) {
    console.log('Nothing was removed.');
    return 1;
  }

  const files: Changes = new Map(names.map((name) => [path.join(folder, name), null]));
  if (config) {
    const locales = Object.fromEntries(
      Object.entries(config.locales).filter(([other]) => other !== tag),
    );
    files.set(project.configFile, formatConfig(withLocales(config, locales)));
  }
  if (fs.existsSync(stateFile(dir))) {
    const others = [...readState(dir)].filter(([id]) => !id.startsWith(`${tag}/`));
    files.set(...stateEntry(project, { strings: new Map(others) }));
  }
  writeFiles(files, project.dir);
  fs.rmSync(folder, { recursive: true, force: true });
  console.log(`Removed ${tag}, with ${loss}.`);
  return 0;
}
