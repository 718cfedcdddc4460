import { Trans } from 'react-i18next/TransWithoutContext';
import { createTranslation } from '@/i18n/server';
import { Client } from './client';

export default async function Page() {
  const { t, i18n } = await createTranslation('lab');
  const props = { i18nKey: 'richHello', values: { name: '<b>Ada</b>', email: 'e' } };
  return (
    <ul>
      <li>
        <Trans t={t} {...props} components={{ b: <u /> }} />
      </li>
      <li>
        <Trans i18n={i18n} {...props} components={{ b: <u /> }} />
      </li>
      <Client values={props.values} />
    </ul>
  );
}
