'use client';

import { useTranslation as useTheirs } from 'react-i18next';
import { useTranslation } from '@/i18n/client';

export function Client() {
  const { t } = useTranslation(['auto', 'icu']);
  const { t: theirs } = useTheirs('auto');
  return (
    <h1>
      {t('friend', { context: 'female' })} {t('icu:items', { n: 2 })} {theirs('thing')}
    </h1>
  );
}
