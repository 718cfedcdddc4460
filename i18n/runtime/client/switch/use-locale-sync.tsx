import { usePathname, useRouter } from 'next/navigation';
import { Activity, useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import type { LocaleState } from '../../site/types';
import { watchFields } from '../drafts/load';
import { startSwitch } from './load-switch';
import { isUnderWay } from './state';
import { isOutdated, page } from './page';
import { parkHiddenIds } from './park-hidden-ids';
import { follow, hearOtherTab, otherTabs, tab } from './store';

const PRERENDERED = process.env.I18N_PRERENDERED === '1';
// `usePathname` would stop Next from prerendering a route with unknown params.
const useAddress = PRERENDERED ? () => '' : usePathname;

let onShown: (() => void) | undefined;

function Probe({ callback }: { callback(): void }): null {
  callback();
  return null;
}

/** Tells the switch what the page shows. Gives an element for the provider to render. */
function useReport(state: LocaleState): ReactNode {
  const router = useRouter();
  const [probe, setProbe] = useState<{ callback(): void }>();
  useLayoutEffect(() => {
    // Next keeps what it has prefetched by route, so the old language's links have left their titles.
    const hasMoved = !PRERENDERED && page.state && page.state.urlLocale !== state.urlLocale;
    if (hasMoved && !isUnderWay(tab.state)) router.refresh();
    page.state = state;
    page.router = router;
    page.whenShown = (callback) => {
      if (PRERENDERED) onShown = callback;
      setProbe({ callback });
    };
  }, [state, router]);

  // Under app/[locale]/, another language makes the provider anew.
  useEffect(() => {
    if (!PRERENDERED) return;
    parkHiddenIds();
    onShown?.();
  }, []);

  // Next does not tell of a navigation that is under way. But React renders what is hidden only when
  // it has nothing else to show, not even what is waiting for the server.
  return (
    probe && (
      <Activity mode="hidden">
        <Probe {...probe} />
      </Activity>
    )
  );
}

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
    const isNeeded = isOutdated() && !isUnderWay(tab.state) && !isLoadedByItself();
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
