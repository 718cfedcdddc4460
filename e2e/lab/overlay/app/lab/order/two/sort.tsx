'use client';

import { useRouter } from 'next/navigation';

export function Sort() {
  const router = useRouter();
  return (
    <select
      aria-label="sort"
      name="sort"
      onChange={({ target }) => router.push(`?sort=${target.value}`)}
    >
      <option>name</option>
      <option>price</option>
    </select>
  );
}
