import { useTranslation } from '@/i18n/client';

export const useFormT = () => useTranslation('form').t;
export { useOrderLines } from './order-lines';
