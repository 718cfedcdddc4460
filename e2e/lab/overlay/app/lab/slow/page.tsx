import { setTimeout } from 'node:timers/promises';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { createTranslation } from '@/i18n/server';
import { Widget } from '../widget';

async function Slow() {
  const { t } = await createTranslation('lab');
  await connection();
  await setTimeout(20);
  return (
    <>
      <h1>{t('title')} slow</h1>
      <Widget />
    </>
  );
}

export default function Page() {
  return (
    <Suspense>
      <Slow />
    </Suspense>
  );
}
