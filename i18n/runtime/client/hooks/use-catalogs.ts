import { use, useEffect, useState } from 'react';
import type { Catalog } from '../../messages/tree';
import { CatalogsContext, useLocaleState } from '../contexts';
import { loadOnDemand } from '../on-demand';

/** A part that was sent for other modules may lack this one's keys. */
const sentFor = (moduleId: string, catalog?: Catalog): Catalog | undefined =>
  catalog?.modules?.includes(moduleId) === false ? sentFor(moduleId, catalog.outer) : catalog;

/**
 * Each namespace as the page has sent it. A component may also be shown outside its page, as in a toast,
 * and then loads its namespaces before it renders.
 */
export function useCatalogs(namespaces: string[], moduleId = ''): Catalog[] {
  const { locale, revision, live } = useLocaleState();
  const catalogs = use(CatalogsContext);
  const sent = (ns: string) => sentFor(moduleId, catalogs[ns]);
  const [newer, setNewer] = useState<Record<string, Catalog>>({});
  const unsent = namespaces.filter((ns) => !sent(ns)).join();

  useEffect(() => {
    if (!live || !unsent) return;
    for (const ns of unsent.split(',')) {
      loadOnDemand(locale, ns, `live.${revision}`).then(
        (catalog) => setNewer((all) => ({ ...all, [locale + ns + revision]: catalog })),
        () => {}, // The bundled text stays.
      );
    }
  }, [live, locale, revision, unsent]);

  // Every request starts before the first one suspends.
  const found = namespaces.map(
    (ns) => sent(ns) ?? newer[locale + ns + revision] ?? loadOnDemand(locale, ns, revision),
  );
  const ready: Catalog[] = [];
  for (const catalog of found) ready.push('layers' in catalog ? catalog : use(catalog));
  return ready;
}
