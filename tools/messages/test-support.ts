import type { Locale } from '../../i18n/runtime/site/settings';
import { compile } from '../../i18n/runtime/messages/compile/catalog';
import { browserPart } from '../../i18n/runtime/messages/compile/for-browser';
import type { WrittenCatalog } from '../../i18n/runtime/messages/load';
import { createTranslator } from '../../i18n/runtime/messages/translate/create-t';
import { fullReader } from '../../i18n/runtime/messages/translate/instance';
import { createT } from '../../i18n/runtime/messages/translate/translate';

type Catalogs = Record<string, WrittenCatalog>;

export function onServer(locale: Locale, catalogs: Catalogs, keyPrefix?: string) {
  const compiled = Object.entries(catalogs).map(([ns, it]) => compile(it, locale, ns));
  return createTranslator(locale, Object.keys(catalogs), compiled, keyPrefix);
}

/** The `t` of a client component, over what has come to it as JSON. */
export function inBrowser(locale: Locale, catalogs: Catalogs, keyPrefix?: string) {
  const parts = Object.entries(catalogs).map(([ns, it]) =>
    browserPart(it, locale, ns, { keys: ['*'] }),
  );
  const reader = fullReader(locale, Object.keys(catalogs), JSON.parse(JSON.stringify(parts)));
  return createT(reader, keyPrefix);
}
