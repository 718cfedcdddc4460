'use client';

import { useParams, usePathname, useRouter } from 'next/navigation';
import locales from '@/locales.json';
import { options } from './options';

export function Switcher() {
  const [router, pathname] = [useRouter(), usePathname()];
  const pathIn = (locale: string) => pathname.replace(/^\/\w+/, `/${locale}`);
  // As Parlance's switcher does.
  const fetchAhead = () => locales.forEach((locale) => router.prefetch(pathIn(locale)));
  return (
    <select
      name="locale"
      defaultValue={useParams().locale}
      onFocus={fetchAhead}
      onChange={({ target }) => router.replace(pathIn(target.value))}
    >
      {options}
    </select>
  );
}
