import { useEffect, useState } from 'react';
import '@/app/globals.css';
import { cookieLocale } from '@/i18n/browser/cookie';
import { negotiate } from '@/i18n/routing/negotiate';
import { fetchCatalog } from '@/i18n/browser/on-demand';
import { dirOf, FALLBACK_LOCALE, publishedLocales, type Locale } from '@/i18n/settings';
import type { Catalog } from '@/i18n/types';
import { BASE_PATH, localeInAddressBar } from '@/i18n/urls';
import { errorText, ErrorMessage } from './error-message';

/** The page for when the root layout has failed, and so cannot tell us the language. */
export default function ErrorDocument({ retry }: { retry: () => void }) {
  const [page, setPage] = useState<{ locale: Locale; catalog?: Catalog }>();

  useEffect(() => {
    const locale =
      localeInAddressBar() ??
      cookieLocale() ??
      negotiate(navigator.languages.join(), publishedLocales) ??
      FALLBACK_LOCALE;
    fetchCatalog(locale, 'error', 'live').then(
      (catalog) => setPage({ locale, catalog }),
      () => setPage({ locale }),
    );
  }, []);

  return (
    <html lang={page?.locale} dir={page && dirOf(page.locale)}>
      <body>
        <link rel="icon" href={`${BASE_PATH}/icon.svg`} />
        {page && (
          <main className="shell py-20">
            <title>{errorText(page.catalog, 'title')}</title>
            <ErrorMessage catalog={page.catalog} retry={retry} />
          </main>
        )}
      </body>
    </html>
  );
}
