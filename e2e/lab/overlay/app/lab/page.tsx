import { pageMetadata } from '@/i18n/metadata';
import { createTranslation } from '@/i18n/server';
import { Translations } from '@/i18n/translations';
import { Widget } from './widget';

export const generateMetadata = () => pageMetadata('/lab', {});

export default async function Page() {
  const { t } = await createTranslation('lab');
  return (
    <Translations ns="lab">
      <h1>{t('title')} A</h1>
      <Translations ns="error">
        <Widget />
      </Translations>
    </Translations>
  );
}
