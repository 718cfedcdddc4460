'use client';

import { createContext, useState, type ReactNode } from 'react';
import { useTranslation } from '@/i18n/client';

/** Shows an element of a page outside that page, as a toaster does. */
export const ShelfContext = createContext<(element: ReactNode) => void>(() => {});

export function Shelf({ children }: { children: ReactNode }) {
  const { t } = useTranslation('auto');
  const [shown, show] = useState<ReactNode>();
  return (
    <ShelfContext value={show}>
      <p>{t('layout')}</p>
      {children}
      <aside>{shown}</aside>
    </ShelfContext>
  );
}
