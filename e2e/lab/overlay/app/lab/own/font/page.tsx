'use client';

import localFont from 'next/font/local';
import { useTranslation } from '@/i18n/client';

const font = localFont({ src: './a.woff2' });

export default function Page() {
  return <h1 className={font.className}>{useTranslation('auto').t('thing')}</h1>;
}
