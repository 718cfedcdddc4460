import fs from 'node:fs';
import path from 'node:path';
import { decode } from '../../files/decode';
import { isInside } from '../../files/paths';
import { writeFiles } from '../../files/write';
import { libraryOf } from '../documents/library';
import { writeDocument } from '../documents/write';
import { listKeyOf, readCatalog, type Path } from './catalog-file';
import { setStrings } from './edit-json';
import { rememberSources } from './old-sources';
import { fileOf, siteRootOf, type Project } from './project';
import { readState, stamp, stateEntry, stateId, type State } from './state';
import { editedCatalog, withMarkOf } from './text-file';
import { groupBy, type Change } from './units';

/** A link could lead out of the folder even when every name is harmless. */
export function assertInside(project: Project, file: string): void {
  const { documents, messages } = project.config ?? {};
  const isElsewhere =
    (documents ?? messages) && !isInside(path.resolve(file), path.resolve(project.dir));
  const dir = isElsewhere ? siteRootOf(project) : project.dir;
  let existing = file;
  while (!fs.existsSync(existing)) existing = path.dirname(existing);
  const relative = path.relative(fs.realpathSync(dir), fs.realpathSync(existing));
  if (relative.split(path.sep)[0] === '..' || path.isAbsolute(relative)) {
    throw new Error(`${file}  leads outside ${dir}, so nothing was written.`);
  }
}

function edited(file: string, changes: Change[], sourceFile: string): string {
  const model = file !== sourceFile && fs.existsSync(sourceFile) ? fs.readFileSync(sourceFile) : '';
  const strings = changes.map(({ path, text }): [Path, string] => [path, text]);
  return editedCatalog(file, (json) => setStrings(json, strings, model && decode(model)));
}

/**
 * The new text of each catalog and document that gets these strings, and of the state file that records
 * them. `following` are documents that get no string, and follow their source all the same.
 */
export function filesToSave(
  project: Project,
  byLocale: (readonly [locale: string, changes: Change[]])[],
  following: string[] = [],
): Map<string, string> {
  const files = new Map<string, string>();
  let state: State | undefined;
  const library = libraryOf(project);
  for (const [locale, all] of byLocale) {
    const byNamespace = groupBy(all, (change) => change.ns);
    const documents = new Set(
      [...byNamespace.keys(), ...following].filter((ns) => library.templates.has(ns)),
    );
    if (documents.size) state ??= readState(project.dir);
    for (const translation of documents.size
      ? library.translations(locale, state!, documents)
      : []) {
      const { ns, file, document, fault } = translation;
      if (!byNamespace.has(ns) && (!document || fault)) continue;
      const { text, records } = writeDocument(
        library,
        locale,
        translation,
        byNamespace.get(ns) ?? [],
      );
      assertInside(project, file);
      if (text !== document?.text)
        files.set(file, withMarkOf(document ? file : library.read(ns).file, text));
      for (const key of translation.records.keys())
        if (!records.has(key)) state!.delete(stateId(locale, ns, key));
      for (const [key, record] of records) state!.set(stateId(locale, ns, key), record);
    }

    const changes = all.filter(({ ns }) => !documents.has(ns));
    for (const [ns, group] of groupBy(changes, (change) => change.ns)) {
      const file = fileOf(project, locale, ns);
      assertInside(project, file);
      files.set(file, edited(file, group, fileOf(project, project.source, ns)));
    }
    for (const { ns, key, source, text, byMachine, forReview } of locale === project.source
      ? []
      : changes) {
      if (!text) continue;
      state ??= readState(project.dir);
      state.set(
        stateId(locale, ns, key),
        stamp(source, text, { machine: byMachine, review: forReview }),
      );
    }
  }
  return state ? files.set(...stateEntry(project, { strings: state })) : files;
}

/** A list is as long as a language has it. So one that gains an item gets blanks for the rest. */
function blanksFor(project: Project, locale: string, changes: Change[]): Change[] {
  const inLists = changes.filter(({ path }) => listKeyOf(path));
  return [...groupBy(inLists, ({ ns }) => ns)].flatMap(([ns, group]) => {
    const { entries } = readCatalog(fileOf(project, locale, ns));
    const growing = new Set(
      group.filter(({ key }) => !entries.has(key)).map(({ path }) => listKeyOf(path)),
    );
    return [...(project.sources.get(ns)?.entries ?? [])]
      .filter(
        ([key, { path }]) =>
          growing.has(listKeyOf(path)) && !entries.has(key) && !group.some((it) => it.key === key),
      )
      .map(([key, { path, text }]) => ({ ns, key, path, text: '', source: text }));
  });
}

/** Writes strings to one locale's catalogs and records them in the state file: all or nothing. */
export function save(
  project: Project,
  locale: string,
  changes: Change[],
  options: { dryRun?: boolean; following?: string[] } = {},
): void {
  const all = [...changes, ...blanksFor(project, locale, changes)];
  const files = filesToSave(project, [[locale, all]], options.following);
  if (options.dryRun) return;
  writeFiles(files, project.dir);
  if (changes.length) rememberSources(project);
}
