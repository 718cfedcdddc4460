import { useEffect, useState } from 'react';
import '@/app/globals.css';
import { loadErrorPage } from '@/i18n/runtime/entries/error-page';
import { dirOf, type Locale } from '@/i18n/settings';
import type { Catalog } from '@/i18n/types';
import { BASE_PATH } from '@/i18n/urls';
import { errorText, ErrorMessage } from './error-message';

/** The page for when the root layout has failed, and so cannot tell us the language. */
export default function ErrorDocument({ retry }: { retry: () => void }) {
  const [page, setPage] = useState<{ locale: Locale; catalog?: Catalog }>();

  useEffect(() => void loadErrorPage().then(setPage), []);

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
