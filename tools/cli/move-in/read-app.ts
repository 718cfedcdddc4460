import fs from 'node:fs';
import path from 'node:path';
import { suggestionFor } from '../../config/locale-details';
import { emptyCatalog, readCatalog, type CatalogFile } from '../store/catalog-file';
import { canonicalTag } from '../../config/locale-details';
import { intact, NAMESPACE_NAME, namespacesIn } from '../store/project';

export interface ReadOptions {
  from?: 'i18next' | 'next-intl';
  namespace?: string;
}

export interface App {
  icu: boolean;
  /** By locale, then by namespace. */
  catalogs: Map<string, Map<string, CatalogFile>>;
  /** What could not be taken, and why. */
  left: string[];
}

function usesIcu(folder: string, catalogs: CatalogFile[]): boolean {
  const texts = catalogs.flatMap(({ entries }) => Array.from(entries.values(), ({ text }) => text));
  const count = (pattern: RegExp) => texts.filter((text) => pattern.test(text)).length;
  const icu = count(/(?<!\{)\{\s*\w+\s*(\}(?!\})|,\s*(plural|select|number|date|time))/);
  const i18next = count(/^(?!.*,\s*(plural|select)).*(\{\{|\$t\()/s);
  return icu === i18next ? path.basename(path.resolve(folder)) === 'messages' : icu > i18next;
}

/** next-intl's one file, as a catalog for each of its top-level groups. */
function byGroup(whole: CatalogFile, loose: string): Map<string, CatalogFile> {
  const groups = new Map<string, CatalogFile>();
  for (const entry of whole.entries.values()) {
    const isGrouped = typeof entry.path[1] === 'string';
    const [ns, path] = isGrouped
      ? [String(entry.path[0]), entry.path.slice(1)]
      : [loose, entry.path];
    if (!groups.has(ns)) groups.set(ns, emptyCatalog(whole.file));
    groups.get(ns)!.entries.set(path.join('.'), { ...entry, path });
  }
  return groups;
}

/** Reads `<locale>/<namespace>.json` or `<locale>.json` files. */
export function readApp(folder: string, { from, namespace }: ReadOptions): App {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(
      `${folder}  There is no such folder. Name the one that holds the app's languages.`,
    );
  const left: string[] = [];
  const read = (file: string) => {
    const catalog = intact(readCatalog(file));
    for (const { key, line, message } of catalog.problems)
      if (key) left.push(`${file}:${line}  ${key}: ${message}`);
    for (const { key, about, line } of catalog.loneNotes)
      if (!catalog.entries.has(about))
        left.push(`${file}:${line}  ${key}: a key cannot start with @.`);
    return catalog;
  };

  const files: [locale: string, ns: string | undefined, CatalogFile][] = [];
  for (const name of fs
    .readdirSync(folder)
    .sort()
    .filter((it) => it[0] !== '.')) {
    const [file, locale] = [path.join(folder, name), canonicalTag(name.replace(/\.json$/, ''))];
    if (locale && name.endsWith('.json')) files.push([locale, undefined, read(file)]);
    else if (!locale || !fs.statSync(file).isDirectory())
      left.push(
        `${file}  is not named for a language.${suggestionFor(name.replace(/\.json$/, ''))}`,
      );
    else {
      const names = namespacesIn(file);
      for (const ns of names) files.push([locale, ns, read(path.join(file, `${ns}.json`))]);
      for (const other of fs
        .readdirSync(file)
        .filter((it) => it[0] !== '.' && !names.includes(it.slice(0, -5))))
        left.push(`${path.join(file, other)}  is no <namespace>.json file.`);
    }
  }
  if (!files.length)
    throw new Error(`${folder}  holds no <locale>.json or <locale>/<namespace>.json.`);

  const icu = from
    ? from === 'next-intl'
    : usesIcu(
        folder,
        files.map(([, , catalog]) => catalog),
      );
  const loose = namespace ?? (icu ? 'messages' : 'translation');
  const catalogs: App['catalogs'] = new Map();
  for (const [locale, ns, catalog] of files) {
    const own = catalogs.get(locale) ?? catalogs.set(locale, new Map()).get(locale)!;
    for (const [name, part] of icu && !ns
      ? byGroup(catalog, loose)
      : [[ns ?? loose, catalog] as const]) {
      if (own.has(name)) left.push(`${part.file}  ${name}: ${locale} has this namespace twice.`);
      else if (NAMESPACE_NAME.test(name)) own.set(name, part);
      else left.push(`${part.file}  ${name}: cannot be a namespace. Use letters, digits, _ and -.`);
    }
  }
  return { icu, catalogs, left };
}
