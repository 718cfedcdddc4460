import type { i18n } from 'i18next';
import { createFormat, type Wording } from '../formats';
import { richText } from './trans';
import { dirOf, type Locale } from '../settings';
import type { TransProps } from '../types';

type Options = Record<string, unknown>;
export type AnyTransProps = TransProps<string, object>;

/** An instance never changes, so neither does its answer to a lookup with no options. */
const answers = new WeakMap<i18n, Map<string, string>>();

/** What `createTranslation` and `useTranslation` return. They add the types of keys and values. */
export function createTranslator(i18n: i18n, wording?: Wording) {
  const locale = i18n.language as Locale;
  const format = createFormat(locale, wording);
  const known = answers.get(i18n) ?? new Map<string, string>();
  answers.set(i18n, known);

  function t(key: string, options?: Options | string, more?: Options): string {
    if (options !== undefined) {
      const rest = typeof options === 'string' ? { defaultValue: options, ...more } : options;
      return i18n.t(key, { ...rest, $format: format });
    }
    let text = known.get(key);
    if (text === undefined) {
      text = i18n.t(key);
      // An unknown key may be a visitor's input, and would grow the map without end.
      if (i18n.exists(key)) known.set(key, text);
    }
    return text;
  }

  // The values stay protected until the tags have been found.
  const Trans = ({ i18nKey, values, components }: AnyTransProps) =>
    richText(t(i18nKey, { ...values, applyPostProcessor: false }), components);

  return { t, Trans, format, i18n, locale, dir: dirOf(locale) };
}
