'use client';

import { use, useEffect, useMemo, useState } from 'react';
import { getInstance } from './translate/instance';
import { CatalogsContext, useLocaleState } from './locale-provider';
import { loadOnDemand } from './browser/on-demand';
import { createTranslator, type AnyTransProps } from './translate/create-t';
import type { Catalog, Namespaces, Translator } from './types';
import { useServerWording } from './browser/use-server-wording';

/** Each namespace as `<Translations>` sent it, or else loaded on demand. */
function useCatalogs(namespaces: string[]): Catalog[] {
  const { locale, revision, live } = useLocaleState();
  const sent = use(CatalogsContext);
  const [newer, setNewer] = useState<Record<string, Catalog>>({});
  const unsent = namespaces.filter((ns) => !sent[ns]).join();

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
    (ns) => sent[ns] ?? newer[locale + ns + revision] ?? loadOnDemand(locale, ns, revision),
  );
  const catalogs: Catalog[] = [];
  for (const catalog of found) catalogs.push('layers' in catalog ? catalog : use(catalog));
  return catalogs;
}

function useTranslator(names: string) {
  const namespaces = names.split(',');
  const instance = getInstance(useLocaleState().locale, namespaces, useCatalogs(namespaces));
  const wording = useServerWording();
  return useMemo(() => createTranslator(instance, wording), [instance, wording]);
}

/** One component type for all languages, so that a switch remounts nothing inside its tags. */
const transFor = (names: string) =>
  function Trans(props: AnyTransProps) {
    return useTranslator(names).Trans(props);
  };

/** Translates in a client component. */
export function useTranslation<const N extends Namespaces>(ns: N): Translator<N> {
  const names = String(ns);
  const translator = useTranslator(names);
  const Trans = useMemo(() => transFor(names), [names]);
  return { ...translator, Trans } as unknown as Translator<N>;
}
