import { setTimeout } from 'node:timers/promises';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { LocalTime } from '@/components/local-time';
import { ClientDates } from './client';

const DATE = '2030-03-02T00:30:00Z';

async function Streamed() {
  await setTimeout(50);
  return <ClientDates date={DATE} />;
}

export default async function Page() {
  await connection();
  return (
    <>
      <ClientDates date={DATE} />
      <LocalTime date={DATE} />
      <LocalTime date={DATE} relative />
      <LocalTime date="nonsense" />
      <Suspense>
        <Streamed />
      </Suspense>
    </>
  );
}
