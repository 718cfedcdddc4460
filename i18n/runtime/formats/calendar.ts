import { cached } from './cached';

// A `Date` or a timestamp is a moment. A text with no offset, such as `2030-03-02`, is what a calendar
// or a clock on the wall shows, and must show the same in every time zone.

/** A date, a timestamp or an ISO string. */
export type DateValue = Date | number | string;

export const DAY_MS = 86_400_000;

/** `2030-03` or `2030-03-02`. */
export const isCalendarDate = (value: unknown): value is string =>
  typeof value === 'string' && /^\d{4}-\d\d(-\d\d)?$/.test(value);

/** `2030-03-02T10:00`, with or without seconds. */
export const isWallTime = (value: unknown): value is string =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\d[T ][\d:.]+$/.test(value);

/** How far a zone's clocks are ahead of UTC at a moment, in milliseconds. */
function offsetAt(moment: number, timeZone: string): number {
  const options = { timeZone, timeZoneName: 'longOffset' } as const;
  // "3/1/2030, GMT-05:00", or just "GMT".
  const offset = cached(Intl.DateTimeFormat, 'en-US', options).format(moment).split('GMT')[1]!;
  const [hours = 0, minutes = 0, seconds = 0] = offset.slice(1).split(':').map(Number);
  return ((hours * 60 + minutes) * 60 + seconds) * (offset[0] === '+' ? 1000 : -1000);
}

/** The moment at which a zone's calendar and clocks show this value. */
export function momentOf(value: DateValue, timeZone: string): number {
  if (!isCalendarDate(value) && !isWallTime(value)) return +new Date(value);
  const inUtc = Date.parse(isWallTime(value) ? `${value}Z` : value);
  if (isNaN(inUtc)) return NaN;
  // The offset may change on that day. For a time that the clocks skip, take the later moment.
  const closer = (guess: number) => inUtc - offsetAt(guess, timeZone);
  const second = closer(closer(inUtc));
  return Math.max(second, closer(second));
}

/** The day that a zone's calendar shows, counted from 1970. */
export function dayOf(value: DateValue, timeZone: string): number {
  const moment = momentOf(value, timeZone);
  return Math.floor((moment + offsetAt(moment, timeZone)) / DAY_MS);
}
