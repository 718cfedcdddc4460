import { useDebugValue } from 'react';
import { useTranslation } from '@/i18n/client';

/** Asks for the instance, and so needs i18next. */
export function useFormT() {
  const { t, i18n } = useTranslation('form');
  useDebugValue(i18n.language);
  return t;
}
