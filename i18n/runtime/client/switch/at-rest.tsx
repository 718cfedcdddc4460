import { Activity } from 'react';
import { tab } from '../tab';

// A switch must not overtake a link, a refresh or a form that is pending. Next tells only of links, and
// only from 16.3 on. But React renders what is hidden when it has nothing else to show, not even what is
// waiting for the server.

/** A link or a form that hangs must not hold a switch up for longer. */
const LONGEST_WAIT_MS = 7000;

function Probe({ onRender }: { onRender(): void }): null {
  onRender();
  return null;
}

/** Also for a provider that has been mounted anew, while something waited. */
export function probe(): void {
  if (!tab.onRest) return;
  tab.showProbe(
    <Activity mode="hidden">
      <Probe onRender={tab.onRest} />
    </Activity>,
  );
}

/** Waits until React has shown all that is pending. */
export function atRest(): Promise<void> {
  const earlier = tab.onRest;
  return new Promise((resolve) => {
    function onRest() {
      if (tab.onRest === onRest) tab.onRest = undefined;
      earlier?.();
      resolve();
    }
    tab.onRest = onRest;
    probe();
    setTimeout(onRest, LONGEST_WAIT_MS);
  });
}
