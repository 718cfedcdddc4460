import 'server-only';
import type { i18n } from 'i18next';
import { cache } from 'react';
import { compile } from '../messages/compile';
import { catalogForPrerender, currentCatalog } from '../live/current-catalog';
import { getLocale } from './locale';
import { PRERENDERED } from './request';
import { isLocale, supportedLocales, type Locale } from '../site/settings';
import { createTranslator } from '../messages/translate/create-t';
import { getInstance } from '../messages/translate/instance';
import type { Catalog, KeyPrefix, Namespaces, Translator } from '../messages/types';

/** Cached for the request, so that a live update cannot land in the middle of a page. */
const requestCatalog = cache((locale: Locale, ns: string): Promise<Catalog> => {
  const catalog = (PRERENDERED ? catalogForPrerender : currentCatalog)(locale, ns);
  if (process.env.I18N_REVIEW !== '1') return catalog;
  return catalog.then(async (it) => (await import('../review/request')).inCurrentView(it, ns));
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
  const loaded = await Promise.all(namespaces.map((name) => load(locale, name)));
  const catalogs = loaded.map((catalog, at) => compile(catalog, locale, namespaces[at]!));
  const instance = getInstance(locale, namespaces, catalogs);
  if (!translators.has(instance)) translators.set(instance, createTranslator(instance));
  return (
    keyPrefix ? createTranslator(instance, undefined, keyPrefix) : translators.get(instance)
  ) as Translator<N, P>;
}
