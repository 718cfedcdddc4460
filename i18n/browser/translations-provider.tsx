'use client';

import { use, useMemo, type ReactNode } from 'react';
import { I18nContext } from 'react-i18next';
import { CatalogsContext, useLocale } from '../locale-provider';
import { getInstance } from '../translate/instance';
import type { Catalog } from '../types';

/** The client half of `<Translations>`. A nested one keeps what the outer ones sent. */
export function TranslationsProvider(props: {
  catalogs: Record<string, Catalog>;
  children: ReactNode;
}): ReactNode {
  const [locale, inherited] = [useLocale(), use(CatalogsContext)];
  const [catalogs, reactI18next] = useMemo(() => {
    const all = { ...inherited, ...props.catalogs };
    const context = {
      defaultNS: all.common ? 'common' : Object.keys(props.catalogs)[0],
      // Made only if a component asks for it.
      get i18n() {
        return getInstance(locale, Object.keys(all), Object.values(all));
      },
    };
    return [all, context];
  }, [locale, inherited, props.catalogs]);
  return (
    <CatalogsContext value={catalogs}>
      <I18nContext value={reactI18next}>{props.children}</I18nContext>
    </CatalogsContext>
  );
}
