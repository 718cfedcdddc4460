// The state of machine.ts, apart from it: every page has this, and only a switch loads the machine.

export interface SwitchState<Choice> {
  /** `loading` is a choice that was made before the machine's own code had come. */
  phase: 'idle' | 'loading' | 'waiting' | 'sending' | 'changed' | 'failed';
  /** The last thing that the visitor asked for. */
  choice?: Choice;
  /** Whether the server has heard of that choice. */
  isSaved?: boolean;
  tries: number;
}

export const isPending = ({ phase }: SwitchState<unknown>): boolean =>
  phase === 'loading' || phase === 'waiting' || phase === 'sending';
