'use client';

import { Link, usePathname, useRouter } from '@/i18n/navigation';

function Push({ href, children }: { href: string; children: string }) {
  const router = useRouter();
  return <button onClick={() => router.push(href)}>{children}</button>;
}

export const Probe = () => (
  <p>
    <input aria-label="Note" /> <samp>{usePathname()}</samp>{' '}
    <Link href="/ar/lab/b" replace>
      replacing
    </Link>{' '}
    <Link href="/ar/lab/b" onNavigate={(event) => event.preventDefault()}>
      blocked
    </Link>
    <Push href="/shop/9">push</Push> <Push href="/ar/shop/9">push in Arabic</Push>
  </p>
);
