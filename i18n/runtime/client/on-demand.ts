import type { Locale } from '../site/settings';
import type { Catalog } from '../messages/tree';
import { BASE_PATH } from '../site/urls';

/** With a revision: the bundled catalog, as the server rendered it. With `live`: the newest. */
export async function fetchCatalog(locale: Locale, ns: string, revision: string): Promise<Catalog> {
  const response = await fetch(`${BASE_PATH}/api/locales/${locale}/${ns}?revision=${revision}`);
  if (!response.ok) throw new Error(`Could not load ${locale}/${ns}.json: ${response.status}`);
  return response.json();
}

async function load(locale: Locale, ns: string, revision: string): Promise<Catalog> {
  // The bundler drops this branch for the browser, and with it the list of every catalog file.
  if (typeof window === 'undefined') {
    let catalog = await (await import('../messages/load')).bundledCatalog(locale, ns);
    if (process.env.I18N_REVIEW === '1')
      catalog = (await import('../review/view')).applyView(catalog, ns, revision);
    return (await import('../messages/compile/for-browser')).partOnDemand(catalog, locale, ns);
  }
  return fetchCatalog(locale, ns, revision);
}

const loads = new Map<string, Promise<Catalog>>();

/** A bundled catalog. The promise is the same one each time, as React's `use` needs. */
export function loadOnDemand(locale: Locale, ns: string, revision = ''): Promise<Catalog> {
  const key = `${locale}/${ns}/${revision}`;
  if (!loads.has(key)) {
    const loading = load(locale, ns, revision);
    loads.set(key, loading);
    // Kept just long enough for React to show the failure; "try again" then asks anew.
    loading.catch(() => setTimeout(() => loads.delete(key), 500));
  }
  return loads.get(key)!;
}
