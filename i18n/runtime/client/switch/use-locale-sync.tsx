import { usePathname } from 'next/navigation';
import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import type { LocaleState } from '../../site/types';
import { watchFields } from '../drafts/load';
import { startSwitch } from './load-switch';
import { isPending } from './state';
import { isOutdated, page } from './page';
import { follow, hearOtherTab, otherTabs, tab } from './store';
import { useReport } from './use-report';

const PRERENDERED = process.env.I18N_PRERENDERED === '1';
// `usePathname` would stop Next from prerendering a route with unknown params.
const useAddress = PRERENDERED ? () => '' : usePathname;

/** Next renews a 404 by loading it again, which would never end if the server cannot see the cookie. */
function isLoadedByItself(): boolean {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return load?.responseStatus !== 200 && document.referrer === location.href;
}

/**
 * A new root layout wipes the attributes of `<html>`, and a library such as next-themes puts its own
 * back in an effect. An update from here has React run the effects before the browser paints.
 */
function useEffectsBeforePaint(): void {
  const [, renderAgain] = useState({});
  // eslint-disable-next-line react-hooks/set-state-in-effect -- the second render is the point
  useLayoutEffect(() => void (page.state && renderAgain({})), []);
}

const useOnRemount = PRERENDERED ? useEffectsBeforePaint : () => {};

export function useLocaleSync(state: LocaleState): ReactNode {
  useOnRemount();
  const probe = useReport(state);
  const address = useAddress();
  useEffect(() => {
    if (state.asked && state.asked.at > tab.askedAt) {
      tab.askedAt = state.asked.at;
      startSwitch(state.asked.choice);
    }
    // Not at once: a refresh in the middle of hydration would leave the old title in the page.
    const isNeeded = isOutdated() && !isPending(tab.state) && !isLoadedByItself();
    if (isNeeded) page.whenShown(() => setTimeout(follow));
    // A new state too may be outdated, if the cookie changed while it was on its way.
  }, [address, state]);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    otherTabs().addEventListener('message', hearOtherTab, { signal });
    for (const type of ['focus', 'visibilitychange']) addEventListener(type, follow, { signal });
    addEventListener('pageshow', ({ persisted }) => persisted && follow(), { signal });
    watchFields(signal);
    return () => listening.abort();
  }, []);
  return probe;
}
