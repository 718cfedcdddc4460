import { createInstance, type FormatterModule, type i18n, type PostProcessorModule } from 'i18next';
import resourcesToBackend from 'i18next-resources-to-backend';
import { createFormat } from '../formats';
import { protect, restore } from './escape';
import { getOptions, type Locale } from '../settings';
import type { Catalog } from '../types';

type AnyFormat = Record<string, (value: unknown, options?: unknown) => string>;

interface CallOptions {
  /** The caller's own formats, where they differ from the instance's. */
  $format?: AnyFormat;
  formatParams?: Record<string, object>;
  interpolationkey?: string;
  currency?: string;
}

/** `long` stays a string; `month: long; hour12: false` becomes an object. */
function parseArgument(text: string | undefined): unknown {
  if (!text?.includes(':')) return text?.trim();
  const pairs = Array.from(text.matchAll(/(\w+)\s*:\s*([^;\s]+)/g), ([, key, value]) => [
    key,
    /^(\d+|true|false)$/.test(value!) ? JSON.parse(value!) : value,
  ]);
  return Object.fromEntries(pairs);
}

/** Sends `{{value, name(argument)}}` to the same definitions as `format.name(value, argument)`. */
function messageFormatter(locale: Locale): FormatterModule {
  const own = createFormat(locale) as AnyFormat;
  const format = (value: unknown, spec = '', _?: string, call: CallOptions = {}) =>
    Array.from(spec.matchAll(/(\w+)(?:\((.*?)\))?/g)).reduce((result, [, name, argument]) => {
      const options =
        call.formatParams?.[call.interpolationkey!] ??
        parseArgument(argument) ??
        (name === 'currency' ? call.currency : undefined);
      return (call.$format ?? own)[name!]?.(result, options) ?? result;
    }, value);
  // i18next's type also lists `add` and `addCached`; here formats.ts is the one place to add one.
  return { type: 'formatter', format } as FormatterModule;
}

const plainText: PostProcessorModule = { type: 'postProcessor', name: 'plain', process: restore };

const kept = new Map<string, { version: string; instance: i18n }>();

/**
 * A ready i18next that holds exactly these catalogs. Requests share it, so it never changes: other
 * text or another language means another instance.
 */
export function getInstance(locale: Locale, namespaces: string[], catalogs: Catalog[]): i18n {
  const slot = `${locale} ${namespaces}`;
  const version = catalogs.map((catalog) => catalog.version).join();
  const known = kept.get(slot);
  if (known?.version === version) return known.instance;

  const read = (lng: string, ns: string) => catalogs[namespaces.indexOf(ns)]?.layers[lng] ?? {};
  const instance = createInstance()
    .use(resourcesToBackend(read))
    .use(messageFormatter(locale))
    .use(plainText);
  void instance.init({
    ...getOptions(locale, namespaces),
    interpolation: { escapeValue: true, escape: protect },
    postProcess: plainText.name,
  });
  instance.changeLanguage = () => {
    throw new Error('This i18next instance is shared. Call switchLocaleAction(locale) instead.');
  };
  kept.set(slot, { version, instance });
  return instance;
}
