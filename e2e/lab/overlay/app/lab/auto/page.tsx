import { createTranslation } from '@/i18n/server';
import { FromBarrel } from './parts';
import { List } from './parts/list';
import { Shared } from './parts/shared';

export default async function Page() {
  const { t } = await createTranslation('auto');
  return (
    <section data-length={t('server').length}>
      <FromBarrel />
      <Shared />
      <List />
    </section>
  );
}
