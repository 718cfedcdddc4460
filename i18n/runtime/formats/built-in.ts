import { config } from '../site/settings';
import { cached } from './cached';
import { dayOf, isCalendarDate, momentOf, type DateValue } from './calendar';

type DateStyle = 'short' | 'medium' | 'long' | 'full';
type DateOptions = DateStyle | Intl.DateTimeFormatOptions;
type NumberOptions = Intl.NumberFormatOptions;

export interface RelativeOptions extends Intl.RelativeTimeFormatOptions {
  now?: DateValue;
  timeZone?: string;
  /** Makes the value a count of this unit, and not a moment. */
  range?: Intl.RelativeTimeFormatUnit;
}

/** A price must name its currency, unless the config does. */
type Currency = I18nSite extends { hasCurrency: false }
  ? [options: string | (NumberOptions & { currency: string })]
  : [options?: string | NumberOptions];

/** `EUR` is short for `{ currency: 'EUR' }`, and `long` for `{ dateStyle: 'long' }`. */
const expand = <O>(name: string, options: string | O) =>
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

/** Gives a locale's `Intl.DateTimeFormat` for any options, in the site's time zone. */
const datesIn = (locale: string) => (options: Intl.DateTimeFormatOptions) =>
  cached(Intl.DateTimeFormat, locale, { timeZone: config.timeZone, ...options });

/** The formats that every site has. i18n/formats.ts adds the site's own. */
export function builtInFormats(locale: string) {
  const number = (value: number, options?: NumberOptions) => {
    if (isNaN(Number(value))) throw new RangeError('Not a number');
    return cached(Intl.NumberFormat, locale, options).format(value);
  };
  function formatDates(options: Intl.DateTimeFormatOptions, from: DateValue, to?: DateValue) {
    const timeZone = options.timeZone ?? config.timeZone;
    const formatter = datesIn(locale)({ ...options, timeZone });
    return to === undefined
      ? formatter.format(momentOf(from, timeZone))
      : formatter.formatRange(momentOf(from, timeZone), momentOf(to, timeZone));
  }
  const nameOf = (type: 'language' | 'region') => (code: string) =>
    cached(Intl.DisplayNames, locale, { type }).of(code) ?? code;

  return {
    number,
    percent: (value: number, options?: NumberOptions) =>
      number(value, { style: 'percent', ...options }),
    compact: (value: number, options?: NumberOptions) =>
      number(value, { notation: 'compact', ...options }),
    currency: (value: number, ...[options]: Currency) =>
      number(value, {
        style: 'currency',
        currency: config.currency,
        ...expand<NumberOptions | undefined>('currency', options),
      }),
    unit: (value: number, options: string | NumberOptions) =>
      number(value, { style: 'unit', ...expand('unit', options) }),
    list: (items: readonly string[], options?: Intl.ListFormatType | Intl.ListFormatOptions) =>
      cached(Intl.ListFormat, locale, expand('type', options)).format(items),
    date: (value: DateValue, options: DateOptions = 'medium') =>
      formatDates(expand('dateStyle', options), value),
    time: (value: DateValue, options: DateOptions = 'short') =>
      formatDates(expand('timeStyle', options), value),
    dateRange: ([from, to]: readonly [DateValue, DateValue], options: DateOptions = 'medium') =>
      formatDates(expand('dateStyle', options), from, to ?? NaN),
    relativeTime: (value: DateValue, options: RelativeOptions = {}) => {
      const { range } = options;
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
    /** Keeps a Latin name or a phone number from reordering the right-to-left text around it. */
    isolate: (text: string | number) => `\u2068${text}\u2069`,
  };
}

export type BuiltInFormat = ReturnType<typeof builtInFormats>;

/** Stands between a format and its caller. The browser uses it to repeat the server's wording. */
export type FormatInterceptor = (call: unknown[], make: () => string) => string;

/** What a value that cannot be formatted shows as. */
export const NO_VALUE = '–';

/** The formats, made safe: a value that cannot be formatted shows as a dash. */
export function safeFormats<
  Format extends Record<string, (value: never, options: never) => string>,
>(formats: Format, locale: string, intercept: FormatInterceptor = (_, make) => make()): Format {
  const entries = Object.entries(formats).map(([name, define]) => [
    name,
    (value: never, options: never) => {
      try {
        if (value == null) throw new TypeError('No value');
        return intercept([locale, name, value, options], () => define(value, options));
      } catch (error) {
        if (process.env.NODE_ENV === 'development')
          console.warn(`format.${name}(${value}): ${error}`);
        return NO_VALUE;
      }
    },
  ]);
  return Object.fromEntries(entries) as Format;
}
