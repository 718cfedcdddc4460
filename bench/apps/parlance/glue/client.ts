import { useTranslation } from '@/i18n/client';

export const useFormT = () => useTranslation('form').t;
