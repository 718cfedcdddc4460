'use client';

import Link from 'next/link';
import { NAV_ITEMS } from '~/config/navigation';
import { Badge } from './badge';

export const Nav = () => (
  <nav aria-label="Main menu">
    {NAV_ITEMS.map((item) => (
      <Link key={item.name} href={item.href}>
        {item.name}
      </Link>
    ))}
    <Badge status="paid" />
  </nav>
);
