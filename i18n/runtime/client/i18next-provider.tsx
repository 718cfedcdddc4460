'use client';

import { use, useMemo, type ReactNode } from 'react';
import { I18nContext } from 'react-i18next';
import { instanceBridge } from '../messages/translate/instance-bridge';
import { DEFAULT_NAMESPACE, type Locale } from '../site/settings';
import type { CatalogsProps } from './contexts';

export interface I18nextProps extends CatalogsProps {
  locale: Locale;
  /** The namespace of a hook that names none. Only `<Translations>` gives one. */
  named?: string;
}

type Inherited = Partial<Pick<I18nextProps, 'catalogs' | 'named'>> | undefined;

/** Gives react-i18next's hook and components an instance, with these catalogs and the outer ones. */
export function I18nextProvider({ catalogs, locale, named, children }: I18nextProps): ReactNode {
  const outer = use(I18nContext) as Inherited;
  const context = useMemo(() => {
    const all = { ...outer?.catalogs };
    const isWhole = (ns: string) => all[ns] && !all[ns].modules;
    for (const [ns, catalog] of Object.entries(catalogs))
      if (!catalog.modules || !isWhole(ns)) all[ns] = catalog;
    const name = named ?? outer?.named;
    return {
      catalogs: all,
      named: name,
      defaultNS: name && !isWhole(DEFAULT_NAMESPACE) ? name : DEFAULT_NAMESPACE,
      get i18n() {
        return instanceBridge.getInstance!(locale, Object.keys(all), Object.values(all));
      },
    };
  }, [outer, catalogs, locale, named]);
  return <I18nContext value={context}>{children}</I18nContext>;
}
