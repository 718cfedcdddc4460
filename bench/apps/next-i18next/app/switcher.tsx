'use client';

import { useChangeLanguage } from 'next-i18next/client';
import { options } from './options';

export function Switcher({ locale }: { locale: string }) {
  const changeLanguage = useChangeLanguage('preferred_language');
  return (
    <select
      name="locale"
      defaultValue={locale}
      onChange={({ target }) => changeLanguage(target.value)}
    >
      {options}
    </select>
  );
}
