'use client';

import { use } from 'react';
import { useTranslation } from '@/i18n/client';

function Child({ searchParams }: { searchParams: Promise<{ q?: string }> }) {
  return <h1>{useTranslation('auto').t('clientPage', { id: use(searchParams).q! })}</h1>;
}

export default function Page(props: { searchParams: Promise<{ q?: string }> }) {
  return <Child {...props} />;
}
