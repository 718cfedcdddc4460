'use client';

import { useState } from 'react';
import {
  Trans,
  useTranslation as useTheirs,
  withTranslation,
  type WithTranslation,
} from 'react-i18next';
import { useTranslation } from '@/i18n/client';

const Wrapped = withTranslation('lab')(({ t }: WithTranslation) => <li>{t('text')}</li>);
const values = { name: '<b href="https://other.example">Ada</b>', email: 'e' };

export function Habits() {
  const [count, setCount] = useState(2);
  const ours = useTranslation(['lab', 'icu']);
  return (
    <>
      <ul>
        <li>{useTheirs().t('title')}</li>
        <Wrapped />
        <li>
          <Trans i18nKey="richHello" values={values} components={{ b: <a /> }} />
        </li>
        <li>{useTheirs('icu').t('items', { n: count })}</li>
        <li>{ours.t('icu:items', { n: count })}</li>
        <li>{useTranslation(undefined, { keyPrefix: 'nav' }).t('home')}</li>
      </ul>
      <p data-testid="left">
        <ours.Trans i18nKey="left" count={count} />
      </p>
      <button onClick={() => setCount(count - 1)}>take</button>
    </>
  );
}
