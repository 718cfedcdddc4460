'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import { I18nContext } from 'react-i18next';
import type { Locale } from '../site/settings';
import { instanceBridge } from '../messages/translate/instance-bridge';
import type { Catalog } from '../messages/types';
import type { LocaleState } from '../site/types';

// This module loads with every page. It must not import i18next, even through another module.

/** Holds what `useLocaleState` gives. */
export const LocaleContext = createContext<LocaleState | null>(null);
/** Holds the catalogs that the page has sent for i18next, by namespace. */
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

type Catalogs = Record<string, Catalog>;

interface CatalogsProps {
  catalogs: Catalogs;
  /** Given by a page that sends its own messages, which may stand outside the `LocaleProvider`. */
  locale?: Locale;
  children: ReactNode;
}

const isWhole = (catalog?: Catalog) => catalog && !catalog.only;

/** The client half of `<Translations>`. A nested one keeps what the outer ones sent. */
export function CatalogsProvider({ catalogs, locale: given, children }: CatalogsProps): ReactNode {
  const locale = given ?? use(LocaleContext)!.locale;
  const inherited = use(CatalogsContext);
  const outerDefault = (use(I18nContext) as { defaultNS?: string } | undefined)?.defaultNS;

  const [all, forReactI18next] = useMemo(() => {
    const all = { ...inherited };
    for (const [ns, catalog] of Object.entries(catalogs))
      if (isWhole(catalog) || !isWhole(all[ns])) all[ns] = catalog;
    // Only `<Translations>` names the namespace of a hook that names none.
    const named = given ? outerDefault !== 'error' && outerDefault : Object.keys(catalogs)[0];
    const context = {
      defaultNS: isWhole(all.common) || !named ? 'common' : named,
      get i18n() {
        return instanceBridge.getInstance!(locale, Object.keys(all), Object.values(all));
      },
    };
    return [all, context];
  }, [locale, given, inherited, catalogs, outerDefault]);

  return (
    <CatalogsContext value={all}>
      <I18nContext value={forReactI18next}>{children}</I18nContext>
    </CatalogsContext>
  );
}
