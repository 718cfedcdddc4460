import { setTimeout } from 'node:timers/promises';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { createTranslation } from '@/i18n/server';

async function Slow() {
  await connection();
  await setTimeout(400);
  return <h1>{(await createTranslation('lab')).t('title')}</h1>;
}

export default function Page() {
  return (
    <Suspense fallback={<progress />}>
      <Slow />
    </Suspense>
  );
}
