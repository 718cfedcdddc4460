'use client';

import { useState } from 'react';
import { useTranslations } from '@/glue/samples';

export function Seats() {
  const t = useTranslations('pricing');
  const [count, setCount] = useState(1);
  return (
    <p>
      {t('seats', { count })} <button onClick={() => setCount(count + 1)}>{t('add')}</button>
    </p>
  );
}
