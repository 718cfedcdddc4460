'use client';

import { useTranslation } from '@/i18n/client';

export function InMdx() {
  return <h1>{useTranslation('auto').t('inMdx')}</h1>;
}
