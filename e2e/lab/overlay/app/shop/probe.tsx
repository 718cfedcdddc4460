'use client';

import { Link, usePathname } from '@/i18n/navigation';

export const Probe = () => (
  <p>
    <input aria-label="Note" /> <samp>{usePathname()}</samp>{' '}
    <Link href="/ar/lab/b" replace>
      replacing
    </Link>{' '}
    <Link href="/ar/lab/b" onNavigate={(event) => event.preventDefault()}>
      blocked
    </Link>
  </p>
);
