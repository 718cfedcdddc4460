'use client';

import { useLocale } from 'next-intl';
import { startTransition } from 'react';
import { options } from './options';

export function Switcher({ action }: { action: (locale: string) => Promise<void> }) {
  return (
    <select
      name="locale"
      defaultValue={useLocale()}
      onChange={({ target }) => startTransition(() => action(target.value))}
    >
      {options}
    </select>
  );
}
