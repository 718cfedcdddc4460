'use server';

import { createTranslation } from '@/i18n/server';

export async function unrelatedAction() {
  return (await createTranslation('lab')).t('text');
}
