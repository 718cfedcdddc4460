import fs from 'node:fs';
import path from 'node:path';
import { suggestionFor } from '../../config/locale-details';
import { filesBelow } from '../../files/paths';
import { emptyCatalog, readCatalog, type CatalogFile } from '../store/catalog-file';
import { canonicalTag } from '../../config/locale-details';
import { intact, NAMESPACE_NAME } from '../store/project';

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

/** By the package.json nearest above the catalogs. */
function usesI18next(folder: string): boolean {
  const [file, above] = [path.resolve(folder, 'package.json'), path.resolve(folder, '..')];
  if (fs.existsSync(file)) return fs.readFileSync(file, 'utf8').includes('"i18next-icu"');
  return above !== path.resolve(folder) && usesI18next(above);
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
      for (const inside of filesBelow(file, { skip: (it) => it[0] === '.' })) {
        // `shop/cart.json` is the namespace `shop-cart`.
        const ns = inside.slice(0, -'.json'.length).replaceAll('/', '-');
        if (inside.endsWith('.json')) files.push([locale, ns, read(path.join(file, inside))]);
        else left.push(`${path.join(file, inside)}  is no <namespace>.json file.`);
      }
    }
  }
  if (!files.length)
    throw new Error(`${folder}  holds no <locale>.json or <locale>/<namespace>.json.`);

  const all = files.map(([, , catalog]) => catalog);
  // An i18next app has ICU messages if it uses i18next-icu.
  const icu = from === 'next-intl' || usesIcu(from ? '' : folder, all);
  const isNextIntl = icu && (from ? from === 'next-intl' : !usesI18next(folder));
  const loose = namespace ?? (isNextIntl ? 'messages' : 'translation');
  const catalogs: App['catalogs'] = new Map();
  for (const [locale, ns, catalog] of files) {
    const own = catalogs.get(locale) ?? catalogs.set(locale, new Map()).get(locale)!;
    for (const [name, part] of isNextIntl && !ns
      ? byGroup(catalog, loose)
      : [[ns ?? loose, catalog] as const]) {
      if (own.has(name)) left.push(`${part.file}  ${name}: ${locale} has this namespace twice.`);
      else if (NAMESPACE_NAME.test(name)) own.set(name, part);
      else left.push(`${part.file}  ${name}: cannot be a namespace. Use letters, digits, _ and -.`);
    }
  }
  return { icu, catalogs, left };
}
