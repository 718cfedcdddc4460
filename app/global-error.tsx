'use client';

import { lazy, Suspense } from 'react';

// This file loads with every page, so the real page waits until it is needed.
const Document = lazy(() => import('@/components/error-document'));

export default function GlobalError({ retry }: { retry: () => void }) {
  return (
    <Suspense>
      <Document retry={retry} />
    </Suspense>
  );
}
