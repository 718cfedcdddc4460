import { createTranslation } from '@/i18n/server';

export default async function Page() {
  const { t } = await createTranslation('lab');
  return <h1>{t('title')} two</h1>;
}
