import crypto from 'node:crypto';
import { config, SOURCE_LOCALE, type Locale } from '../site/settings';
import { strayAttribute } from './attributes';
import { ancestorsOf, chainOf } from '../routing/locale-chain';
import { readMessages } from './files';
import { addStyles, withoutBroken } from './icu';
import { logBroken, logMissing } from './log-missing';
import { completePlurals, counterpart, mapStrings, merge, missingFrom, tidy } from './messages';
import type { Messages } from './messages';
import { inShapeOf } from './shape';

// No `server-only` here: client components use this module too while the server renders them.

addStyles(config.icuStyles);

export const isIcu = (ns: string): boolean => config.icu?.includes(ns) ?? false;
export const isServerOnly = (ns: string): boolean => config.serverOnly?.includes(ns) ?? false;

export function refuseServerOnly(ns: string): void {
  if (isServerOnly(ns))
    throw new Error(`"${ns}" is serverOnly in i18n/config.json. Translate it on the server.`);
}

type Layers = Record<string, Messages>;

/** One namespace for one locale, with its messages as they are written. */
export interface WrittenCatalog {
  /** Changes when the text does. */
  version: string;
  /** By language, best first: the locale's own strings, then the ones that it falls back to. */
  layers: Layers;
}

export const versionOf = (layers: object): string =>
  crypto.createHash('sha256').update(JSON.stringify(layers)).digest('base64url').slice(0, 10);

export const withVersion = (layers: Layers): WrittenCatalog => ({
  version: versionOf(layers),
  layers,
});

type Read = typeof readMessages;

/** The layers as one. The first wins. */
const mergeLayers = (layers: Messages[]) =>
  layers.reduceRight((under, over) => merge(under, over, true));

/** A language's strings, as far as they can be shown. */
async function usableMessages(language: string, ns: string, source: Messages, read: Read) {
  const messages = inShapeOf(source, await read(language, ns));
  if (!isIcu(ns)) {
    const isSafe = (text: string, path: string[]) =>
      !text.includes('<') || !strayAttribute(text, counterpart(source, path) ?? '');
    const safe = mapStrings(messages, (text, path) => (isSafe(text, path) ? text : undefined));
    return completePlurals(safe, language, source);
  }
  if (process.env.NODE_ENV === 'development') logBroken(language, ns, messages);
  return language === SOURCE_LOCALE ? messages : withoutBroken(messages, source);
}

/** Walks down a locale's chain, and takes from each language the strings that are still missing. */
async function collectLayers(locale: Locale, ns: string, source: Messages, read: Read) {
  const sameLanguage = [locale, ...ancestorsOf(config, locale)];
  const layers: Layers = {};
  let missing = source;

  for (const language of chainOf(config, locale)) {
    const isWanted = (path: string[]) => {
      if (language === locale || counterpart(missing, path)) return true;
      // A region also inherits a context or a plural that only its language has.
      return sameLanguage.includes(language) && !counterpart(source, path);
    };
    const messages = await usableMessages(language, ns, source, read);
    const layer = mapStrings(messages, (text, path) => (isWanted(path) ? text : undefined));
    layers[language] = layer;

    missing = language === SOURCE_LOCALE ? {} : missingFrom(layer, language, missing);
    if (!Object.keys(missing).length) break;
    if (process.env.NODE_ENV === 'development' && language === sameLanguage.at(-1))
      logMissing(locale, ns, missing);
  }
  return layers;
}

/**
 * Gives the locale's own layer an empty string for each member of a list or group that it lacks.
 * That keeps the shape whole, and i18next looks in the next layer for each of them.
 */
function withWholeGroups(layers: Layers, locale: Locale): Layers {
  const isInGroup = (path: string[]) => path.length > 1;
  const everything = mergeLayers(Object.values(layers));
  const blanks = mapStrings(everything, (_, path) => (isInGroup(path) ? '' : undefined));
  return { ...layers, [locale]: merge(blanks, layers[locale]!) };
}

/** A locale's own strings, and from the languages behind it only the ones that it lacks. */
export async function layersOf(locale: Locale, ns: string, read = readMessages): Promise<Layers> {
  const source = await read(SOURCE_LOCALE, ns);
  if (process.env.I18N_REVIEW === '1') {
    const pseudo = (await import('./pseudo')).pseudoLayer(locale, source, isIcu(ns));
    if (pseudo) return { [SOURCE_LOCALE]: pseudo };
  }
  return withWholeGroups(await collectLayers(locale, ns, source, read), locale);
}

export const buildCatalog = async (locale: Locale, ns: string, read = readMessages) =>
  withVersion(await layersOf(locale, ns, read));

// Not their promises: through AsyncLocalStorage, a promise keeps the whole request that made it.
const bundled = new Map<string, WrittenCatalog>();

/** The catalog as it was built into the site. */
export async function bundledCatalog(locale: Locale, ns: string): Promise<WrittenCatalog> {
  // In development a file may change at any time.
  if (process.env.NODE_ENV === 'development') return buildCatalog(locale, ns);
  const key = `${locale}/${ns}`;
  if (!bundled.has(key)) bundled.set(key, await buildCatalog(locale, ns));
  return bundled.get(key)!;
}

/** A catalog's layers as one plain i18next file. */
export function flatten({ layers }: WrittenCatalog, locale: Locale): Messages {
  const merged = mergeLayers(Object.values(layers).map(tidy));
  return completePlurals(merged, locale, merged);
}
