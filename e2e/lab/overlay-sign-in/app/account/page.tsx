import { createTranslation, redirect } from '@/i18n/server';

async function act() {
  'use server';
  redirect('/lab/b');
}

// It checks nothing itself, so the tests see the guard alone.
export default async function Page() {
  return (
    <form action={act}>
      <h1>{(await createTranslation('lab')).t('title')} PRIVATE-MARKER</h1>
      <button>act</button>
    </form>
  );
}
