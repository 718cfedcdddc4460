'use client';

import { useSyncExternalStore } from 'react';
import { createFormat } from '#site/formats';
import { config } from '../site/settings';
import { isCalendarDate, momentOf, type DateValue } from '../formats/calendar';
import { useLocale } from './contexts';
import { useServerFormatting } from './use-server-formatting';

interface Props {
  date: DateValue;
  /** Shows a live "5 minutes ago" in place of the date and time. */
  relative?: boolean;
  options?: Intl.DateTimeFormatOptions;
}

function everySecond(tick: () => void) {
  const timer = setInterval(tick, 1000);
  return () => clearInterval(timer);
}

const thisSecond = () => Math.ceil(Date.now() / 1000) * 1000;
let visitorZone: string | undefined;
const getVisitorZone = () => (visitorZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone);

/** A moment in the visitor's own time zone. Until the browser takes over, in the site's zone. */
export function LocalTime({ date, relative, options }: Props) {
  const format = createFormat(useLocale(), useServerFormatting());
  const now = useSyncExternalStore(everySecond, relative ? thisSecond : () => 0, () => undefined);
  const zone = now === undefined ? {} : { timeZone: getVisitorZone() };
  // A date with no time is the same day everywhere. A time with no offset is the site's.
  const isDay = isCalendarDate(date);
  const value = isDay || date == null ? date : momentOf(date, config.timeZone);
  const absolute = format.date(value, {
    ...(options ?? { dateStyle: 'medium', timeStyle: isDay ? undefined : 'long' }),
    ...zone,
  });
  return (
    <time
      dateTime={isDay ? date : new Date(value).toJSON()}
      title={relative ? absolute : undefined}
    >
      {relative ? format.relativeTime(value, { now, ...zone }) : absolute}
    </time>
  );
}
