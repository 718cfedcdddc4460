import { untiedState } from '../../next-internals/history-state';
import { addressBar } from '../../site/urls';

import { urlOf } from './address';

// What a switch in place does to the address bar and to the history.

/** The change of address that the switch has made so far. */
let move: { from: string; to: string; isStep: boolean } | undefined;

export function showAddress(address: string): void {
  const to = urlOf(address);
  // Next does not hear of a hash that a plain link has set, and would drop it.
  if (to !== location.href || location.hash) {
    const isFirst = move?.to !== location.href;
    move = {
      ...(isFirst ? { from: location.href, isStep: Boolean(addressBar().locale) } : move!),
      to,
    };
    history.replaceState(untiedState(), '');
    history.replaceState(null, '', to);
  }
}

/** A switch between language URLs becomes a step in the history only once it has worked. */
export function finishAddress(hasWorked: boolean): void {
  const { href } = location;
  const { from, isStep } = move?.to === href ? move : { from: href, isStep: false };
  move = undefined;
  // This also has Next stop waiting for a request that hangs.
  if (!hasWorked) return history.replaceState(null, '', from);
  if (!isStep || from === href) return;
  // With Next's own state in them, Next lets these two pass unnoticed.
  const { state } = history;
  history.replaceState(untiedState(), '', from);
  history.pushState(state, '', href);
}
