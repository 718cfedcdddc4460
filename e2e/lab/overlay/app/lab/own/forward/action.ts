'use server';

import { createTranslation } from '@/i18n/server';

export async function onlyHereAction() {
  return (await createTranslation('lab')).t('text');
}
