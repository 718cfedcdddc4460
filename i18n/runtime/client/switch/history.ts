import { untiedState } from '../../next-internals/history-state';
import { addressBar } from '../../site/urls';
import { tab } from '../tab';
import { urlOf } from './address';

// What a switch in place does to the history. An action is posted to the router's address, so the router
// moves first. The history follows in the commit that shows the new language, and not before: a link or
// Back in between would leave an entry for a page that never showed.
//
// With Next's own state in it, a change of the history is one that Next does not hear of.

export function moveRouter(address: string): void {
  const [from, to] = [location.href, urlOf(address)];
  if (to === from && !tab.move) return;
  tab.move = { from, to };
  const { state } = history;
  history.replaceState(untiedState(), '');
  history.replaceState(null, '', to);
  history.replaceState(state, '', from);
}

/** After each commit, in which Next has written the router's address into the current entry. */
export function settleHistory(): void {
  const { move, page } = tab;
  if (move?.to !== location.href) return;
  const { state } = history;
  const hasCome = page.urlLocale === addressBar().locale;
  history.replaceState(untiedState(), '', move.from);
  if (!hasCome) return;
  tab.move = undefined;
  // Only a switch from a language URL is a step that Back can undo.
  const isStep = addressBar().locale && move.from !== move.to;
  history[isStep ? 'pushState' : 'replaceState'](state, '', move.to);
}

/** Takes the router back to the address that shows. It then also stops waiting for a request that hangs. */
export function resetRouter(): void {
  history.replaceState(null, '', location.href);
}
