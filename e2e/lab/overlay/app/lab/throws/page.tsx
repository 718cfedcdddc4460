import { connection } from 'next/server';
import { getLocale } from '@/i18n/server';

export default async function Page(): Promise<never> {
  await connection();
  throw new Error(`The page broke on purpose in ${await getLocale()}`);
}
