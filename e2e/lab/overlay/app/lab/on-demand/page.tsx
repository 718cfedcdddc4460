import { createTranslation } from '@/i18n/server';
import { Widget } from '../widget';

export default async function Page() {
  const { t } = await createTranslation('lab');
  return (
    <>
      <h1>{t('title')} on demand</h1>
      <Widget />
    </>
  );
}
