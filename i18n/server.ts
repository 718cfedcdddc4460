import 'server-only';
import type { i18n } from 'i18next';
import { redirect as nextRedirect } from 'next/navigation';
import { cache } from 'react';
import { detectors, fromUrl } from './detect';
import { getInstance } from './translate/instance';
import { liveCatalog } from './live/overlay';
import { FALLBACK_LOCALE, isLocale, supportedLocales, type Locale } from './settings';
import { createTranslator } from './translate/create-t';
import type { Catalog, Namespaces, Translator } from './types';
import { localizePath } from './urls';

/** The locale of this request. */
export const getLocale = cache(async (): Promise<Locale> => {
  for (const detect of detectors) {
    const locale = await detect();
    if (isLocale(locale)) return locale;
  }
  return FALLBACK_LOCALE;
});

/** Cached for the request, so that a live update cannot land in the middle of a page. */
export const getCatalog = cache(async (ns: string): Promise<Catalog> => {
  const catalog = await liveCatalog(await getLocale(), ns);
  if (process.env.I18N_REVIEW === '1') {
    const [{ getView }, { applyView }] = await Promise.all([
      import('./review/request'),
      import('./review/view'),
    ]);
    return applyView(catalog, ns, await getView());
  }
  return catalog;
});

const translators = new WeakMap<i18n, unknown>();

function translatorFor(locale: Locale, namespaces: string[], catalogs: Catalog[]): unknown {
  const instance = getInstance(locale, namespaces, catalogs);
  if (!translators.has(instance)) translators.set(instance, createTranslator(instance));
  return translators.get(instance);
}

const forRequest = cache(async (...namespaces: string[]) =>
  translatorFor(
    await getLocale(),
    namespaces,
    await Promise.all(namespaces.map((ns) => getCatalog(ns))),
  ),
);

async function forLocale(locale: Locale, namespaces: string[]): Promise<unknown> {
  if (!isLocale(locale)) {
    throw new Error(
      `"${locale}" is not one of this site's locales: ${supportedLocales.join(', ')}.`,
    );
  }
  return translatorFor(
    locale,
    namespaces,
    await Promise.all(namespaces.map((ns) => liveCatalog(locale, ns))),
  );
}

/**
 * Translates in server components, metadata, actions and route handlers. Given a `locale` it reads
 * nothing from the request, so it also serves e-mail, jobs and cached code.
 */
export function createTranslation<const N extends Namespaces>(
  ns: N,
  { locale }: { locale?: Locale } = {},
): Promise<Translator<N>> {
  const namespaces: string[] = [ns].flat();
  const translator =
    locale === undefined ? forRequest(...namespaces) : forLocale(locale, namespaces);
  return translator as Promise<Translator<N>>;
}

/** Next's `redirect`, keeping a visitor on a language URL if they came by one. Await it. */
export async function redirect(path: string, type?: 'push' | 'replace'): Promise<never> {
  nextRedirect(localizePath(path, await fromUrl()), type);
}
