'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import type { Locale } from './settings';
import type { Catalog, LocaleState } from './types';
import { useLocaleSync } from './browser/use-locale-sync';

// This module loads with every page. It must not import i18next, even through another module.

export type { LocaleState };

export const LocaleContext = createContext<LocaleState | null>(null);
export const CatalogsContext = createContext<Record<string, Catalog>>({});

export function LocaleProvider({ children, ...given }: LocaleState & { children: ReactNode }) {
  // The same object for the same values, so that a refresh renders no consumer again.
  const values = JSON.stringify(given);
  const state = useMemo((): LocaleState => JSON.parse(values), [values]);
  useLocaleSync(state);
  return <LocaleContext value={state}>{children}</LocaleContext>;
}

export function useLocaleState(): LocaleState {
  const state = use(LocaleContext);
  if (!state) throw new Error('No locale here. Put this component inside <LocaleProvider>.');
  return state;
}

export function useLocale(): Locale {
  return useLocaleState().locale;
}

/** Gives client components catalogs, with no i18next. `<Translations>` is the way for a page. */
export function CatalogsProvider(props: {
  catalogs: Record<string, Catalog>;
  children: ReactNode;
}): ReactNode {
  const inherited = use(CatalogsContext);
  const catalogs = useMemo(
    () => ({ ...inherited, ...props.catalogs }),
    [inherited, props.catalogs],
  );
  return <CatalogsContext value={catalogs}>{props.children}</CatalogsContext>;
}
