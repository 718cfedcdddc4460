import { unstable_cache } from 'next/cache';
import { connection } from 'next/server';
import { createTranslation } from '@/i18n/server';

const forgetful = unstable_cache(async () => (await createTranslation('lab')).t('title'));

export default async function Page() {
  await connection();
  await createTranslation('lab');
  return <h1>{await forgetful().catch(String)}</h1>;
}
