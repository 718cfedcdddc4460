'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import { I18nContext } from 'react-i18next';
import type { Locale } from './settings';
import { instanceBridge } from './translate/instance-bridge';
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

/** The client half of `<Translations>`. A nested one keeps what the outer ones sent. */
export function CatalogsProvider(props: {
  catalogs: Record<string, Catalog>;
  children: ReactNode;
}): ReactNode {
  const [locale, inherited] = [useLocale(), use(CatalogsContext)];
  const [catalogs, forReactI18next] = useMemo(() => {
    const all = { ...inherited, ...props.catalogs };
    const context = {
      defaultNS: all.common ? 'common' : Object.keys(props.catalogs)[0],
      get i18n() {
        return instanceBridge.getInstance!(locale, Object.keys(all), Object.values(all));
      },
    };
    return [all, context];
  }, [locale, inherited, props.catalogs]);
  return (
    <CatalogsContext value={catalogs}>
      <I18nContext value={forReactI18next}>{props.children}</I18nContext>
    </CatalogsContext>
  );
}
