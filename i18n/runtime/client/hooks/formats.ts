import { ICU_MARK } from '../../messages/icu-parts';
import type { FormatInterceptor } from '../../formats/built-in';
import { formatValue } from '../../messages/translate/format-value';
import { formatIcu } from '../../messages/translate/icu';
import type { Formats } from '../../messages/fill';

/** The same two functions that i18next is given. */
export const formatsFor = (locale: string, $intercept?: FormatInterceptor): Formats => ({
  value: (interpolationkey, $spec, values) =>
    formatValue($spec.split('(')[0]!, values[interpolationkey], locale, locale, {
      ...values,
      $spec,
      $intercept,
      interpolationkey,
    }),
  icu: (text, values) =>
    process.env.I18N_ICU !== '0' && text[0] === ICU_MARK
      ? formatIcu(text, values, $intercept)
      : text,
});
