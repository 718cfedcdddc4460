import { isOutdated, page, type Choice } from './page';
import { isPending, type SwitchState } from './state';

// What every page knows of the switch. The rest, switch-locale.ts, loads when the visitor reaches for it.

export const GIVE_UP_MS = 14_000;

export const tab = {
  state: { phase: 'idle', tries: 0 } as SwitchState<Choice>,
  /** The address at which the last switch ended. */
  endedAt: '',
  /** What the cookie must hold: the last choice in any tab. A late answer may overwrite it. */
  lastChoice: null as Choice,
  /** What it goes back to, if the switch fails. */
  choiceBefore: null as Choice,
  /** When an action last asked for a switch. */
  askedAt: 0,
};

const listeners = new Set<() => void>();

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function setState(state: SwitchState<Choice>): void {
  tab.state = state;
  for (const listener of listeners) listener();
}

/** Renews the page if the cookie or the address has changed under it. */
export function follow(): void {
  if (!isPending(tab.state) && isOutdated()) page.router.refresh();
}

/** An outcome is news only on the page where it came about. */
export function dismissIfMoved(): void {
  const hasEnded = tab.state.phase !== 'idle' && !isPending(tab.state);
  if (hasEnded && location.href !== tab.endedAt) setState({ phase: 'idle', tries: 0 });
}

// One for sending and receiving, so that a tab does not hear itself.
let channel: BroadcastChannel | undefined;
export const otherTabs = () => (channel ??= new BroadcastChannel('locale'));

export function hearOtherTab({ data }: MessageEvent<{ choice: Choice; isOver?: boolean }>): void {
  // If a switch in this tab fails, that choice must stand.
  tab.lastChoice = tab.choiceBefore = data.choice;
  // On a clean URL it replaces an earlier choice that still waits for the switch's code.
  const isReplaced = tab.state.phase === 'loading' && !data.isOver && !page.state.urlLocale;
  if (isReplaced) setState({ phase: 'idle', tries: 0 });
  if (!data.isOver) return;
  // Only the server knows which prebuilt page the browser's language gets.
  if (process.env.I18N_CLEAN_URLS === 'prebuilt' && !data.choice) page.router.refresh();
  else follow();
}
