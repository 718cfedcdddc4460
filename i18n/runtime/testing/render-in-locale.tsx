import { render, type queries, type RenderResult } from '@testing-library/react';
import type { ReactNode } from 'react';
import { compile } from '../messages/compile/catalog';
import { namespaces } from '../messages/files';
import { isServerOnly, layersOf } from '../messages/load';
import { I18nextProvider } from '../client/i18next-provider';
import { CatalogsProvider, LocaleContext } from '../client/contexts';
import { TestRouter, type Router } from '../next-internals/router-contexts';
import type { Locale } from '../site/settings';
import '../messages/translate/instance';
import { splitLocale } from '../site/urls';

interface Options {
  /** The address that the component is shown at, such as `/shop?page=2` or `/sv/butik`. */
  path?: string;
  /** Any methods of the router that the test wants to watch, such as `push`. */
  router?: Partial<Router>;
}

async function catalogOf(locale: Locale, ns: string) {
  const layers = await layersOf(locale, ns);
  // Not a hash of Node's, since a story runs in the browser.
  return compile({ layers, version: JSON.stringify(layers) }, locale, ns);
}

/** For a story, or a `render` of your own: all that a client component needs around it, in a locale. */
export async function wrapperFor(
  locale: Locale,
  { path = '/', router }: Options = {},
): Promise<(props: { children: ReactNode }) => ReactNode> {
  const entries = await Promise.all(
    namespaces
      .filter((ns) => !isServerOnly(ns))
      .map(async (ns) => [ns, await catalogOf(locale, ns)]),
  );
  const [state, catalogs] = [
    { locale, urlLocale: splitLocale(path).locale },
    Object.fromEntries(entries),
  ];
  return function InLocale({ children }) {
    return (
      <TestRouter url={path} router={router}>
        <LocaleContext value={state}>
          <CatalogsProvider catalogs={catalogs}>
            <I18nextProvider locale={locale} catalogs={catalogs}>
              {children}
            </I18nextProvider>
          </CatalogsProvider>
        </LocaleContext>
      </TestRouter>
    );
  };
}

/** For unit tests: renders a client component in a locale, with the site's real catalogs. */
export async function renderInLocale(
  locale: Locale,
  ui: ReactNode,
  options?: Options,
): Promise<RenderResult> {
  return render<typeof queries>(ui, { wrapper: await wrapperFor(locale, options) });
}
