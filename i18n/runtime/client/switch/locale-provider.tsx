'use client';

import { usePathname, useRouter } from 'next/navigation';
import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import type { LocaleState } from '../../site/types';
import { LocaleContext } from '../contexts';
import { watchFields } from '../drafts/load';
import { isPending, tab } from '../tab';
import { isOutdated, startFollowing } from './follow';
import { loadSwitch, startSwitch } from './load-switch';
import { parkHiddenIds } from './park-hidden-ids';

// From here it comes with the layout's scripts, and costs a page no file of its own.
export { SameLanguage } from './same-language';

export type ProviderProps = Partial<LocaleState> & { children: ReactNode };

// `usePathname` would stop Next from prerendering a route with unknown params.
const useAddress = process.env.I18N_PRERENDERED === '1' ? () => '' : usePathname;

/** Tells the tab what the page shows. Gives an element for the provider to render. */
function useTab(page: LocaleState): ReactNode {
  const router = useRouter();
  const address = useAddress();
  const [probe, showProbe] = useState<ReactNode>();

  useLayoutEffect(() => {
    const before = tab.page;
    Object.assign(tab, { page, router, showProbe });
    if (!before) {
      startFollowing();
      watchFields();
    } else if (process.env.I18N_PRERENDERED === '1') {
      // A new root layout wipes the attributes of `<html>`, and a library such as next-themes puts its
      // own back in an effect. An update from here has React run the effects before the browser paints.
      // eslint-disable-next-line react-hooks/set-state-in-effect -- the second render is the point
      if (before.locale !== page.locale) showProbe(<></>);
    } else if (before.urlLocale !== page.urlLocale && !isPending()) {
      // Next keeps what it has prefetched by route, so the old language's links have left their titles.
      router.refresh();
    }
    tab.code?.onCommit();
  }, [page, router, address]);

  useEffect(() => {
    if (process.env.I18N_HIDDEN_TREES === '1') parkHiddenIds();
    if (page.asked && page.asked.at > tab.askedAt) {
      tab.askedAt = page.asked.at;
      startSwitch(page.asked.choice);
    }
    // A new page too may be outdated, if the cookie changed while it was on its way.
    if (isOutdated() && !isPending()) void loadSwitch().then((it) => it.followAtRest());
  }, [page, address]);

  return probe;
}

/**
 * Tells client components the locale, and keeps the page in step with other tabs. It needs no props in
 * the root layout. A client component must give it those of `getLocaleState`.
 */
export function LocaleProvider({ children, ...given }: ProviderProps): ReactNode {
  if (!given.locale) throw new Error('Put <LocaleProvider> in a server component.');
  // The same object for the same values, so that a refresh renders no consumer again.
  const values = JSON.stringify(given);
  const page = useMemo((): LocaleState => JSON.parse(values), [values]);
  const probe = useTab(page);
  return (
    <LocaleContext value={page}>
      {children}
      {probe}
    </LocaleContext>
  );
}
