import 'server-only';
import { cache } from 'react';
import { compile } from '../messages/compile/catalog';
import type { WrittenCatalog } from '../messages/load';
import type { Catalog } from '../messages/tree';
import { catalogForPrerender, currentCatalog } from '../live/current-catalog';
import { getLocale } from './locale';
import { PRERENDERED } from './request';
import '../messages/translate/default-instance';
import { DEFAULT_NAMESPACE, isLocale, supportedLocales, type Locale } from '../site/settings';
import { createTranslator } from '../messages/translate/create-t';
import type { DefaultNamespace, KeyPrefix, Namespaces, Translator } from '../messages/types';

/** Cached for the request, so that a live update cannot land in the middle of a page. */
export const requestCatalog = cache((locale: Locale, ns: string): Promise<WrittenCatalog> => {
  const catalog = (PRERENDERED ? catalogForPrerender : currentCatalog)(locale, ns);
  if (process.env.I18N_REVIEW !== '1') return catalog;
  return catalog.then(async (it) => (await import('../review/request')).inCurrentView(it, ns));
});

/** For one namespace and no prefix, which is what most calls ask for. */
const translators = new WeakMap<Catalog, unknown>();

/**
 * Translates in server components, metadata, actions and route handlers. Given a `locale` it reads
 * nothing from the request, so it also serves e-mail, jobs and cached code.
 */
export async function createTranslation<
  const N extends Namespaces = DefaultNamespace,
  P extends KeyPrefix<N> | undefined = undefined,
>(ns?: N, options: { locale?: Locale; keyPrefix?: P } = {}): Promise<Translator<N, P>> {
  const { keyPrefix } = options;
  const locale = options.locale === undefined ? await getLocale() : options.locale;
  if (!isLocale(locale)) {
    throw new Error(
      `"${locale}" is not one of this site's locales: ${supportedLocales.join(', ')}.`,
    );
  }
  const namespaces: string[] = [ns ?? DEFAULT_NAMESPACE].flat();
  const load = options.locale ? currentCatalog : requestCatalog;
  const loaded = await Promise.all(namespaces.map((name) => load(locale, name)));
  const catalogs = loaded.map((catalog, at) => compile(catalog, locale, namespaces[at]!));
  const create = () => createTranslator(locale, namespaces, catalogs, keyPrefix) as unknown;
  if (keyPrefix || catalogs.length > 1) return create() as Translator<N, P>;
  if (!translators.has(catalogs[0]!)) translators.set(catalogs[0]!, create());
  return translators.get(catalogs[0]!) as Translator<N, P>;
}
