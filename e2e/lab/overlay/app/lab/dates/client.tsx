'use client';

import { useState } from 'react';
import { useTranslation } from '@/i18n/client';

export function ClientDates({ date }: { date: string }) {
  const { t, format } = useTranslation('lab');
  const [count, setCount] = useState(0);
  return (
    <>
      <p data-testid="date">
        {t('when', { date })} | {format.time(date, { timeStyle: 'short', hourCycle: 'h23' })} |{' '}
        {format.date('nonsense')}
      </p>
      <p>{format.relativeTime(date)}</p>
      <button onClick={() => setCount(count + 1)}>count {count}</button>
    </>
  );
}
