'use client';

import { use, useEffect, useMemo, useState, type ReactNode } from 'react';
import { getInstance } from '../../messages/translate/instance';
import { CatalogsContext, useLocaleState } from '../contexts';
import { loadOnDemand } from '../on-demand';
import { createTranslator } from '../../messages/translate/create-t';
import type { AnyTransProps } from '../../messages/translate/trans';
import type { Catalog, ClientNamespace, ClientNamespaces, Key } from '../../messages/types';
import type { KeyPrefix, MessageProps, Translator } from '../../messages/types';
import type { HookOptions } from './plain';
import { useServerFormatting } from '../use-server-formatting';

/** Each namespace as the page sent it, or else loaded on demand. */
function useCatalogs(namespaces: string[], moduleId = ''): Catalog[] {
  const { locale, revision, live } = useLocaleState();
  const catalogs = use(CatalogsContext);
  // A part that the page has sent for other modules may lack this one's keys.
  const sent = (ns: string) =>
    catalogs[ns]?.only?.includes(moduleId) === false ? undefined : catalogs[ns];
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

function useTranslator(names: string, { keyPrefix, moduleId }: HookOptions) {
  const namespaces = names.split(',');
  const catalogs = useCatalogs(namespaces, moduleId);
  const instance = getInstance(useLocaleState().locale, namespaces, catalogs);
  const intercept = useServerFormatting();
  return useMemo(
    () => createTranslator(instance, intercept, keyPrefix),
    [instance, intercept, keyPrefix],
  );
}

/** `Trans` for JSX that can call no hook: in a class, in a helper, or in a list of table columns. */
export function Message<N extends ClientNamespace, K extends Key<N>>(
  props: MessageProps<N, K>,
): ReactNode;
export function Message({ ns, moduleId, ...props }: { ns: string; moduleId?: string }): ReactNode {
  return useTranslator(ns, { moduleId }).Trans(props);
}

/** One component type for all languages, so that a switch remounts nothing inside its tags. */
const transFor = (names: string, options: HookOptions) =>
  function Trans(props: AnyTransProps) {
    return useTranslator(names, options).Trans(props);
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
export function useTranslation(ns?: ClientNamespaces, options: HookOptions = {}): unknown {
  const [names, { keyPrefix, moduleId }] = [String(ns ?? 'common'), options];
  const Trans = useMemo(
    () => transFor(names, { keyPrefix, moduleId }),
    [names, keyPrefix, moduleId],
  );
  return { ...useTranslator(names, options), Trans };
}
