import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SiteFooter } from '@/components/site-footer';
import { SiteHeader } from '@/components/site-header';
import { LocaleProvider } from '@/i18n/locale-provider';
import { metadataBase } from '@/i18n/metadata';
import { createTranslation } from '@/i18n/server';
import { Inspector } from '@/i18n/translations';
import { BASE_PATH } from '@/i18n/urls';
import './globals.css';

export async function generateMetadata(): Promise<Metadata> {
  const { t } = await createTranslation('common');
  return {
    title: { default: t('site.name'), template: `%s · ${t('site.name')}` },
    description: t('site.description'),
    metadataBase: await metadataBase(),
    icons: `${BASE_PATH}/icon.svg`,
  };
}

export default async function RootLayout({ children }: { children: ReactNode }) {
  const { locale, dir } = await createTranslation('common');
  return (
    <html lang={locale} dir={dir}>
      <body className="flex min-h-dvh flex-col">
        <LocaleProvider>
          <SiteHeader />
          <main id="content" className="shell grow py-12 sm:py-20">
            {children}
          </main>
          <SiteFooter />
          <Inspector />
        </LocaleProvider>
      </body>
    </html>
  );
}
