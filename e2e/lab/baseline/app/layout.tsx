import Link from 'next/link';
import type { ReactNode } from 'react';
import { NavLink } from './nav-link';

// The site's shape with no i18n: what the JavaScript budgets are measured against.
export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Link href="/">Site</Link>
        <NavLink href="/about">About</NavLink>
        {children}
      </body>
    </html>
  );
}
