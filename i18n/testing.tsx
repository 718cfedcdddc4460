import { render } from '@testing-library/react';
import type { ReactNode } from 'react';
import { compile } from './catalog/compile';
import { namespaces } from './catalog/files';
import { bundledCatalog, isServerOnly } from './catalog/load';
import { CatalogsProvider, LocaleContext } from './locale-provider';
import { StandInRouter, type Router } from './next-internals/router-contexts';
import type { Locale } from './settings';
import './translate/instance';
import { splitLocale } from './urls';

interface Options {
  /** The address that the component is shown at, such as `/shop?page=2` or `/sv/butik`. */
  path?: string;
  /** Any methods of the router that the test wants to watch, such as `push`. */
  router?: Partial<Router>;
}

/** For unit tests: renders a client component in a locale, with the site's real catalogs. */
export async function renderInLocale(
  locale: Locale,
  ui: ReactNode,
  { path = '/', router }: Options = {},
) {
  const entries = await Promise.all(
    namespaces
      .filter((ns) => !isServerOnly(ns))
      .map(async (ns) => [ns, compile(await bundledCatalog(locale, ns), locale, ns)]),
  );
  const [state, catalogs] = [
    { locale, urlLocale: splitLocale(path).locale },
    Object.fromEntries(entries),
  ];
  const wrapper = ({ children }: { children: ReactNode }) => (
    <StandInRouter url={path} router={router}>
      <LocaleContext value={state}>
        <CatalogsProvider catalogs={catalogs}>{children}</CatalogsProvider>
      </LocaleContext>
    </StandInRouter>
  );
  return render(ui, { wrapper });
}
