'use client';

import { useState } from 'react';
import { useTranslation } from '@/i18n/client';

export function Counter() {
  const { t } = useTranslation('counter');
  const [count, setCount] = useState(0);
  return (
    <div className="flex flex-wrap items-center justify-between gap-3">
      <output className="text-lg font-medium text-accent">{t('clicks', { count })}</output>
      <button className="button" onClick={() => setCount(count + 1)}>
        {t('add')}
      </button>
    </div>
  );
}
