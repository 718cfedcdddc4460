import { createTranslation } from '@/i18n/server';

export const fetchCache = 'default-cache';

export default async function Page() {
  return <h1>{(await createTranslation('lab')).t('title')}</h1>;
}
