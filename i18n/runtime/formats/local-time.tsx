'use client';

import { useSyncExternalStore } from 'react';
import { createFormat } from '#site/formats';
import type { DateValue } from './built-in';
import { useLocale } from '../locale-provider/contexts';
import { useServerFormatting } from '../browser/use-server-formatting';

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
  const absolute = format.date(date, {
    ...(options ?? { dateStyle: 'medium', timeStyle: 'long' }),
    ...zone,
  });
  return (
    <time dateTime={new Date(date).toJSON()} title={relative ? absolute : undefined}>
      {relative ? format.relativeTime(date, { now, ...zone }) : absolute}
    </time>
  );
}
