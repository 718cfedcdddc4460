'use client';

import { useTranslation } from '@/i18n/client';

export function FromBarrel() {
  const { t } = useTranslation('auto');
  return <p>{t('barrel')}</p>;
}
