import { render } from '@testing-library/react';
import type { ReactNode } from 'react';
import { bundledCatalog, namespaces } from './catalog/load';
import { CatalogsContext, LocaleContext } from './locale-provider';
import type { Locale } from './settings';

/** For unit tests: renders a client component in a locale, with the site's real catalogs. */
export async function renderInLocale(locale: Locale, ui: ReactNode) {
  const entries = await Promise.all(
    namespaces.map(async (ns) => [ns, await bundledCatalog(locale, ns)]),
  );
  const [state, catalogs] = [{ locale }, Object.fromEntries(entries)];
  const wrapper = ({ children }: { children: ReactNode }) => (
    <LocaleContext value={state}>
      <CatalogsContext value={catalogs}>{children}</CatalogsContext>
    </LocaleContext>
  );
  return render(ui, { wrapper });
}
