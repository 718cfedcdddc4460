'use client';

import { useTranslation } from '@/i18n/client';

export function Toast() {
  const { t } = useTranslation('auto');
  return <p>{t('toast')}</p>;
}
