import { setTimeout } from 'node:timers/promises';
import { headers } from 'next/headers';
import { Suspense } from 'react';
import { createTranslation } from '@/i18n/server';

async function Slow() {
  await setTimeout(Number((await headers()).get('x-slow-ms') ?? 400));
  return <h1>{(await createTranslation('lab')).t('title')}</h1>;
}

export default function Page() {
  return (
    <Suspense fallback={<progress />}>
      <Slow />
    </Suspense>
  );
}
