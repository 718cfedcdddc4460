'use client';

import { useTranslation } from '@/i18n/client';

export default function Lazy() {
  const { t } = useTranslation('auto');
  return <p>{t('lazy')}</p>;
}
