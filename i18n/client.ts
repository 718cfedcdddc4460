'use client';

import { use, useEffect, useMemo, useState } from 'react';
import { getInstance } from './translate/instance';
import { CatalogsContext, useLocaleState } from './locale-provider';
import { loadOnDemand } from './browser/on-demand';
import { selects } from './catalog/selectors';
import { createTranslator } from './translate/create-t';
import type { AnyTransProps } from './translate/trans';
import type { Catalog, ClientNamespaces, KeyPrefix, Translator } from './types';
import { useServerFormatting } from './browser/use-server-formatting';

/** Each namespace as the page sent it, or else loaded on demand. */
function useCatalogs(namespaces: string[], needsWhole: boolean): Catalog[] {
  const { locale, revision, live } = useLocaleState();
  const catalogs = use(CatalogsContext);
  const sent = (ns: string) => (needsWhole && catalogs[ns]?.only ? undefined : catalogs[ns]);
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

function useTranslator(names: string, keyPrefix?: string) {
  const namespaces = names.split(',');
  const [hasMissed, setHasMissed] = useState(false);
  const catalogs = useCatalogs(namespaces, hasMissed);
  const instance = getInstance(useLocaleState().locale, namespaces, catalogs);
  const intercept = useServerFormatting();
  const { only } = catalogs[0]!;

  return useMemo(() => {
    /** A component may be shown outside its page, as in a toast, where its keys did not come along. */
    function isOnItsWay(key: string): boolean {
      const isMissed = only && !key.includes(':') && !only.some((it) => selects(it, key));
      if (isMissed) queueMicrotask(() => setHasMissed(true));
      return Boolean(isMissed);
    }
    return createTranslator(instance, intercept, keyPrefix, isOnItsWay);
  }, [instance, intercept, keyPrefix, only]);
}

/** One component type for all languages, so that a switch remounts nothing inside its tags. */
const transFor = (names: string, keyPrefix?: string) =>
  function Trans(props: AnyTransProps) {
    return useTranslator(names, keyPrefix).Trans(props);
  };

/** Translates in a client component. With no namespace, from `common`. */
export function useTranslation<P extends KeyPrefix<'common'> | undefined = undefined>(
  ns?: undefined,
  options?: { keyPrefix?: P },
): Translator<'common', P>;
export function useTranslation<
  const N extends ClientNamespaces,
  P extends KeyPrefix<N> | undefined = undefined,
>(ns: N, options?: { keyPrefix?: P }): Translator<N, P>;
export function useTranslation(
  ns?: ClientNamespaces,
  { keyPrefix }: { keyPrefix?: string } = {},
): unknown {
  const names = String(ns ?? 'common');
  const translator = useTranslator(names, keyPrefix);
  const Trans = useMemo(() => transFor(names, keyPrefix), [names, keyPrefix]);
  return { ...translator, Trans };
}
