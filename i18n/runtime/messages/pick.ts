import { mapStrings, type Messages } from './messages';
import { selects } from './selectors';

/** The part of a namespace that these selectors ask for. */
export function pick(messages: Messages, selectors: string[]): Messages {
  const exact = new Set(selectors);
  const stars = selectors.filter((selector) => selector.endsWith('*'));
  // `a.b_one` is asked for by `a`, `a.b` and `a.b_one`.
  const startsOf = (key: string) =>
    Array.from(key.matchAll(/[._]|$/g), ({ index }) => key.slice(0, index));
  return mapStrings(messages, (text, path) => {
    const key = path.join('.');
    const isWanted =
      startsOf(key).some((it) => exact.has(it)) || stars.some((it) => selects(it, key));
    return isWanted ? text : undefined;
  });
}
