import { I18nProvider } from 'next-i18next/client';
import type { ReactNode } from 'react';
import { server } from '@/glue/server';
import { Switcher } from './switcher';

export default async function Layout({ children }: { children: ReactNode }) {
  const { i18n, lng } = await server.getT();
  // Its lighter form: this language and the fallback, not every language.
  const resources = server.getResources(i18n, undefined, [lng, 'en']);
  return (
    <html lang={lng}>
      <body>
        <I18nProvider language={lng} resources={resources}>
          <Switcher locale={lng} />
          {children}
        </I18nProvider>
      </body>
    </html>
  );
}
