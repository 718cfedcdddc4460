import { GIVE_UP_MS, isPending, readChoice, setState, subscribe, tab, type Choice } from '../tab';
import { isIn } from './address';
import { atRest, probe } from './at-rest';
import { follow } from './follow';
import { resetRouter, settleHistory } from './history';
import { step, type SwitchEvent } from './machine';
import { prefetchLanguages } from './prefetch';
import { send } from './send';
import { writeChoice } from './write-cookie';

// Runs machine.ts in this tab: it does what each phase calls for, and reports back with an event.

function remember(choice: Choice, isOver?: boolean): void {
  tab.lastChoice = choice;
  // Only if it differs: some browsers keep a script's cookie for a week, and the server's for long.
  if (readChoice() !== choice) writeChoice(choice);
  tab.channel.postMessage({ choice, isOver });
}

/** An answer sets the cookie to its own choice, though a newer one may have been made. */
function restoreCookie(): void {
  if (readChoice() !== tab.lastChoice) remember(tab.lastChoice!, true);
}

const look = (type: 'rest' | 'give up') => ({
  type,
  isThere: tab.state.hasGoneBack || isIn(tab.state.choice!),
});

async function sendOnce(ownTurn: number): Promise<SwitchEvent> {
  try {
    const saved = await send(tab.state.choice!, tab.state.isSaved).finally(restoreCookie);
    return { type: 'answer', saved: saved as Choice | undefined };
  } catch {
    // Putting the address back would drop a link that is on its way.
    if (!tab.isCallerWaiting && ownTurn === tab.turn) await atRest();
    return look('give up');
  }
}

function end(hasWorked: boolean): void {
  clearTimeout(tab.deadline);
  // Next would otherwise render a switch that has timed out.
  tab.saving?.abort();
  if (!hasWorked || tab.move) resetRouter();
  tab.move = undefined;
  tab.endedAt = location.href;
  remember(hasWorked ? tab.lastChoice! : (tab.choiceBefore ?? null), true);
  follow();
}

async function enterPhase(): Promise<void> {
  const { phase } = tab.state;
  const ownTurn = (tab.turn = (tab.turn ?? 0) + 1);
  if (!isPending()) return end(phase === 'changed');
  const event =
    phase === 'sending' ? await sendOnce(ownTurn) : await atRest().then(() => look('rest'));
  if (ownTurn === tab.turn) dispatch(event);
}

function dispatch(event: SwitchEvent): void {
  const { phase } = tab.state;
  tab.state = step(tab.state, event);
  if (tab.state.phase !== phase) void enterPhase();
  setState(tab.state);
}

// On clean URLs all tabs have one language, so a later choice in another tab replaces this one.
function takeOtherTabsChoice({ data: { choice } }: MessageEvent<{ choice: Choice }>): void {
  const isReplaced = isPending() && !tab.page.urlLocale && choice !== tab.state.choice;
  if (isReplaced) dispatch({ type: 'choose', choice });
}

function noteBack(): void {
  const hasShown = isPending() && tab.page.urlLocale === tab.state.choice;
  if (hasShown) tab.state = { ...tab.state, hasGoneBack: true };
}

export function choose(choice: Choice): void {
  const isKept = choice === tab.page.locale;
  if (tab.state.phase === 'loading' || !isPending()) tab.choiceBefore = readChoice();
  tab.channel.addEventListener('message', takeOtherTabsChoice);
  // At once, so that a reload or a link cannot lose it.
  remember(choice);
  clearTimeout(tab.deadline);
  tab.deadline = setTimeout(() => dispatch(look('give up')), GIVE_UP_MS);
  dispatch({ type: 'choose', choice, isKept });
}

/** Switches language from the browser, and says whether the server has taken the choice. */
export function switchLocale(choice: Choice): Promise<boolean> {
  choose(choice);
  tab.isCallerWaiting = true;
  dispatch({ type: 'rest', isThere: false });
  return new Promise((resolve) => {
    const stop = subscribe(() => {
      if (tab.state.phase === 'sending') return;
      stop();
      tab.isCallerWaiting = false;
      resolve(tab.state.phase !== 'failed');
    });
  });
}

/** Next renews a 404 by loading it again, which would never end if the server cannot see the cookie. */
function isLoadedByItself(): boolean {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return load?.responseStatus !== 200 && document.referrer === location.href;
}

/** For a page that has come outdated. A refresh in the middle of hydration would leave the old title. */
export function followAtRest(): void {
  if (!isLoadedByItself()) void atRest().then(() => setTimeout(follow));
}

export function prefetch(): void {
  if (process.env.I18N_PRERENDERED === '1') prefetchLanguages();
}

function onCommit(): void {
  settleHistory();
  probe();
}

// Also when a site's own code has imported this module. On the server there is no tab.
if (typeof window !== 'undefined') tab.code = { choose, onCommit, noteBack };
