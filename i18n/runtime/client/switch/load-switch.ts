import { loadDraftsIfNeeded } from '../drafts/load';
import type { Choice } from './page';
import { GIVE_UP_MS, setState, tab } from './store';

let loaded: typeof import('./switch-locale') | undefined;

const load = async () => (loaded = await import('./switch-locale'));

/** When the visitor reaches for the switcher, so that a choice need not wait for the code. */
export function getReady(): void {
  void loadDraftsIfNeeded();
  load().then(
    (it) => process.env.I18N_PRERENDERED === '1' && it.prefetchLanguages(),
    () => {}, // The choice itself will try again, and say so.
  );
}

export function startSwitch(choice: Choice): void {
  if (loaded) return loaded.choose(choice);
  const loading = { phase: 'loading', choice, tries: 0 } as const;
  function fail() {
    tab.endedAt = location.href;
    if (tab.state === loading) setState({ ...loading, phase: 'failed' });
  }
  setState(loading);
  setTimeout(fail, GIVE_UP_MS);
  load().then((it) => tab.state === loading && it.choose(choice), fail);
}
