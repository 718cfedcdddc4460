import 'server-only';
import type { ReactNode } from 'react';
import { TranslationsProvider } from './browser/translations-provider';
import { compileForBrowser } from './catalog/compile';
import { getCatalog, getLocale } from './server';
import type { ClientNamespaces } from './types';

export { getLocaleState } from './layout';

/**
 * Sends namespaces along with the page, which saves client components a request for each. Below it,
 * components written for react-i18next work too.
 */
export async function Translations({
  ns,
  children,
}: {
  ns: ClientNamespaces;
  children: ReactNode;
}): Promise<ReactNode> {
  const locale = await getLocale();
  const entries = await Promise.all(
    [ns]
      .flat()
      .map(async (name) => [name, compileForBrowser(await getCatalog(name), locale, name)]),
  );
  return (
    <TranslationsProvider catalogs={Object.fromEntries(entries)}>{children}</TranslationsProvider>
  );
}
