import type { ReactNode } from 'react';

export const metadata = {
  alternates: { canonical: './' },
  openGraph: { url: './', siteName: 'Relative' },
};

export default function Layout({ children }: { children: ReactNode }) {
  return children;
}
