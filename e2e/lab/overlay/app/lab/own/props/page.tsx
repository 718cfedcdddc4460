'use client';

import { use } from 'react';
import { useTranslation } from '@/i18n/client';

type Props = { searchParams: Promise<{ q?: string }> };

function Child({ searchParams }: Props) {
  return <h1>{useTranslation('auto').t('clientPage', { id: use(searchParams).q! })}</h1>;
}

export default function Page(props: Props) {
  return <Child {...props} />;
}
