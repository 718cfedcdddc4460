import 'server-only';
import type { ReactNode } from 'react';
import { CatalogsProvider } from '../client/contexts';
import { I18nextProvider } from '../client/i18next-provider';
import { refuseServerOnly } from '../messages/load';
import type { ClientNamespaces } from '../messages/types';
import { getLocale } from './locale';
import { partsFor } from './parts';

const WHOLE = { keys: ['*'], forI18next: true };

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
  const namespaces: string[] = [ns].flat();
  namespaces.forEach(refuseServerOnly);
  const locale = await getLocale();
  const catalogs = await partsFor(locale, Object.fromEntries(namespaces.map((it) => [it, WHOLE])));
  return (
    <CatalogsProvider catalogs={catalogs}>
      <I18nextProvider locale={locale} catalogs={catalogs} named={namespaces[0]}>
        {children}
      </I18nextProvider>
    </CatalogsProvider>
  );
}
