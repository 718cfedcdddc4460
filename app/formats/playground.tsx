'use client';

import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTranslation } from '@/i18n/client';
import { readNumber } from '@/i18n/validation';
import { Example } from './example';

const FIELDS = ['count', 'amount', 'name'] as const;

const START = { count: 3, amount: 1234.5, name: 'Ada' };
const EXACT = { maximumFractionDigits: 20 };

/** A number is missing while its field holds none. */
type Values = { count?: number; amount?: number; name: string };

// Shows the message as it is in the catalog.
const raw = { skipInterpolation: true };

export function Playground() {
  const { t, format, locale, Trans } = useTranslation('playground');
  // Each number is read as it is typed, and so stays the same through a switch of language.
  const [values, setValues] = useState<Values>(START);
  const { name, count, amount } = values;
  // No error shows in the field that the visitor is typing in.
  const [typingIn, setTypingIn] = useState<string>();
  const isWrong = (field: keyof Values) => values[field] === undefined && field !== typingIn;
  const fields = useRef<HTMLDivElement>(null);

  function read({ name, value }: HTMLInputElement) {
    setValues((old) => ({ ...old, [name]: name === 'name' ? value : readNumber(value, locale) }));
  }

  // A visitor may have typed before this code arrived. After a switch, each number is written anew,
  // and a text that was none is read again.
  const catchUp = useEffectEvent(() => {
    for (const input of fields.current!.querySelectorAll('input')) {
      const value = values[input.name as keyof Values];
      const isUnread = input.dataset.isLive
        ? value === undefined
        : input.value !== input.defaultValue;
      if (isUnread) read(input);
      else if (typeof value === 'number' && input.dataset.isLive)
        input.value = format.number(value, EXACT);
      input.dataset.isLive = 'true';
    }
  });
  useEffect(() => catchUp(), [locale]);

  return (
    <>
      <div ref={fields} className="mb-6 grid gap-4 sm:grid-cols-3">
        {FIELDS.map((field) => (
          <label key={field} className="min-w-0 text-sm font-medium">
            {t(`fields.${field}`)}
            <input
              name={field}
              inputMode={field === 'name' ? 'text' : 'decimal'}
              autoComplete="off"
              className="input mt-1 text-base"
              defaultValue={field === 'name' ? START.name : format.number(START[field])}
              aria-invalid={isWrong(field)}
              onFocus={() => setTypingIn(field)}
              onBlur={() => setTypingIn(undefined)}
              onChange={(event) => read(event.target)}
            />
            {isWrong(field) && (
              <span className="mt-1 block text-danger">
                {t('notANumber', { example: START.amount })}
              </span>
            )}
          </label>
        ))}
      </div>
      <Example call="t('greeting', { name })" message={t('greeting', { name, ...raw })}>
        {t('greeting', { name })}
      </Example>
      {count !== undefined && (
        <>
          <Example call="t('inbox', { count })" message={t('inbox', { count, ...raw })}>
            {t('inbox', { count })}
          </Example>
          <Example
            call="t('place', { count, ordinal: true })"
            message={t('place', { count, ordinal: true, ...raw })}
          >
            {t('place', { count, ordinal: true })}
          </Example>
          <Example call="format.percent(count / 100)">{format.percent(count / 100)}</Example>
        </>
      )}
      <Example
        call='<Trans i18nKey="signedIn" values={{ name }} />'
        message={t('signedIn', { name, ...raw })}
      >
        <span className="font-normal">
          <Trans i18nKey="signedIn" values={{ name }} />
        </span>
      </Example>
      {amount !== undefined && (
        <>
          <Example call="t('total', { amount })" message={t('total', { amount, ...raw })}>
            {t('total', { amount })}
          </Example>
          <Example call="format.number(amount)">{format.number(amount)}</Example>
          <Example call="format.compact(amount)">{format.compact(amount)}</Example>
          <Example call="format.currency(amount, 'JPY')">{format.currency(amount, 'JPY')}</Example>
          <Example call="format.unit(amount, 'kilometer')">
            {format.unit(amount, 'kilometer')}
          </Example>
        </>
      )}
    </>
  );
}
