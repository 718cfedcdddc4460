/**
 * Whether a selector asks for a key. `item` takes `item`, `item_one`, `item_male` and `item.name`.
 * One that ends in a star takes every key that starts like it.
 */
export function selects(selector: string, key: string): boolean {
  if (selector.endsWith('*')) return key.startsWith(selector.slice(0, -1));
  return key === selector || key.startsWith(`${selector}_`) || key.startsWith(`${selector}.`);
}

/** Gives a test for whether any of these selectors asks for a key. */
export function selectedBy(selectors: string[]): (key: string) => boolean {
  const exact = new Set(selectors);
  const stars = selectors.filter((selector) => selector.endsWith('*'));
  // `a.b_one` is asked for by `a`, `a.b` and `a.b_one`.
  const startsOf = (key: string) =>
    Array.from(key.matchAll(/[._]|$/g), ({ index }) => key.slice(0, index));
  return (key) => startsOf(key).some((it) => exact.has(it)) || stars.some((it) => selects(it, key));
}
