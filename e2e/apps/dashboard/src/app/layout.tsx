import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Nav } from '~/components/nav';

export const metadata: Metadata = {
  title: { template: '%s | Ledger', default: 'Ledger for teams' },
  description: 'Keep your invoices in one place.',
};

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Nav />
        {children}
      </body>
    </html>
  );
}
