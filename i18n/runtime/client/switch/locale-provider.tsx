'use client';

import { useMemo, type ReactNode } from 'react';
import type { LocaleState } from '../../site/types';
import { useLocaleSync } from './use-locale-sync';
import { LocaleContext } from '../contexts';

// From here it comes with the layout's scripts, and costs a page no file of its own.
export { SameLanguage } from './same-language';

export type ProviderProps = Partial<LocaleState> & { children: ReactNode };

/**
 * Tells client components the locale, and keeps the page in step with other tabs. It needs no props in
 * the root layout. A client component must give it those of `getLocaleState`.
 */
export function LocaleProvider({ children, ...given }: ProviderProps): ReactNode {
  if (!given.locale) throw new Error('Put <LocaleProvider> in a server component.');
  // The same object for the same values, so that a refresh renders no consumer again.
  const values = JSON.stringify(given);
  const state = useMemo((): LocaleState => JSON.parse(values), [values]);
  const probe = useLocaleSync(state);
  return (
    <LocaleContext value={state}>
      {children}
      {probe}
    </LocaleContext>
  );
}
