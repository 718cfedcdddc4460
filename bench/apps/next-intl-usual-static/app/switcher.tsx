'use client';

import { useLocale } from 'next-intl';
import { usePathname, useRouter } from '@/i18n/navigation';
import { options } from './options';

export function Switcher() {
  const [router, pathname] = [useRouter(), usePathname()];
  return (
    <select
      name="locale"
      defaultValue={useLocale()}
      onChange={({ target }) => router.replace(pathname, { locale: target.value })}
    >
      {options}
    </select>
  );
}
