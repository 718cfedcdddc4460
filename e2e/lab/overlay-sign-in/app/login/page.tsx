import { randomUUID } from 'node:crypto';
import { auth } from '@/auth';
import { createTranslation, redirect } from '@/i18n/server';

async function signUp() {
  'use server';
  const email = `${randomUUID()}@example.com`;
  await auth.api.signUpEmail({ body: { name: 'Ada', email, password: email, language: 'ar' } });
  redirect('/account');
}

export default async function Page() {
  return (
    <form action={signUp}>
      <h1>{(await createTranslation('lab')).t('title')} login</h1>
      <button>sign up</button>
    </form>
  );
}
