'use client';

import { useTranslation } from '@/i18n/client';

export default function Slot() {
  const { t } = useTranslation('auto');
  return <p>{t('slot')}</p>;
}
