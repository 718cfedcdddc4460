import type { ReactNode } from 'react';
import { Link } from '@/i18n/navigation';
import { Shelf } from './parts/shelf';

export default function Layout({ children, slot }: { children: ReactNode; slot: ReactNode }) {
  return (
    <Shelf>
      <nav>
        <Link href="/lab/auto/7">to the client page</Link>{' '}
        <Link href="/lab/auto/full">to i18next</Link>
      </nav>
      {slot}
      {children}
    </Shelf>
  );
}
