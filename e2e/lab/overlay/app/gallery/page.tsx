import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';

export default async function Page() {
  const { t } = await createTranslation('lab');
  return (
    <p>
      {t('title')} list <Link href="/gallery/photo/1">open</Link>
    </p>
  );
}
