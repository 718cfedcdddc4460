import { render } from '@testing-library/react';
import type { ReactNode } from 'react';
import { compile } from './catalog/compile';
import { namespaces } from './catalog/files';
import { bundledCatalog, isServerOnly } from './catalog/load';
import { CatalogsProvider, LocaleContext } from './locale-provider';
import type { Locale } from './settings';
import './translate/instance';

/** For unit tests: renders a client component in a locale, with the site's real catalogs. */
export async function renderInLocale(locale: Locale, ui: ReactNode) {
  const entries = await Promise.all(
    namespaces
      .filter((ns) => !isServerOnly(ns))
      .map(async (ns) => [ns, compile(await bundledCatalog(locale, ns), locale, ns)]),
  );
  const [state, catalogs] = [{ locale }, Object.fromEntries(entries)];
  const wrapper = ({ children }: { children: ReactNode }) => (
    <LocaleContext value={state}>
      <CatalogsProvider catalogs={catalogs}>{children}</CatalogsProvider>
    </LocaleContext>
  );
  return render(ui, { wrapper });
}
