'use client';

import type { ReactNode } from 'react';
import { Link, usePathname } from '@/i18n/navigation';

export function NavLink({ href, children }: { href: string; children: ReactNode }) {
  return (
    <Link
      href={href}
      aria-current={usePathname() === href ? 'page' : undefined}
      className="nav-link"
    >
      {children}
    </Link>
  );
}
