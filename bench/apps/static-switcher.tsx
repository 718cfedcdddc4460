'use client';

import { useParams, usePathname, useRouter } from 'next/navigation';
import { options } from './options';

export function Switcher() {
  const [router, pathname] = [useRouter(), usePathname()];
  return (
    <select
      name="locale"
      defaultValue={useParams().locale}
      onChange={({ target }) => router.replace(pathname.replace(/^\/\w+/, `/${target.value}`))}
    >
      {options}
    </select>
  );
}
