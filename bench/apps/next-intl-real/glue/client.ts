import { useTranslations } from 'next-intl';

export const useFormT = () => useTranslations('form');

export function useOrderLines(count: number, context: string): string[] {
  const t = useTranslations('form');
  return [
    t('letters', { count }),
    t('friend', { context }),
    t('place', { count }),
    t('price', { price: count * 1.5 }),
  ];
}
