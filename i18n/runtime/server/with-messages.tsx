import 'server-only';
import type { ComponentType, ReactNode } from 'react';
import { CatalogsProvider } from '../client/contexts';
import type { I18nextProps } from '../client/i18next-provider';
import type { Order } from '../messages/compile/for-browser';
import { getLocale } from './locale';
import { partsFor } from './parts';

/**
 * The plugin puts this around each page and layout whose client components translate. It gives
 * `ForI18next` only to one that has a component of react-i18next's.
 */
export function withMessages<Props extends object>(
  Route: ComponentType<Props>,
  orders: Record<string, Order>,
  ForI18next?: ComponentType<I18nextProps>,
) {
  return async function WithMessages(props: Props): Promise<ReactNode> {
    const locale = await getLocale();
    const catalogs = await partsFor(locale, orders);
    const page = <Route {...props} />;
    return (
      <CatalogsProvider catalogs={catalogs}>
        {ForI18next ? <ForI18next {...{ locale, catalogs }}>{page}</ForI18next> : page}
      </CatalogsProvider>
    );
  };
}
