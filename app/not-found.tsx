import type { Metadata } from 'next';
import { PageIntro } from '@/components/page-intro';
import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';

export async function generateMetadata(): Promise<Metadata> {
  const { t } = await createTranslation('common');
  return { title: t('notFound.title') };
}

export default async function NotFound() {
  const { t } = await createTranslation('common');
  return (
    <PageIntro title={t('notFound.title')} lead={t('notFound.text')}>
      <Link href="/" className="button">
        {t('notFound.home')}
      </Link>
    </PageIntro>
  );
}
