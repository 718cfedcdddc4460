'use client';

import dynamic from 'next/dynamic';
import { use, useState } from 'react';
import { useTranslation } from '@/i18n/client';
import { Shared } from './shared';
import { ShelfContext } from './shelf';
import { Toast } from './toast';

const Lazy = dynamic(() => import('./lazy'));

export function List() {
  const { t } = useTranslation('auto');
  const { t: inGroup } = useTranslation('auto', { keyPrefix: 'group' });
  const [count, setCount] = useState(1);
  const show = use(ShelfContext);
  return (
    <>
      <p>{t('item', { count })}</p>
      {(['one', 'two'] as const).map((key) => (
        <p key={key}>{inGroup(key)}</p>
      ))}
      <Shared />
      <Lazy />
      <button onClick={() => setCount(count + 1)}>more</button>
      <button onClick={() => show(<Toast />)}>toast</button>
    </>
  );
}
