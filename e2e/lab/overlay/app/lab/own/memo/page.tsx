'use client';

import { memo } from 'react';
import { useTranslation } from '@/i18n/client';

function Page() {
  return <h1>{useTranslation('auto').t('thing')}</h1>;
}

export default memo(Page);
