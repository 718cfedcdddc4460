import type { ReactNode } from 'react';
import { cached } from '../formats/cached';
import { formatSafely, formatWithIntl, type IntlKind, type IntlOptions } from '../formats/intl';
import { config } from '../site/settings';
import { withKeys } from './translator';
import type { Formats, Settings } from './types';

type Moment = Date | number;
/** Options, or the name of a style and what to change in it. */
type Styled<Options> = [options?: Options | string, more?: Options];
type RelativeOptions = Intl.RelativeTimeFormatOptions & {
  now?: Moment;
  unit?: Intl.RelativeTimeFormatUnit;
};

const DAY = 86_400;
const SECONDS = {
  year: 365 * DAY,
  quarter: (365 * DAY) / 4,
  month: (365 * DAY) / 12,
  week: 7 * DAY,
  day: DAY,
  hour: 3600,
  minute: 60,
  second: 1,
};
type Unit = keyof typeof SECONDS;

function unitFor(seconds: number): Unit {
  const fits = (it: Unit) => it !== 'quarter' && Math.abs(seconds) >= SECONDS[it];
  return (Object.keys(SECONDS) as Unit[]).find(fits) ?? 'second';
}

const NAMED: Formats = { number: config.icuStyles?.number, dateTime: config.icuStyles?.date };

/** What next-intl's `useFormatter` gives. */
export function formatterFor(locale: string, settings: Settings = {}) {
  const { formats = NAMED, timeZone = config.timeZone } = settings;

  function styleOf(kind: keyof Formats, ...[given, more]: Styled<object>) {
    return { timeZone, ...(typeof given === 'string' ? formats[kind]?.[given] : given), ...more };
  }
  const safely = (name: string, value: unknown, make: () => string) =>
    formatSafely([name, locale, undefined, value], make);
  const format = (kind: IntlKind, options: IntlOptions, value: unknown) =>
    safely(kind, value, () => formatWithIntl(kind, locale, options, value));

  function relativeTime(value: Moment, given?: Moment | RelativeOptions): string {
    const isMoment = typeof given === 'number' || given instanceof Date;
    const { now, unit, ...options }: RelativeOptions = isMoment ? { now: given } : { ...given };
    const seconds = (+value - +(now ?? settings.now ?? Date.now())) / 1000;
    const name = (unit?.replace(/s$/, '') as Unit) ?? unitFor(seconds);
    const numeric = name === 'second' ? 'auto' : 'always';
    const formatter = cached(Intl.RelativeTimeFormat, locale, { ...options, numeric } as const);
    return formatter.format(Math.round(seconds / SECONDS[name]), name);
  }

  function list(items: Iterable<string>, ...style: Styled<Intl.ListFormatOptions>): string;
  function list(items: Iterable<ReactNode>, ...style: Styled<Intl.ListFormatOptions>): ReactNode;
  function list(items: Iterable<ReactNode>, ...style: Styled<Intl.ListFormatOptions>): ReactNode {
    const all = [...items];
    const options = styleOf('list', ...style);
    if (all.every((it) => typeof it !== 'object'))
      return format('ListFormat', options, all.map(String));
    const parts = cached(Intl.ListFormat, locale, options as object).formatToParts(
      all.map(() => 'a'),
    );
    return withKeys(parts.map((it) => (it.type === 'element' ? all.shift() : it.value)));
  }

  return {
    list,
    number: (value: number | bigint, ...style: Styled<Intl.NumberFormatOptions>) =>
      format('NumberFormat', styleOf('number', ...style), value),
    dateTime: (value: Moment, ...style: Styled<Intl.DateTimeFormatOptions>) =>
      format('DateTimeFormat', styleOf('dateTime', ...style), value),
    dateTimeRange: (from: Moment, to: Moment, ...style: Styled<Intl.DateTimeFormatOptions>) =>
      safely('dateTimeRange', from, () =>
        cached(Intl.DateTimeFormat, locale, styleOf('dateTime', ...style)).formatRange(from, to),
      ),
    displayName: (code: string, ...style: Styled<Partial<Intl.DisplayNamesOptions>>) =>
      safely('displayName', code, () => {
        const options = styleOf('displayName', ...style) as object as Intl.DisplayNamesOptions;
        return cached(Intl.DisplayNames, locale, options).of(code) ?? code;
      }),
    relativeTime: (value: Moment, given?: Moment | RelativeOptions) =>
      safely('relativeTime', value, () => relativeTime(value, given)),
  };
}
