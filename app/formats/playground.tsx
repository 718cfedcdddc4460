'use client';

import { useState } from 'react';
import { useTranslation } from '@/i18n/client';
import { Example } from './example';

const FIELDS = ['count', 'amount', 'name'] as const;

// Shows the message as it is in the catalog.
const raw = { skipInterpolation: true };

export function Playground() {
  const { t, format, Trans } = useTranslation('playground');
  const [fields, setFields] = useState({ count: '3', amount: '1234.5', name: 'Ada' });
  const { name } = fields;
  const count = Number(fields.count);
  const amount = Number(fields.amount);

  return (
    <>
      <div className="mb-6 grid gap-4 sm:grid-cols-3">
        {FIELDS.map((field) => (
          <label key={field} className="min-w-0 text-sm font-medium">
            {t(`fields.${field}`)}
            <input
              name={field}
              type={field === 'name' ? 'text' : 'number'}
              step={field === 'amount' ? 'any' : undefined}
              className="input mt-1 text-base"
              value={fields[field]}
              onChange={(event) => setFields({ ...fields, [field]: event.target.value })}
            />
          </label>
        ))}
      </div>
      <Example call="t('greeting', { name })" message={t('greeting', { name, ...raw })}>
        {t('greeting', { name })}
      </Example>
      <Example call="t('inbox', { count })" message={t('inbox', { count, ...raw })}>
        {t('inbox', { count })}
      </Example>
      <Example
        call="t('place', { count, ordinal: true })"
        message={t('place', { count, ordinal: true, ...raw })}
      >
        {t('place', { count, ordinal: true })}
      </Example>
      <Example call="t('total', { amount })" message={t('total', { amount, ...raw })}>
        {t('total', { amount })}
      </Example>
      <Example
        call='<Trans i18nKey="signedIn" values={{ name }} />'
        message={t('signedIn', { name, ...raw })}
      >
        <span className="font-normal">
          <Trans i18nKey="signedIn" values={{ name }} />
        </span>
      </Example>
      <Example call="format.number(amount)">{format.number(amount)}</Example>
      <Example call="format.compact(amount)">{format.compact(amount)}</Example>
      <Example call="format.currency(amount, 'JPY')">{format.currency(amount, 'JPY')}</Example>
      <Example call="format.unit(amount, 'kilometer')">{format.unit(amount, 'kilometer')}</Example>
      <Example call="format.percent(count / 100)">{format.percent(count / 100)}</Example>
    </>
  );
}
