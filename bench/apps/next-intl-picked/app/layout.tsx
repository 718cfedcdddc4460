import { NextIntlClientProvider } from 'next-intl';
import { getLocale } from 'next-intl/server';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { Switcher } from './switcher';

async function save(locale: string) {
  'use server';
  (await cookies()).set('preferred_language', locale);
}

export default async function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang={await getLocale()}>
      <body>
        <NextIntlClientProvider messages={null}>
          <Switcher action={save} />
          {children}
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
