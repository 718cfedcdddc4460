import { createTranslation } from '@/i18n/server';

export default async function Page({ params }: { params: Promise<{ path?: string[] }> }) {
  const { t } = await createTranslation('lab');
  return <h1>{`${t('title')} wiki ${(await params).path ?? ''}`}</h1>;
}
