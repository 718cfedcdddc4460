import { useTranslation } from '@/i18n/client';

export function useOrderLines(count: number, context: string): string[] {
  const { t } = useTranslation(['form', 'icu']);
  return [
    t('icu:letters', { count }),
    t('friend', { context }),
    t('place', { count, ordinal: true }),
    t('price', { price: count * 1.5 }),
  ];
}
