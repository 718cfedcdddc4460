'use client';

import { Trans } from 'react-i18next';
import { useTranslation } from '@/i18n/client';

export function Client({ values }: { values: object }) {
  const { t } = useTranslation('lab');
  return (
    <li>
      <Trans t={t} i18nKey="richHello" values={values} components={{ b: <u /> }} />
    </li>
  );
}
