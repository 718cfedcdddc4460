import { createHash } from 'node:crypto';
import { config, SOURCE_LOCALE, type Locale } from '../settings';
import type { Catalog } from '../types';
import { ancestorsOf, chainOf } from './chain';
import { isNamespace, readMessages } from './files';
import { withoutBroken } from './icu';
import { completePlurals, counterpart, mapStrings, merge, missingFrom, tidy } from './messages';
import type { Messages } from './messages';

// No `server-only` here: client components use this module too while the server renders them.

export const isIcu = (ns: string): boolean => config.icu?.includes(ns) ?? false;
export const isServerOnly = (ns: string): boolean => config.serverOnly?.includes(ns) ?? false;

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

const mergeLayers = (layers: Messages[]) =>
  layers.reduceRight((under, over) => merge(under, over, true));

/** A locale's own strings, and from the languages behind it only the ones that it lacks. */
export async function buildCatalog(
  locale: Locale,
  ns: string,
  read = readMessages,
): Promise<Catalog> {
  const source = await read(SOURCE_LOCALE, ns);
  if (process.env.I18N_REVIEW === '1') {
    const layer = (await import('../review/pseudo')).pseudoLayer(locale, source, isIcu(ns));
    if (layer) return withVersion({ [SOURCE_LOCALE]: layer });
  }
  const kin = [locale, ...ancestorsOf(config, locale)];
  const layers: Catalog['layers'] = {};
  let missing = source;
  for (const language of chainOf(config, locale)) {
    let own = await read(language, ns);
    if (!isIcu(ns)) own = completePlurals(own, language, source);
    else if (language !== SOURCE_LOCALE) own = withoutBroken(own);

    // A region also inherits a context or a plural that only its language has.
    const isWanted = (path: string[]) =>
      counterpart(missing, path) || (kin.includes(language) && !counterpart(source, path));
    if (language !== locale) own = mapStrings(own, (text, at) => (isWanted(at) ? text : undefined));
    layers[language] = own;
    missing = language === SOURCE_LOCALE ? {} : missingFrom(own, language, missing);
    if (!Object.keys(missing).length) break;
    if (process.env.NODE_ENV === 'development' && language === kin.at(-1))
      logMissing(locale, ns, missing);
  }
  // Blanks keep a list's or group's shape whole; i18next looks further for each of them.
  const blanks = mapStrings(mergeLayers(Object.values(layers)), (_, at) => at[1] && '');
  return withVersion({ ...layers, [locale]: merge(blanks, layers[locale]!) });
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
  const merged = mergeLayers(Object.values(layers).map(tidy));
  return completePlurals(merged, locale, merged);
}
