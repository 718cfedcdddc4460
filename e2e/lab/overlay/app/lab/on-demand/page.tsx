import { createTranslation } from '@/i18n/server';
// By an alias that only the bundler knows, so this page brings none of the widget's messages.
import { Widget } from 'unseen-widget';

export default async function Page() {
  const { t } = await createTranslation('lab');
  return (
    <>
      <h1>{t('title')} on demand</h1>
      <Widget />
    </>
  );
}
