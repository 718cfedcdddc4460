'use client';

import { use } from 'react';
import { useTranslation } from '@/i18n/client';

export default function Page({ params }: { params: Promise<{ id: string }> }) {
  const { t } = useTranslation('auto');
  return <h1>{t('clientPage', { id: use(params).id })}</h1>;
}
