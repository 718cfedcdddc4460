import { createInstance, type i18n, type PostProcessorModule } from 'i18next';
import resourcesToBackend from 'i18next-resources-to-backend';
import { ICU_MARK } from '../icu-parts';
import { DEEPEST_NESTING, MOST_NESTED } from '../limits';
import { splitKey } from '../syntax';
import type { FormatInterceptor } from '../../formats/built-in';
import { getOptions, type Locale } from '../../site/settings';
import type { Catalog } from '../types';
import { protect, restore } from '../escape';
import { addFormats } from './formatter';
import { formatIcu } from './icu';
import { instanceBridge } from './instance-bridge';

type Options = {
  ns?: string | string[];
  replace?: Record<string, unknown>;
  $intercept?: FormatInterceptor;
};

/** The two steps of i18next's lookup that it has no option or plugin for. */
interface Lookup {
  extractFromKey(key: string, options: Options): { key: string; namespaces: string[] };
  extendTranslation(
    text: string,
    key: unknown,
    options: Options,
    found?: { usedNS: string },
    ...rest: unknown[]
  ): string;
}

function adaptLookup(instance: i18n, namespaces: string[]): void {
  const lookup = (instance as unknown as { translator: Lookup }).translator;
  const { extendTranslation } = lookup;

  // i18next takes whatever stands before a colon for a namespace, and so loses the key `Price:`.
  lookup.extractFromKey = (key, { ns = namespaces[0]! }) => {
    const [prefix = '', rest] = splitKey(key);
    const own = [ns].flat();
    const isKey = (language: string) => instance.getResource(language, own[0]!, key);
    return namespaces.includes(prefix) && !instance.languages.some(isKey)
      ? { key: rest, namespaces: [prefix] }
      : { key, namespaces: own };
  };

  // The build checks each language's nesting. Live text and computed keys can be checked only here.
  let [depth, nested] = [0, 0];

  lookup.extendTranslation = (text, key, options, found, ...rest) => {
    nested = depth ? nested + 1 : 0;
    if (depth > DEEPEST_NESTING || nested > MOST_NESTED) return '…';
    // On a site with no ICU namespace the bundler drops this, and icu.ts with it.
    if (process.env.I18N_ICU !== '0' && text[0] === ICU_MARK)
      text = formatIcu(text, options.replace ?? options, options.$intercept);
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

const plainText: PostProcessorModule = { type: 'postProcessor', name: 'plain', process: restore };

const kept = new Map<string, { version: string; instance: i18n }>();

/**
 * A ready i18next that holds exactly these catalogs. Requests share it, so it never changes: other
 * text or another language means another instance.
 */
export function getInstance(locale: Locale, namespaces: string[], catalogs: Catalog[]): i18n {
  const slot = `${locale} ${namespaces} ${catalogs.map(({ only }) => only)}`;
  const version = catalogs.map((catalog) => catalog.version).join();
  const known = kept.get(slot);
  if (known?.version === version) return known.instance;

  const read = (lng: string, ns: string) => catalogs[namespaces.indexOf(ns)]?.layers[lng] ?? {};
  const instance = createInstance().use(resourcesToBackend(read)).use(plainText);
  void instance.init({
    ...getOptions(locale, namespaces),
    fallbackLng: [...new Set(catalogs.flatMap(({ layers }) => Object.keys(layers)))],
    interpolation: { escapeValue: true, escape: protect },
    postProcess: plainText.name,
    // react-i18next's `Trans` looks for tags in the result, so values stay protected until it has.
    react: {
      transDefaultProps: { tOptions: { applyPostProcessor: false }, shouldUnescape: true },
      unescape: restore,
    } as object,
  });
  addFormats(instance);
  adaptLookup(instance, namespaces);
  instance.changeLanguage = () => {
    throw new Error('This i18next instance is shared. Call switchLocaleAction(locale) instead.');
  };
  kept.set(slot, { version, instance });
  return instance;
}

instanceBridge.getInstance = getInstance;
