'use client';

import { useFormatter } from '@/glue/samples';

export function Posted({ date }: { date: Date }) {
  const format = useFormatter();
  return (
    <p>
      <time>{format.dateTime(date)}</time> <time>{format.relativeTime(date, 2e12)}</time>
    </p>
  );
}
