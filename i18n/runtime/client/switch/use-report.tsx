import { useRouter } from 'next/navigation';
import { Activity, useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import type { LocaleState } from '../../site/types';
import { isPending } from './state';
import { page } from './page';
import { parkHiddenIds } from './park-hidden-ids';
import { tab } from './store';

const PRERENDERED = process.env.I18N_PRERENDERED === '1';

let onShown: (() => void) | undefined;

function Probe({ callback }: { callback(): void }): null {
  callback();
  return null;
}

/** Tells the switch what the page shows. Gives an element for the provider to render. */
export function useReport(state: LocaleState): ReactNode {
  const router = useRouter();
  const [probe, setProbe] = useState<{ callback(): void }>();
  useLayoutEffect(() => {
    // Next keeps what it has prefetched by route, so the old language's links have left their titles.
    const hasMoved = !PRERENDERED && page.state && page.state.urlLocale !== state.urlLocale;
    if (hasMoved && !isPending(tab.state)) router.refresh();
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

  // Next does not tell of a navigation that is pending. But React renders what is hidden only when
  // it has nothing else to show, not even what is waiting for the server.
  return (
    probe && (
      <Activity mode="hidden">
        <Probe {...probe} />
      </Activity>
    )
  );
}
