'use client';

import { Trans, useTranslation } from 'react-i18next';
import { Example } from './example';

const name = '<b>Ada</b>';

/** It knows nothing of this site's i18n/. The page brings its messages all the same. */
export function ReactI18nextExample() {
  const { t } = useTranslation('playground');
  return (
    <>
      <Example call="useTranslation('playground').t('inbox', { count: 2 })">
        {t('inbox', { count: 2 })}
      </Example>
      <Example call={`<Trans t={t} i18nKey="signedIn" values={{ name: '${name}' }} />`}>
        <span className="font-normal">
          <Trans t={t} i18nKey="signedIn" values={{ name }} components={{ b: <b dir="auto" /> }} />
        </span>
      </Example>
    </>
  );
}
