import { createTranslation } from '@/i18n/server';

export const dynamicParams = false;
export const generateStaticParams = () => [{ slug: 'one' }];

export default async function Page() {
  return <h1>{(await createTranslation('lab')).t('title')}</h1>;
}
