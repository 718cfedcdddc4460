'use client';

import { useTranslation } from '@/i18n/client';

export function Several() {
  const { t } = useTranslation('auto');
  return t(['thing', 'toast'] as never as 'thing');
}
