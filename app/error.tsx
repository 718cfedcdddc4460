'use client';

import { use } from 'react';
import { ErrorMessage } from '@/components/error-message';
import { CatalogsContext } from '@/i18n/locale-provider';

export default function ErrorPage({ retry }: { retry: () => void }) {
  return <ErrorMessage catalog={use(CatalogsContext).error} retry={retry} />;
}
