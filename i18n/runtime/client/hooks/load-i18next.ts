import { loadOnDemand } from '../on-demand';
import type { Locale } from '../../site/settings';
import { getInstance } from '../../messages/translate/instance';

/** i18next's `t` over whole namespaces. Only a component that the page has failed asks for it. */
export async function loadWhole(locale: Locale, namespaces: string[], revision?: string) {
  const catalogs = await Promise.all(namespaces.map((ns) => loadOnDemand(locale, ns, revision)));
  const instance = getInstance(locale, namespaces, catalogs);
  return (keys: string[], values: Record<string, unknown>): string =>
    instance.t(keys, { ...values });
}
