'use client';

import { useTranslation } from '@/i18n/client';

export function Beside() {
  const { t } = useTranslation('auto');
  return <p>{t('beside')}</p>;
}
