import { config } from '../site/settings';
import { cached } from './cached';
import { momentOf, type DateValue } from './calendar';

// The one step from `Intl` options to text, for the built-in formats and for the formats in messages.

export type IntlKind = 'NumberFormat' | 'DateTimeFormat' | 'ListFormat';
export type IntlOptions = Record<string, unknown>;

/** Throws at a value or an option that `Intl` cannot take. */
export function formatWithIntl(kind: IntlKind, locale: string, given: IntlOptions, value: unknown) {
  const options = { ...given };
  if (kind === 'DateTimeFormat')
    value = momentOf(value as DateValue, (options.timeZone ??= config.timeZone) as string);
  if (kind === 'NumberFormat' && isNaN(Number(value))) throw new RangeError('Not a number');
  if (options.style === 'currency') options.currency ??= config.currency;
  return cached(Intl[kind] as typeof Intl.NumberFormat, locale, options).format(value as number);
}

/** Stands between a format and its caller. The browser uses it to repeat the server's wording. */
export type FormatInterceptor = (call: unknown[], make: () => string) => string;

/** What a value that cannot be formatted shows as. */
export const NO_VALUE = '–';

export function formatSafely(
  call: [name: string, locale: string, options: unknown, value: unknown],
  make: () => string,
  intercept?: FormatInterceptor,
): string {
  const [name, , , value] = call;
  try {
    if (value == null) throw new TypeError('No value');
    return intercept ? intercept(call, make) : make();
  } catch (error) {
    if (process.env.NODE_ENV === 'development') console.warn(`${name}(${value}): ${error}`);
    return NO_VALUE;
  }
}
