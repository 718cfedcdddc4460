import { loadDraftsIfNeeded } from '../drafts/load';
import { GIVE_UP_MS, setState, tab, type Choice } from '../tab';

// Every page has this. The rest of the switch loads when the visitor reaches for the switcher.

export const loadSwitch = () => import('./switch-locale');

/** So that a choice need not wait for the code, nor for a prerendered page. */
export function getReady(): void {
  void loadDraftsIfNeeded();
  loadSwitch().then(
    (it) => it.prefetch(),
    () => {}, // The choice itself will try again, and say so.
  );
}

export function startSwitch(choice: Choice): void {
  if (tab.code) return tab.code.choose(choice);
  const loading = { phase: 'loading', choice, tries: 0 } as const;
  function fail() {
    tab.endedAt = location.href;
    if (tab.state === loading) setState({ ...loading, phase: 'failed' });
  }
  setState(loading);
  setTimeout(fail, GIVE_UP_MS);
  loadSwitch().then((it) => tab.state === loading && it.choose(choice), fail);
}
