'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import type { Locale } from '../site/settings';
import type { Catalog } from '../messages/tree';
import type { LocaleState } from '../site/types';

// This module loads with every page. It must not import i18next, even through another module.

/** Holds what `useLocaleState` gives. */
export const LocaleContext = createContext<LocaleState | null>(null);
/** Holds the catalogs that the page has sent, by namespace. */
export const CatalogsContext = createContext<Record<string, Catalog>>({});

/** All that the server decided for this page. */
export function useLocaleState(): LocaleState {
  const state = use(LocaleContext);
  if (!state) throw new Error('No locale here. Put this component inside <LocaleProvider>.');
  return state;
}

/** The page's locale. It brings no translation code to the browser. */
export function useLocale(): Locale {
  return useLocaleState().locale;
}

export interface CatalogsProps {
  catalogs: Record<string, Catalog>;
  children: ReactNode;
}

/** A nested one keeps what the outer ones have sent. */
export function CatalogsProvider({ catalogs, children }: CatalogsProps): ReactNode {
  const inherited = use(CatalogsContext);
  const all = useMemo(() => {
    const all = { ...inherited };
    for (const ns in catalogs) all[ns] = { ...catalogs[ns]!, outer: inherited[ns] };
    return all;
  }, [inherited, catalogs]);
  return <CatalogsContext value={all}>{children}</CatalogsContext>;
}
