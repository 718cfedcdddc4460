import type { ResolvingMetadata } from 'next';
import { PageIntro } from '@/components/page-intro';
import { pageMetadata } from '@/i18n/metadata';
import { createTranslation } from '@/i18n/server';

export function generateMetadata(_: unknown, parent: ResolvingMetadata) {
  return pageMetadata('/', {}, { parent });
}

export default async function HomePage() {
  const { t } = await createTranslation('common');
  return <PageIntro title={t('site.name')} lead={t('site.description')} />;
}
