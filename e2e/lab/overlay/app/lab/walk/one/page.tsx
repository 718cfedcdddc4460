import { createTranslation } from '@/i18n/server';
import { BookingForm } from '../booking-form';
import { Cell } from '../cell';

export default async function Page() {
  const { t } = await createTranslation('lab');
  return (
    <>
      <h1>{t('title')} one</h1>
      <Cell />
      <BookingForm />
    </>
  );
}
