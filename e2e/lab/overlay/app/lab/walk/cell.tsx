'use client';

import { useRouter } from 'next/navigation';
import { createElement, useEffect, useMemo, useTransition } from 'react';
import { switchLocale } from '@/components/switch-locale';
import { useTranslation } from '@/i18n/client';

/** As a table renders its cells: a new `t` makes them anew. */
export function Cell() {
  const { t } = useTranslation('lab');
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const cell = useMemo(
    () =>
      function Input() {
        return <input aria-label="Cell" title={t('text')} />;
      },
    [t],
  );
  useEffect(() => {
    const inTransition = (locale: 'sv') =>
      new Promise((resolve) => startTransition(async () => resolve(await switchLocale(locale))));
    Object.assign(window, { inTransition });
  }, []);
  return (
    <p>
      {createElement(cell)} <input aria-label="Plain" />
      <button aria-busy={pending} onClick={() => startTransition(() => router.refresh())}>
        refresh
      </button>
    </p>
  );
}
