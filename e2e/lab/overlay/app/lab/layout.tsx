import NextLink from 'next/link';
import type { ReactNode } from 'react';
import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';

export async function generateMetadata() {
  const { t } = await createTranslation('lab');
  return { title: t('title') };
}

export default function LabLayout({ children }: { children: ReactNode }) {
  return (
    <>
      <p style={{ display: 'flex', gap: 16 }}>
        <Link href="/lab">to A</Link>
        <Link href="/lab/b">to B</Link>
        <Link href="/lab/on-demand">to on-demand</Link>
        <Link href="/ar/lab/b" prefetch={false}>
          to Arabic
        </Link>
        <NextLink href="/lab/b" prefetch={false}>
          plain link
        </NextLink>
      </p>
      {children}
    </>
  );
}
