'use client';

import { memo, useEffect, useMemo, useState } from 'react';
import { switchLocaleAction } from '@/actions/switch-locale';
import { useTranslation } from '@/i18n/client';
import { unrelatedAction } from '@/components/lab-actions';

const Memoized = memo(function Memoized() {
  return <p>{useTranslation('lab').t('text')}</p>;
});

const LoneTrans = memo(function LoneTrans() {
  const { Trans } = useTranslation('lab');
  return useMemo(() => <Trans i18nKey="rich" components={{ link: <a href="#more" /> }} />, [Trans]);
});

export function Widget() {
  const { t } = useTranslation('lab');
  const [count, setCount] = useState(0);
  const remembered = useMemo(() => t('text'), [t]);
  useEffect(() => void Object.assign(window, { switchLocaleAction, unrelatedAction }), []);
  return (
    <div style={{ minHeight: 3000 }}>
      <p data-testid="client">{t('title')}</p>
      <p>{remembered}</p>
      <p>{t('same')}</p>
      <p>{t('twin')}</p>
      <Memoized />
      <LoneTrans />
      <input aria-label="Note" />
      <button onClick={() => setCount(count + 1)}>count {count}</button>
    </div>
  );
}
