'use client';

import { useTranslation } from '@/i18n/client';

export function Step({ name }: { name: string }) {
  return useTranslation('auto').t(`step_${name}` as 'thing');
}
