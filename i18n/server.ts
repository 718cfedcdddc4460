import 'server-only';
import type { i18n } from 'i18next';
import { headers } from 'next/headers';
import { redirect as nextRedirect } from 'next/navigation';
import { cache } from 'react';
import { compile } from './catalog/compile';
import { currentCatalog } from './catalog/current';
import { detectors, fromUrl } from './detect';
import { FALLBACK_LOCALE, isLocale, supportedLocales, type Locale } from './settings';
import { createTranslator } from './translate/create-t';
import { getInstance } from './translate/instance';
import type { Catalog, KeyPrefix, Namespaces, Translator } from './types';
import { localizePath } from './urls';

const detectLocale = cache(async (): Promise<Locale> => {
  for (const detect of detectors) {
    const locale = await detect();
    if (isLocale(locale)) return locale;
  }
  return FALLBACK_LOCALE;
});

/** The locale of this request. */
export async function getLocale(): Promise<Locale> {
  try {
    // React's `cache` would hide the read from Next, and the first visitor's language would be kept.
    await headers();
  } catch (cause) {
    if (!/unstable_cache|use cache/.test(String(cause))) throw cause;
    const cure = 'Pass the locale in as an argument, and call createTranslation(ns, { locale }).';
    throw new Error(`Cached code is shared by all languages. ${cure}`, { cause });
  }
  return detectLocale();
}

/** Cached for the request, so that a live update cannot land in the middle of a page. */
const requestCatalog = cache(async (locale: Locale, ns: string): Promise<Catalog> => {
  const catalog = await currentCatalog(locale, ns);
  if (process.env.I18N_REVIEW === '1')
    return (await import('./review/request')).inCurrentView(catalog, ns);
  return catalog;
});

/** One namespace in the request's locale, with its messages as they are written. */
export const getCatalog = async (ns: string): Promise<Catalog> =>
  requestCatalog(await getLocale(), ns);

const translators = new WeakMap<i18n, unknown>();

/**
 * Translates in server components, metadata, actions and route handlers. Given a `locale` it reads
 * nothing from the request, so it also serves e-mail, jobs and cached code.
 */
export async function createTranslation<
  const N extends Namespaces,
  P extends KeyPrefix<N> | undefined = undefined,
>(ns: N, options: { locale?: Locale; keyPrefix?: P } = {}): Promise<Translator<N, P>> {
  const { keyPrefix } = options;
  const locale = options.locale === undefined ? await getLocale() : options.locale;
  if (!isLocale(locale)) {
    throw new Error(
      `"${locale}" is not one of this site's locales: ${supportedLocales.join(', ')}.`,
    );
  }
  const namespaces: string[] = [ns].flat();
  const load = options.locale ? currentCatalog : requestCatalog;
  const catalogs = await Promise.all(
    namespaces.map(async (name) => compile(await load(locale, name), locale, name)),
  );
  const instance = getInstance(locale, namespaces, catalogs);
  if (!translators.has(instance)) translators.set(instance, createTranslator(instance));
  return (
    keyPrefix ? createTranslator(instance, undefined, keyPrefix) : translators.get(instance)
  ) as Translator<N, P>;
}

/** Next's `redirect`, keeping a visitor on a language URL if they came by one. Await it. */
export async function redirect(path: string, type?: 'push' | 'replace'): Promise<never> {
  nextRedirect(localizePath(path, await fromUrl()), type);
}
