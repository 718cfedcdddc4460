import { createTranslation } from '@/i18n/server';

export default async function manifest() {
  return { name: (await createTranslation('lab')).t('title') };
}
