import { isPending, type Choice, type SwitchState } from '../tab';

// A switch of language, as states and events. It knows nothing of React, Next or the browser.
//
//   idle ─choose─► waiting ─rest─► sending ─answer─► waiting ─rest─► changed
//
// It sends only when the page is at rest, and looks again after each answer. So a link that is
// followed before or during a switch keeps its page, and that page is switched in turn.

export type SwitchEvent =
  | { type: 'choose'; choice: Choice; isKept?: boolean }
  /** Nothing is on its way. `isThere` is whether the page that shows is in the chosen language. */
  | { type: 'rest'; isThere: boolean }
  /** A step is done. A request that saved a choice names it, since a newer one may have been made. */
  | { type: 'answer'; saved?: Choice }
  /** A request has failed, or time is up. */
  | { type: 'give up'; isThere: boolean };

/** A site's own detector may overrule the choice, and then no number of requests will do. */
const MOST_TRIES = 5;

export function step(state: SwitchState, event: SwitchEvent): SwitchState {
  const { phase, choice, isSaved, tries } = state;
  switch (event.type) {
    case 'choose':
      // One request at a time, so that the last choice is also the last to be saved.
      return {
        phase: phase === 'sending' ? phase : 'waiting',
        choice: event.choice,
        isKept: event.isKept,
        tries: 0,
      };
    case 'rest':
      if (phase !== 'waiting') return state;
      if (event.isThere && isSaved) return { ...state, phase: 'changed' };
      return { ...state, phase: tries < MOST_TRIES ? 'sending' : 'failed', tries: tries + 1 };
    case 'answer':
      if (phase !== 'sending') return state;
      return { ...state, phase: 'waiting', isSaved: isSaved || event.saved === choice };
    case 'give up':
      return isPending(state) ? { ...state, phase: event.isThere ? 'changed' : 'failed' } : state;
  }
}
