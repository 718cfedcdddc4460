import { getLocale } from '@/i18n/server';

export default async function Page(): Promise<never> {
  throw new Error(`The page broke on purpose in ${await getLocale()}`);
}
