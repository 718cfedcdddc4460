import { untiedState } from '../../next-internals/history-state';
import { addressBar } from '../../site/urls';
import { tab } from '../tab';
import { urlOf } from './address';

// What a switch in place does to the history. An action is posted to the router's address, so the router
// moves first. A switch from a language URL is a step that Back can undo. There the history stays behind,
// and Next adds the entry in the commit that shows the answer. Any sooner, a link or Back in between
// would leave an entry for a page that never showed.
//
// With Next's own state in it, a change of the history is one that Next does not hear of.

export function moveRouter(address: string): void {
  const [from, to] = [location.href, urlOf(address)];
  if (to === from && !tab.move) return;
  const isStep = Boolean(addressBar().locale);
  tab.move = { from, to, isStep };
  const { state } = history;
  history.replaceState(untiedState(), '');
  history.replaceState(null, '', to);
  if (isStep) history.replaceState(state, '', from);
}

/** After each commit, in which Next has written the router's address into the history. */
export function settleHistory(): void {
  const { move, page } = tab;
  if (move?.to !== location.href) return;
  const isThere = page.urlLocale === addressBar().locale;
  if (isThere) tab.move = undefined;
  if (!move.isStep || (isThere && process.env.I18N_ACTIONS_PUSH !== '0')) return;
  const { state } = history;
  history.replaceState(untiedState(), '', move.from);
  // Next 16.0 has written over the old entry, and added none.
  if (isThere) history.pushState(state, '', move.to);
}

/** Takes the router back to the page that shows. It then also stops waiting for a request that hangs. */
export function resetRouter(): void {
  const { href } = location;
  history.replaceState(null, '', tab.move?.to === href ? tab.move.from : href);
}
