import { step, type SwitchEvent } from './machine';
import { page, readChoice, type Choice } from './page';
import { isIn } from './address';
import { finishAddress } from './history';
import { cancelSaving, send } from './send';
import { isPending } from './state';
import { follow, GIVE_UP_MS, otherTabs, setState, subscribe, tab } from './store';
import { writeChoice } from './write-cookie';

export { prefetchLanguages } from './prefetch';

// Runs machine.ts in this tab: it does what each phase calls for, and reports back with an event.

/** A link or a form that hangs must not hold a switch up for longer. */
const LONGEST_WAIT_MS = 7000;

let deadline: ReturnType<typeof setTimeout>;
/** A transition that waits for `switchLocale` keeps React from showing anything until then. */
let isCallerWaiting = false;
/** Counts the phases, so that what an earlier one has started can tell that it is too late. */
let turn = 0;

function remember(choice: Choice, isOver?: boolean): void {
  tab.lastChoice = choice;
  // Only if it differs: some browsers keep a script's cookie for a week, and the server's for long.
  if (readChoice() !== choice) writeChoice(choice);
  otherTabs().postMessage({ choice, isOver });
}

/** An answer sets the cookie to its own choice, though a newer one may have been made. */
function restoreCookie(): void {
  if (readChoice() !== tab.lastChoice) remember(tab.lastChoice, true);
}

const atRest = () =>
  new Promise<void>((resolve) => {
    page.whenShown(resolve);
    setTimeout(resolve, LONGEST_WAIT_MS);
  });

const look = (type: 'rest' | 'give up') => ({ type, isThere: isIn(tab.state.choice!) });

async function sendOnce(ownTurn: number): Promise<SwitchEvent<Choice>> {
  try {
    const saved = await send(tab.state.choice!, tab.state.isSaved).finally(restoreCookie);
    return { type: 'answer', saved: saved as Choice | undefined };
  } catch {
    // Putting the address back would drop a link that is on its way.
    if (!isCallerWaiting && ownTurn === turn) await atRest();
    return look('give up');
  }
}

function end(hasWorked: boolean): void {
  clearTimeout(deadline);
  cancelSaving();
  finishAddress(hasWorked);
  tab.endedAt = location.href;
  remember(hasWorked ? tab.lastChoice : tab.choiceBefore, true);
  follow();
}

async function enterPhase(): Promise<void> {
  const [{ phase }, ownTurn] = [tab.state, ++turn];
  if (!isPending(tab.state)) return end(phase === 'changed');
  const event =
    phase === 'sending' ? await sendOnce(ownTurn) : await atRest().then(() => look('rest'));
  if (ownTurn === turn) dispatch(event);
}

function dispatch(event: SwitchEvent<Choice>): void {
  const { phase } = tab.state;
  tab.state = step(tab.state, event);
  if (tab.state.phase !== phase) void enterPhase();
  setState(tab.state);
}

// On clean URLs all tabs have one language, so a later choice in another tab replaces this one.
function takeOtherTabsChoice({ data: { choice } }: MessageEvent<{ choice: Choice }>): void {
  const isReplaced = isPending(tab.state) && !page.state.urlLocale && choice !== tab.state.choice;
  if (isReplaced) dispatch({ type: 'choose', choice });
}

export function choose(choice: Choice): void {
  if (tab.state.phase === 'loading' || !isPending(tab.state)) tab.choiceBefore = readChoice();
  otherTabs().addEventListener('message', takeOtherTabsChoice);
  // At once, so that a reload or a link cannot lose it.
  remember(choice);
  clearTimeout(deadline);
  deadline = setTimeout(() => dispatch(look('give up')), GIVE_UP_MS);
  dispatch({ type: 'choose', choice });
}

/** Switches language from the browser, and says whether the server has taken the choice. */
export function switchLocale(choice: Choice): Promise<boolean> {
  choose(choice);
  isCallerWaiting = true;
  dispatch({ type: 'rest', isThere: false });
  return new Promise((resolve) => {
    const stop = subscribe(() => {
      if (tab.state.phase === 'sending') return;
      stop();
      isCallerWaiting = false;
      resolve(tab.state.phase !== 'failed');
    });
  });
}
