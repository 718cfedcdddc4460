import { useTranslations } from 'next-intl';

export const useFormT = () => useTranslations('form');
