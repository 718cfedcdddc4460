import type { ReactNode } from 'react';
import { Link } from '@/i18n/navigation';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <>
      <Link href="/lab/walk/one">one</Link>{' '}
      <Link href="/lab/walk/two" prefetch={false}>
        two
      </Link>
      {children}
    </>
  );
}
