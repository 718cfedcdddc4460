import { config } from '../site/settings';
import { cached } from './cached';
import { dayOf, isCalendarDate, momentOf, type DateValue } from './calendar';
import { formatSafely, formatWithIntl, type FormatInterceptor } from './intl';
import type { IntlKind, IntlOptions } from './intl';

type DateStyle = 'short' | 'medium' | 'long' | 'full';
type DateOptions = DateStyle | Intl.DateTimeFormatOptions;
type NumberOptions = Intl.NumberFormatOptions;

export interface RelativeOptions extends Intl.RelativeTimeFormatOptions {
  now?: DateValue;
  timeZone?: string;
  /** Makes the value a count of this unit, and not a moment. */
  range?: Intl.RelativeTimeFormatUnit;
  /** Takes a number that is too small for a timestamp as a count of days, as i18next does. */
  mayBeDays?: boolean;
}

/** A price must name its currency, unless the config does. */
type Currency = I18nSite extends { hasCurrency: false }
  ? [options: string | (NumberOptions & { currency: string })]
  : [options?: string | NumberOptions];

/** `EUR` is short for `{ currency: 'EUR' }`, and `long` for `{ dateStyle: 'long' }`. */
export const expand = <O>(name: string, options: string | O) =>
  (typeof options === 'string' ? { [name]: options } : options) as O;

// Each unit in seconds, and how many of it are said before the next one takes over.
const UNITS = [
  ['second', 1, 60],
  ['minute', 60, 60],
  ['hour', 3600, 24],
  ['day', 86_400, 7],
  ['week', 604_800, 5],
  ['month', 2_629_800, 12],
  ['year', 31_557_600, Infinity],
] as const;

/** What a built-in format asks of `Intl`. With this, a message needs none of the code in this file. */
export interface IntlCall {
  kind: IntlKind;
  fixed?: IntlOptions;
  /** The option that an argument such as `EUR` sets, and that argument's default. */
  shorthand?: [option: string, otherwise?: string];
}

export const optionsOf = ({ shorthand = [''] }: IntlCall, argument: unknown = shorthand[1]) =>
  expand(shorthand[0], argument) as IntlOptions | undefined;

/** Keeps a Latin name or a phone number from reordering the right-to-left text around it. */
export const isolate = (text: string | number): string => `\u2068${text}\u2069`;

type Dates = [options?: DateOptions];
type Numbers = [options?: NumberOptions];

/** The formats that every site has. i18n/formats.ts adds the site's own. */
export function builtInFormats(locale: string) {
  function fromIntl<Value, Options extends unknown[]>(intl: IntlCall) {
    const format = (value: Value, ...[argument]: Options) =>
      formatWithIntl(intl.kind, locale, { ...intl.fixed, ...optionsOf(intl, argument) }, value);
    return Object.assign(format, { intl }) as typeof format;
  }
  const number = <Options extends unknown[] = Numbers>(fixed?: IntlOptions, option = '') =>
    fromIntl<number, Options>({ kind: 'NumberFormat', fixed, shorthand: [option] });
  const date = (...shorthand: [option: string, otherwise: DateStyle]) =>
    fromIntl<DateValue, Dates>({ kind: 'DateTimeFormat', shorthand });
  const nameOf = (type: 'language' | 'region') => (code: string) =>
    cached(Intl.DisplayNames, locale, { type }).of(code) ?? code;

  return {
    number: number(),
    percent: number({ style: 'percent' }),
    compact: number({ notation: 'compact' }),
    currency: number<Currency>({ style: 'currency' }, 'currency'),
    unit: number<[options: string | NumberOptions]>({ style: 'unit' }, 'unit'),
    list: fromIntl<readonly string[], [options?: Intl.ListFormatType | Intl.ListFormatOptions]>({
      kind: 'ListFormat',
      shorthand: ['type'],
    }),
    date: date('dateStyle', 'medium'),
    time: date('timeStyle', 'short'),
    dateRange: ([from, to]: readonly [DateValue, DateValue], given: DateOptions = 'medium') => {
      const options = expand('dateStyle', given);
      const timeZone = options.timeZone ?? config.timeZone;
      const formatter = cached(Intl.DateTimeFormat, locale, { ...options, timeZone });
      return formatter.formatRange(momentOf(from, timeZone), momentOf(to ?? NaN, timeZone));
    },
    relativeTime: (value: DateValue, options: RelativeOptions = {}) => {
      const isDays = options.mayBeDays && Math.abs(value as number) < 1e9;
      const range = options.range ?? (isDays && 'day');
      if (range) return cached(Intl.RelativeTimeFormat, locale, options).format(+value, range);
      const { now = Date.now(), timeZone = config.timeZone } = options;
      const days = dayOf(value, timeZone) - dayOf(now, timeZone);
      // A date with no time is a number of days away, and never some hours.
      const isDay = isCalendarDate(value);
      const seconds = isDay
        ? days * 86_400
        : (momentOf(value, timeZone) - momentOf(now, timeZone)) / 1000;
      const size = (unitSeconds: number) => Math.round(Math.abs(seconds) / unitSeconds);
      const [unit, unitSeconds] = UNITS.slice(isDay ? 3 : 0).find(
        ([, each, limit]) => size(each) < limit,
      )!;
      // "Yesterday" is a day on the calendar, so count those. "Last month" would need the same.
      const count = unit === 'day' ? days : Math.sign(seconds) * size(unitSeconds);
      const numeric = unit === 'day' || unit === 'second' ? 'auto' : 'always';
      return cached(Intl.RelativeTimeFormat, locale, { numeric } as const).format(count, unit);
    },
    language: nameOf('language'),
    region: nameOf('region'),
    isolate,
  };
}

export type BuiltInFormat = ReturnType<typeof builtInFormats>;

/** The formats, made safe: a value that cannot be formatted shows as a dash. */
export function safeFormats<
  Format extends Record<string, (value: never, options: never) => string>,
>(formats: Format, locale: string, intercept?: FormatInterceptor): Format {
  const entries = Object.entries(formats).map(([name, define]) => [
    name,
    (value: never, options: never) =>
      formatSafely(
        [`format.${name}`, locale, options, value],
        () => define(value, options),
        intercept,
      ),
  ]);
  return Object.fromEntries(entries) as Format;
}
