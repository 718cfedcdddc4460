import { createHash } from 'node:crypto';
import {
  completePlurals,
  counterpart,
  mapStrings,
  merge,
  missingFrom,
  type Messages,
} from './messages';
import { FALLBACK_LOCALE, SOURCE_LOCALE, type Locale } from '../settings';
import type { Catalog } from '../types';

// No `server-only` here: client components use this module too while the server renders them.

// Imported as text, because the bundler's JSON parser refuses a byte-order mark.
const files = import.meta.glob<string>('../locales/*/*.json', { query: '?raw', import: 'default' });

// A folder named `pt-br` or `pt_BR` is pt-BR.
const folderId = (name: string) => name.toLowerCase().replaceAll('_', '-');
const folders = new Map<string, Map<string, () => Promise<string>>>();
for (const [path, load] of Object.entries(files)) {
  const [folder, ns] = path.slice(0, -'.json'.length).split('/').slice(-2) as [string, string];
  folders.set(folderId(folder), (folders.get(folderId(folder)) ?? new Map()).set(ns, load));
}
const fileOf = (language: string, ns: string) => folders.get(folderId(language))?.get(ns);

export const namespaces: string[] = [...(folders.get(folderId(SOURCE_LOCALE))?.keys() ?? [])];
export const isNamespace = (ns: string): boolean => Boolean(fileOf(SOURCE_LOCALE, ns));

/** The languages that a locale takes its strings from, best first. */
export const chainOf = (locale: Locale): string[] => [
  ...new Set([locale, FALLBACK_LOCALE, SOURCE_LOCALE]),
];

/** Drops empty strings, and the `-` in `{{- name}}`, which would let a value in as markup. */
export const tidy = (json: unknown): Messages =>
  mapStrings(json, (text) => text.replaceAll('{{-', '{{') || undefined);

export async function readMessages(language: string, ns: string): Promise<Messages> {
  if (!isNamespace(ns)) {
    throw new Error(
      `There is no namespace "${ns}". Create i18n/locales/${SOURCE_LOCALE}/${ns}.json.`,
    );
  }
  const text = (await fileOf(language, ns)?.()) ?? '{}';
  try {
    return tidy(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch (error) {
    throw new Error(`i18n/locales/${language}/${ns}.json  ${(error as Error).message}`);
  }
}

export function withVersion(layers: Catalog['layers']): Catalog {
  const hash = createHash('sha256').update(JSON.stringify(layers));
  return { version: hash.digest('base64url').slice(0, 12), layers };
}

// Server components, client components and route handlers each load this module.
const logged = ((globalThis as { loggedFallbacks?: Set<string> }).loggedFallbacks ??= new Set());

function logMissing(locale: string, ns: string, missing: Messages): void {
  const file = `i18n/locales/${locale}/${ns}.json`;
  const keys: string[] = [];
  mapStrings(missing, (_, path) => void keys.push(path.join('.')));
  const unlogged = keys.filter((key) => !logged.has(file + key) && logged.add(file + key));
  if (unlogged.length)
    console.warn(`${file}  Not translated, so falling back: ${unlogged.join(', ')}`);
}

/** A locale's own strings, and from the languages behind it only the ones that it lacks. */
export async function buildCatalog(
  locale: Locale,
  ns: string,
  read = readMessages,
): Promise<Catalog> {
  if (process.env.I18N_REVIEW === '1') {
    const { pseudoLayer } = await import('../review/pseudo');
    const layer = pseudoLayer(locale, await read(SOURCE_LOCALE, ns));
    if (layer) return withVersion({ [SOURCE_LOCALE]: layer });
  }
  const source = await read(SOURCE_LOCALE, ns);
  const layers: Catalog['layers'] = {};
  let missing = source;
  for (const language of chainOf(locale)) {
    let own = completePlurals(await read(language, ns), language, source);
    if (language !== locale)
      own = mapStrings(own, (text, path) => (counterpart(missing, path) ? text : undefined));
    missing = language === SOURCE_LOCALE ? {} : missingFrom(own, language, missing);
    // Blanks keep a list's or group's shape whole; i18next looks further for each of them.
    layers[language] = merge(
      mapStrings(missing, () => ''),
      own,
    );
    if (!Object.keys(missing).length) break;
    if (process.env.NODE_ENV === 'development' && language === locale)
      logMissing(locale, ns, missing);
  }
  return withVersion(layers);
}

const bundled = new Map<string, Promise<Catalog>>();

/** The catalog as it was built into the site. */
export function bundledCatalog(locale: Locale, ns: string): Promise<Catalog> {
  // In development a file may change at any time.
  if (process.env.NODE_ENV === 'development') return buildCatalog(locale, ns);
  const key = `${locale}/${ns}`;
  if (!bundled.has(key) && isNamespace(ns)) bundled.set(key, buildCatalog(locale, ns));
  return bundled.get(key) ?? buildCatalog(locale, ns);
}

/** A catalog's layers as one plain i18next file. */
export function flatten({ layers }: Catalog, locale: Locale): Messages {
  const merged = Object.values(layers).map(tidy).reduceRight(merge);
  return completePlurals(merged, locale, merged);
}
