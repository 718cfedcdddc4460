'use client';

import { useTranslation } from '@/i18n/client';

export function ClientValues(values: { name: string; email: string }) {
  const { t, Trans } = useTranslation(['lab', 'partial']);
  return (
    <>
      <p data-testid="value">{t('hello', values)}</p>
      <p data-testid="value">
        <Trans i18nKey="richHello" values={values} />
      </p>
      <p data-testid="partial">
        {[t('partial:missing'), t('partial:empty'), t('partial:present')].join()}
      </p>
    </>
  );
}
