import type { ReactNode } from 'react';
import { LanguageSwitcher } from '@/components/language-switcher';
import { LocaleProvider } from '@/i18n/locale-provider';
import { getLocaleState } from '@/i18n/translations';

export default async function Layout({ children }: { children: ReactNode }) {
  const state = await getLocaleState();
  return (
    <html lang={state.locale}>
      <body>
        <LocaleProvider {...state}>
          <LanguageSwitcher />
          {children}
        </LocaleProvider>
      </body>
    </html>
  );
}
