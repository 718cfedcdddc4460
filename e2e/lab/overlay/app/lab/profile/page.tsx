import { cookies } from 'next/headers';
import { switchLocaleAction } from '@/actions/switch-locale';
import { createTranslation, redirect } from '@/i18n/server';

async function save(form: FormData) {
  'use server';
  await switchLocaleAction('sv');
  const jar = await cookies();
  jar.set('saves', `${jar.get('saves')?.value ?? ''}x`);
  if (form.has('leave')) redirect('/lab/b');
}

export default async function Page() {
  const { t } = await createTranslation('lab');
  return (
    <form action={save}>
      <h1>{t('title')} profile</h1>
      <button>save</button>
      <button name="leave">leave</button>
    </form>
  );
}
