import { randomUUID } from 'node:crypto';
import { unstable_cache } from 'next/cache';
import { createTranslation } from '@/i18n/server';

export const generateStaticParams = () => [];
const tagged = unstable_cache(async () => randomUUID(), [], { tags: ['stamp'] });

export default async function Page() {
  return <h1>{`${(await createTranslation('lab')).t('title')} ${await tagged()}`}</h1>;
}
