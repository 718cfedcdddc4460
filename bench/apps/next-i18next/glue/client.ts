import { useT } from 'next-i18next/client';

export const useFormT = () => useT('form').t;
