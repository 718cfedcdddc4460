import { createTranslation } from '@/i18n/server';

export default async function Page() {
  const { t } = await createTranslation('lab');
  return <p>{t('title')} whole</p>;
}
