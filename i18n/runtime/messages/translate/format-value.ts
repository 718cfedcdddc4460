import { formatSafely, formatWithIntl, NO_VALUE, type IntlOptions } from '../../formats/intl';
import type { ValueFormat } from '../tree';
import type { Reader, Values } from './find';

type Formats = Record<string, (value: unknown, options?: unknown) => string>;

/** With this as the value `$optionsOf`, a call overrules the options that a message was compiled with. */
export type OptionsOf = (format: ValueFormat) => IntlOptions;

/** How the names of `Intl`'s options begin, such as `minimumFractionDigits`. `currency` is apart. */
const INTL_OPTION =
  /^(style|type|num(er|beringS)|currency.|unit|notation|compactD|useG|signD|m(in|ax)imum|rounding|trailingZ|calendar|dateS|time[SZ]|hour|weekday|era|year|month|day|minute|second|fractionalS|range|lng$|locale$)/;

/** Formats the value that a message calls `name`. */
export function formatValue(
  { locale, intercept, createFormat }: Reader,
  format: ValueFormat,
  name: string,
  value: unknown,
  values: Values,
): string {
  const { kind, argument, times = 1, minus = 0 } = format;
  const fixed = (values.$optionsOf as OptionsOf | undefined)?.(format) ?? format.fixed;
  if (times !== 1 || minus) value = Number(value) * times - minus;

  function formatWith(given: unknown): string {
    const options: IntlOptions = { ...fixed, ...(given as object) };
    // A currency in the message wins over the call's.
    if (options.style === 'currency') options.currency ??= values.currency;
    const language = (options.locale ?? options.lng ?? locale) as string;
    if (!kind) {
      const formats = createFormat!(language, intercept) as Formats;
      return formats[format.name!]!(value, format.readsCall ? options : given);
    }
    const call = [kind, language, options, value] as const;
    return formatSafely([...call], () => formatWithIntl(...call), intercept);
  }

  const params = (values.formatParams as Record<string, object> | undefined)?.[name];
  if (!format.readsCall) return formatWith(params ?? argument);
  const inCall = Object.fromEntries(Object.entries(values).filter(([it]) => INTL_OPTION.test(it)));
  const text = formatWith({ ...(argument as object), ...inCall, ...params });
  // A value such as `type` or `locale` was not meant as an option after all.
  return text === NO_VALUE ? formatWith({ ...(argument as object), ...params }) : text;
}
