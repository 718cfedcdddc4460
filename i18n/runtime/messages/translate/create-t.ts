import type { i18n } from 'i18next';
import { createFormat } from '#site/formats';
import type { FormatInterceptor } from '../../formats/built-in';
import { dirOf, type Locale } from '../../site/settings';
import { renderTrans, type AnyTransProps } from './trans';

type Options = Record<string, unknown>;

/** An instance never changes, so neither does its answer to a lookup with no options. */
const answers = new WeakMap<i18n, Map<string, string>>();

/** What `createTranslation` and `useTranslation` return. They add the types of keys and values. */
export function createTranslator(i18n: i18n, $intercept?: FormatInterceptor, keyPrefix?: string) {
  const locale = i18n.language as Locale;
  const known = answers.get(i18n) ?? new Map<string, string>();
  answers.set(i18n, known);

  function t(given: string | string[], options?: Options | string, more?: Options): string {
    const withPrefix = (it: string) => (keyPrefix ? `${keyPrefix}.${it}` : it);
    const key = Array.isArray(given) ? given.map(withPrefix) : withPrefix(given);
    if (options !== undefined || Array.isArray(key)) {
      const rest = typeof options === 'string' ? { defaultValue: options, ...more } : options;
      return i18n.t(key, { ...rest, $intercept });
    }
    let text = known.get(key);
    if (text === undefined) {
      text = i18n.t(key);
      // An unknown key may be a visitor's input, and would grow the map without end.
      if (i18n.exists(key)) known.set(key, text);
    }
    return text;
  }

  // Only client components have an interceptor.
  const Trans = (props: AnyTransProps) => renderTrans(t, props, Boolean($intercept));
  return { t, Trans, format: createFormat(locale, $intercept), i18n, locale, dir: dirOf(locale) };
}
