import { readChoice, writeChoice, type Choice } from './cookie';
import { isUnderWay, step, type SwitchEvent, type SwitchState } from './machine';
import { isIn, isOutdated, page } from './page';
import { finishAddress, send } from './send';

export { fetchLanguagesAhead } from './send';

// Runs machine.ts in this tab: it does what each phase calls for, and reports back with an event.

const GIVE_UP_MS = 14_000;
/** A link or a form that hangs must not hold a switch up for longer. */
const LONGEST_WAIT_MS = 7000;

let state: SwitchState<Choice> = { phase: 'idle', tries: 0 };
const listeners = new Set<() => void>();
export const getSwitchState = () => state;

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** What the cookie must hold: the last choice in any tab. A late answer may overwrite it. */
let lastChoice: Choice;
let choiceBefore: Choice;
let deadline: ReturnType<typeof setTimeout>;
let endedAt: string;
/** A transition that waits for `switchLocale` keeps React from showing anything until then. */
let isCallerWaiting = false;

// One for sending and receiving, so that a tab does not hear itself.
let channel: BroadcastChannel | undefined;
export const otherTabs = () => (channel ??= new BroadcastChannel('locale'));

export function hearOtherTab({ data }: MessageEvent<{ choice: Choice; isOver?: boolean }>): void {
  // If a switch in this tab fails, that choice must stand.
  lastChoice = choiceBefore = data.choice;
  if (data.isOver) follow();
}

function remember(choice: Choice, isOver?: boolean): void {
  lastChoice = choice;
  // Only if it differs: some browsers keep a script's cookie for a week, and the server's for long.
  if (readChoice() !== choice) writeChoice(choice);
  otherTabs().postMessage({ choice, isOver });
}

/** Renews the page if the cookie or the address has changed under it. */
export function follow(): void {
  if (!isUnderWay(state) && isOutdated()) page.router.refresh();
}

/** An outcome is news only on the page where it came about. */
export function dismissIfMoved(): void {
  if (state.phase !== 'idle' && !isUnderWay(state) && location.href !== endedAt)
    dispatch({ type: 'dismiss' });
}

const atRest = () =>
  new Promise<void>((resolve) => {
    page.whenShown(resolve);
    setTimeout(resolve, LONGEST_WAIT_MS);
  });

const giveUp = (): SwitchEvent<Choice> => ({ type: 'give up', isThere: isIn(state.choice!) });

async function sendOnce(): Promise<SwitchEvent<Choice>> {
  try {
    const saved = (await send(state.choice!, state.isSaved)) as Choice | undefined;
    if (readChoice() !== lastChoice) remember(lastChoice, true);
    return { type: 'answer', saved };
  } catch {
    // Putting the address back would drop a link that is on its way.
    if (!isCallerWaiting) await atRest();
    return giveUp();
  }
}

function end(): void {
  const hasWorked = state.phase === 'changed';
  clearTimeout(deadline);
  finishAddress(hasWorked);
  endedAt = location.href;
  remember(hasWorked ? lastChoice : choiceBefore, true);
  follow();
}

let turn = 0;

async function enterPhase(): Promise<void> {
  const ownTurn = ++turn;
  if (state.phase === 'idle') return;
  if (!isUnderWay(state)) return end();
  const event: SwitchEvent<Choice> =
    state.phase === 'sending'
      ? await sendOnce()
      : await atRest().then(() => ({ type: 'rest', isThere: isIn(state.choice!) }));
  if (ownTurn === turn) dispatch(event);
}

function dispatch(event: SwitchEvent<Choice>): void {
  const { phase } = state;
  state = step(state, event);
  if (state.phase !== phase) void enterPhase();
  for (const listener of listeners) listener();
}

export function choose(choice: Choice): void {
  if (!isUnderWay(state)) choiceBefore = readChoice();
  // At once, so that a reload or a link cannot lose it.
  remember(choice);
  clearTimeout(deadline);
  deadline = setTimeout(() => dispatch(giveUp()), GIVE_UP_MS);
  dispatch({ type: 'choose', choice });
}

/** Switches language from the browser, and says whether the server has taken the choice. */
export function switchLocale(choice: Choice): Promise<boolean> {
  choose(choice);
  isCallerWaiting = true;
  dispatch({ type: 'rest', isThere: false });
  return new Promise((resolve) => {
    const stop = subscribe(() => {
      if (state.phase === 'sending') return;
      stop();
      isCallerWaiting = false;
      resolve(state.phase !== 'failed');
    });
  });
}
