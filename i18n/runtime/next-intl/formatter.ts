import type { ReactNode } from 'react';
import { cached } from '../formats/cached';
import { formatWithIntl, type IntlKind } from '../formats/intl';
import { config } from '../site/settings';
import { withKeys } from './translator';

type Moment = Date | number;
/** The name of a style in the config's `icuStyles`, and what to change in it. */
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

function styleOf(kind: 'number' | 'date', ...[given, more]: Styled<object>) {
  return { ...(typeof given === 'string' ? config.icuStyles?.[kind]?.[given] : given), ...more };
}

/** What next-intl's `useFormatter` gives. */
export function formatterFor(locale: string) {
  const format = (kind: IntlKind, options: object | undefined, value: unknown) =>
    formatWithIntl(kind, locale, { ...options }, value);

  function list(items: Iterable<string>, options?: Intl.ListFormatOptions): string;
  function list(items: Iterable<ReactNode>, options?: Intl.ListFormatOptions): ReactNode;
  function list(items: Iterable<ReactNode>, options?: Intl.ListFormatOptions): ReactNode {
    const all = [...items];
    if (all.every((it) => typeof it !== 'object'))
      return format('ListFormat', options, all.map(String));
    const parts = cached(Intl.ListFormat, locale, options ?? {}).formatToParts(all.map(() => 'a'));
    return withKeys(parts.map((it) => (it.type === 'element' ? all.shift() : it.value)));
  }

  return {
    list,
    number: (value: number | bigint, ...style: Styled<Intl.NumberFormatOptions>) =>
      format('NumberFormat', styleOf('number', ...style), value),
    dateTime: (value: Moment, ...style: Styled<Intl.DateTimeFormatOptions>) =>
      format('DateTimeFormat', styleOf('date', ...style), value),
    dateTimeRange(from: Moment, to: Moment, ...style: Styled<Intl.DateTimeFormatOptions>) {
      const options = { timeZone: config.timeZone, ...styleOf('date', ...style) };
      return cached(Intl.DateTimeFormat, locale, options).formatRange(from, to);
    },
    displayName: (code: string, options: Intl.DisplayNamesOptions) =>
      new Intl.DisplayNames(locale, options).of(code) ?? code,
    relativeTime(value: Moment, given?: Moment | RelativeOptions) {
      const isMoment = typeof given === 'number' || given instanceof Date;
      const {
        now = Date.now(),
        unit,
        ...options
      }: RelativeOptions = isMoment ? { now: given } : { ...given };
      const seconds = (+value - +now) / 1000;
      const fits = (it: Unit) => it !== 'quarter' && Math.abs(seconds) >= SECONDS[it];
      const name =
        (unit?.replace(/s$/, '') as Unit) ??
        (Object.keys(SECONDS) as Unit[]).find(fits) ??
        'second';
      const numeric = name === 'second' ? 'auto' : 'always';
      const formatter = cached(Intl.RelativeTimeFormat, locale, { ...options, numeric } as const);
      return formatter.format(Math.round(seconds / SECONDS[name]), name);
    },
  };
}
