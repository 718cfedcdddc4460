import { createInstance, type i18n, type PostProcessorModule } from 'i18next';
import resourcesToBackend from 'i18next-resources-to-backend';
import { createFormat } from '#site/formats';
import type { FormatInterceptor } from '../../formats/intl';
import { getOptions, type Locale } from '../../site/settings';
import { compileFormats } from '../compile/format';
import { compileI18next } from '../compile/i18next';
import { protect, restore } from '../escape';
import { DEEPEST_NESTING, MOST_NESTED } from '../limits';
import type { Catalog } from '../tree';
import { find, splitOffNamespace, type Reader, type Values } from './find';
import { instanceBridge } from './instance-bridge';
import { render, toText, valueOf } from './render';
import { resourcesOf } from './resources';
import { translate } from './translate';

// i18next, over compiled catalogs. It leaves ICU and the formats in messages to the walker.

type Options = Values & { ns?: string | string[]; $intercept?: FormatInterceptor };

/** The steps of i18next's lookup that it has no option or plugin for. */
interface Lookup {
  translate(keys: unknown, options?: Options, ...rest: unknown[]): unknown;
  extractFromKey(key: string, options: Options): { key: string; namespaces: string[] };
  extendTranslation(
    text: string,
    key: unknown,
    options: Options,
    found?: { usedNS: string },
    ...rest: unknown[]
  ): string;
}

function adaptLookup(instance: i18n, reader: Reader): void {
  const { namespaces, catalogs } = reader;
  const lookup = (instance as unknown as { translator: Lookup }).translator;
  const { translate: original, extendTranslation } = lookup;

  const isAllForI18next = catalogs.every(({ sources }) => sources);
  lookup.translate = (given, options, ...rest) => {
    // i18next would join a list without the items that fall back.
    const isJoined = typeof options?.joinArrays === 'string';
    if ((isJoined || !isAllForI18next) && typeof options !== 'string') {
      const keys = [given].flat().map(String);
      const found = find(reader, keys, options ?? {});
      if (found && (isJoined || !found.catalog.sources))
        return translate({ ...reader, intercept: options?.$intercept }, keys, options ?? {});
    }
    return original.call(lookup, given, options, ...rest);
  };

  // i18next takes whatever stands before a colon for a namespace, and so loses the key `Price:`.
  lookup.extractFromKey = (key, { ns = namespaces[0]! }) => {
    const [prefix, rest] = splitOffNamespace(reader, key);
    const own = [ns].flat();
    const isKey = (language: string) => instance.getResource(language, own[0]!, key);
    return prefix && !instance.languages.some(isKey)
      ? { key: rest!, namespaces: [prefix] }
      : { key, namespaces: own };
  };

  // The build checks each language's nesting. Live text and computed keys can be checked only here.
  let [depth, nested] = [0, 0];

  lookup.extendTranslation = (text, key, options, found, ...rest) => {
    nested = depth ? nested + 1 : 0;
    if (depth > DEEPEST_NESTING || nested > MOST_NESTED) return '…';
    // `$t(brand)` means the message's own namespace, also when that is not the caller's first.
    if (found?.usedNS && namespaces.length > 1)
      options = { ...options, ns: [found.usedNS, options.ns ?? namespaces[0]!].flat() };
    depth++;
    try {
      return extendTranslation.call(lookup, text, key, options, found, ...rest);
    } finally {
      depth--;
    }
  };
}

function adaptFormats(instance: i18n, reader: Reader): void {
  function format(value: unknown, spec: string, _: string, call: Options): string | undefined {
    // react-i18next's `Trans` fills in the values of its children later.
    if (value === undefined && call.missingInterpolationHandler) return;
    const name = call.interpolationkey as string;
    const isNested = typeof value === 'string' && valueOf(call, name) !== value;
    const parts = compileFormats(reader.locale, name, spec, isNested ? [value] : undefined);
    return toText(render({ ...reader, intercept: call.$intercept }, parts, call));
  }
  Object.assign(instance.services.interpolator, { format });
}

const plainText: PostProcessorModule = { type: 'postProcessor', name: 'plain', process: restore };

/** A reader that can do all that a message or a call may ask for. */
export const fullReader = (locale: Locale, namespaces: string[], catalogs: Catalog[]): Reader => ({
  locale,
  namespaces,
  catalogs,
  createFormat,
  compile: compileI18next,
});

/** Each takes some 25 kB, and half a millisecond to make again. */
const MOST_KEPT = 200;
const kept = new Map<string, { version: string; instance: i18n }>();

/**
 * A ready i18next that holds exactly these catalogs. Requests share it, so it never changes: other
 * text or another language means another instance.
 */
export function getInstance(locale: Locale, namespaces: string[], catalogs: Catalog[]): i18n {
  const slot = `${locale} ${namespaces} ${catalogs.map(({ modules }) => modules)}`;
  const version = catalogs.map((catalog) => catalog.version).join();
  const known = kept.get(slot);
  if (known?.version === version) return known.instance;

  const read = (lng: string, ns: string) => resourcesOf(catalogs[namespaces.indexOf(ns)], lng);
  const instance = createInstance().use(resourcesToBackend(read)).use(plainText);
  void instance.init({
    ...getOptions(locale, namespaces),
    fallbackLng: [...new Set(catalogs.flatMap(({ layers }) => Object.keys(layers)))],
    interpolation: { escapeValue: true, escape: protect },
    postProcess: plainText.name,
    returnedObjectHandler: (key) => key,
    // react-i18next's `Trans` looks for tags in the result, so values stay protected until it has.
    react: {
      transDefaultProps: { tOptions: { applyPostProcessor: false }, shouldUnescape: true },
      unescape: restore,
    } as object,
  });
  const reader = fullReader(locale, namespaces, catalogs);
  adaptFormats(instance, reader);
  adaptLookup(instance, reader);
  // i18next would name the first language that has any text, and a page may have sent none.
  instance.resolvedLanguage = locale;
  instance.changeLanguage = () => {
    throw new Error('This i18next instance is shared. Call switchLocaleAction(locale) instead.');
  };
  kept.set(slot, { version, instance });
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
  return instance;
}

instanceBridge.getInstance = getInstance;
