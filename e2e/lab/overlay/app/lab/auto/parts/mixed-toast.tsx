'use client';

import { useTranslation } from '@/i18n/client';

export function MixedToast() {
  const { t } = useTranslation(['auto', 'icu']);
  return (
    <p onClick={(event) => (event.currentTarget.title = t('auto:toast'))}>
      {t('auto:friend', { context: 'female' })}
    </p>
  );
}
