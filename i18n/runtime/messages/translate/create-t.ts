import { createFormat } from '#site/formats';
import { dirOf, type Locale } from '../../site/settings';
import type { Catalog } from '../tree';
import { find, type Reader, type Values } from './find';
import { fullReader, getInstance } from './instance';
import { renderTrans, type AnyTransProps } from './trans';
import { piecesInCode } from './trans-in-code';
import { createT } from './translate';

const formats = new Map<Locale, ReturnType<typeof createFormat>>();

/** What `createTranslation` returns. That adds the types of keys and values. */
export function createTranslator(
  locale: Locale,
  namespaces: string[],
  catalogs: Catalog[],
  keyPrefix?: string,
) {
  const instance = () => getInstance(locale, namespaces, catalogs);

  function withI18next(reader: Reader, keys: string[], values: Values): unknown {
    // Most calls ask for plain text, and so most pages need no instance.
    const message = Object.keys(values).length ? undefined : find(reader, keys, values)?.message;
    return typeof message === 'string' ? message : instance().t(keys, values);
  }

  if (!formats.has(locale)) formats.set(locale, createFormat(locale));
  const t = createT(fullReader(locale, namespaces, catalogs), keyPrefix, withI18next);
  return {
    t,
    Trans: (props: AnyTransProps) => renderTrans(t, props, false, piecesInCode),
    format: formats.get(locale)!,
    get i18n() {
      return instance();
    },
    locale,
    dir: dirOf(locale),
  };
}
