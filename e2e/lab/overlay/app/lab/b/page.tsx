import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';

export default async function Page() {
  const { t } = await createTranslation('lab');
  return (
    <>
      <h1>{t('title')} B</h1>
      <Link href="/lab/slow" prefetch>
        to prefetched
      </Link>
    </>
  );
}
