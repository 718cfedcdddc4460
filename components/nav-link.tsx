'use client';

import { Suspense, type ReactNode } from 'react';
import { Link, usePathname } from '@/i18n/navigation';
import type { Href } from '@/i18n/types';

type Props<T extends string> = { href: Href<T>; children: ReactNode };

function Marked<T extends string>(props: Props<T>) {
  const path = usePathname();
  const isInside = path.startsWith(`${props.href}/`) || undefined;
  return (
    <Link {...props} aria-current={path === props.href ? 'page' : isInside} className="nav-link" />
  );
}

export function NavLink<T extends string>(props: Props<T>) {
  if (process.env.I18N_PRERENDERED !== '1') return <Marked {...props} />;
  // With Cache Components, Next prerenders a page such as /shop/[id] before its path is known.
  return (
    <Suspense fallback={<Link {...props} className="nav-link" />}>
      <Marked {...props} />
    </Suspense>
  );
}
