import { I18NEXT_OPTIONS } from '../../messages/options';
import type { Reader, Values } from '../../messages/translate/find';
import { getInstance } from '../../messages/translate/instance';
import { createT, translate } from '../../messages/translate/translate';

/** The hook's `i18n`, and a `t` that leaves to it the calls with an option that only i18next has. */
export function withI18next(given: Reader, keyPrefix?: string) {
  const i18n = getInstance(given.locale, given.namespaces, given.catalogs);
  const engine = (reader: Reader, keys: string[], values: Values) =>
    Object.keys(values).some((name) => I18NEXT_OPTIONS.has(name))
      ? i18n.t(keys, { ...values, $intercept: reader.intercept })
      : translate(reader, keys, values);
  return { i18n, t: createT(given, keyPrefix, engine) };
}
