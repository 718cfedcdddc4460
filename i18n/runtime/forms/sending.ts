import { unstable_isUnrecognizedActionError } from 'next/navigation';
import type { FormState } from './validation';

/** The sends of one form. A switch makes the form anew, and the new one takes this over. */
export interface Sending {
  count: number;
  isPending: boolean;
  /** Each is that of the form that shows now. */
  show(state: FormState<unknown>): void;
  fail(error: unknown, state: FormState<unknown>): void;
}

const GIVE_UP_MS = 15_000;

const failure = (key: string) => ({ errors: { '': { key } } });

/** A request that has left may have run, whatever became of its answer. */
function failureFor(error: unknown, wasOnline: boolean) {
  if (unstable_isUnrecognizedActionError(error)) return failure('validation:reload');
  return failure(wasOnline ? 'validation:noAnswer' : 'validation:notSent');
}

/** Runs an action, and shows what came of it unless a later send has begun. */
export async function send(sending: Sending, run: () => Promise<FormState<unknown>>) {
  const own = ++sending.count;
  const wasOnline = navigator.onLine;
  const deadline = setTimeout(() => {
    sending.show(failure('validation:noAnswer'));
    // Next sends one action at a time. This has it stop waiting for this one.
    history.replaceState(null, '', location.href);
  }, GIVE_UP_MS);
  try {
    const state = await run();
    if (own === sending.count) sending.show(state ?? {});
  } catch (error) {
    if (own === sending.count) sending.fail(error, failureFor(error, wasOnline));
  } finally {
    clearTimeout(deadline);
  }
}
