'use client';

import { Suspense, type ReactNode } from 'react';
import { Link, usePathname } from '@/i18n/navigation';

type Props = { href: string; children: ReactNode };

function Marked(props: Props) {
  const isCurrent = usePathname() === props.href;
  return <Link {...props} aria-current={isCurrent ? 'page' : undefined} className="nav-link" />;
}

export function NavLink(props: Props) {
  if (process.env.I18N_PRERENDERED !== '1') return <Marked {...props} />;
  // With Cache Components, Next prerenders a page such as /shop/[id] before its path is known.
  return (
    <Suspense fallback={<Link {...props} className="nav-link" />}>
      <Marked {...props} />
    </Suspense>
  );
}
