'use client';

import { useTranslation } from '@/i18n/client';

export default function Loading() {
  const { t } = useTranslation('auto');
  return <p>{t('loading')}</p>;
}
