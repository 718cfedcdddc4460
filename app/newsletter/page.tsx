import type { ResolvingMetadata } from 'next';
import { PageIntro } from '@/components/page-intro';
import { pageMetadata } from '@/i18n/metadata';
import { createTranslation } from '@/i18n/server';
import { SubscribeForm } from './subscribe-form';

export async function generateMetadata(_: unknown, parent: ResolvingMetadata) {
  const { t } = await createTranslation('newsletter');
  return pageMetadata('/newsletter', { title: t('title'), description: t('lead') }, { parent });
}

export default async function NewsletterPage() {
  const { t } = await createTranslation('newsletter');
  return (
    <div className="grid items-start gap-10 lg:grid-cols-2 lg:gap-16">
      <PageIntro title={t('title')} lead={t('lead')}>
        <p className="border-s-2 border-accent ps-4">{t('demo')}</p>
      </PageIntro>
      <SubscribeForm />
    </div>
  );
}
