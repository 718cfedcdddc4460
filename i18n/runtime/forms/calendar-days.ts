import { DAY_MS, isCalendarDate, momentOf } from '../formats/calendar';
import { config } from '../site/settings';

// zod reads `2030-03-02` as midnight in UTC, which west of UTC is the day before.

const isPlainData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || Object.getPrototypeOf(value ?? 0) === Object.prototype;

/** Checked data, where each such `Date` is on its day both in UTC and in the site's time zone. */
export function withCalendarDays<Data>(data: Data, input: unknown): Data {
  if (data instanceof Date && isCalendarDate(input) && +data === Date.parse(input))
    return new Date(Math.max(+data, momentOf(input, config.timeZone))) as Data;
  if (!isPlainData(data) || !isPlainData(input)) return data;
  const entries = Object.entries(data).map(([key, it]) => [key, withCalendarDays(it, input[key])]);
  return (Array.isArray(data) ? entries.map(([, it]) => it) : Object.fromEntries(entries)) as Data;
}

/** The first or the last day that a limit allows. */
export function dayAtLimit(limit: number, side: 'min' | 'max', isInclusive = true): string {
  const step = isInclusive ? 0 : 1;
  const day =
    side === 'min' ? Math.ceil((limit + step) / DAY_MS) : Math.floor((limit - step) / DAY_MS);
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}
