/**
 * Whether a selector asks for a key. `item` takes `item`, `item_one`, `item_male` and `item.name`.
 * One that ends in a star takes every key that starts like it.
 */
export function selects(selector: string, key: string): boolean {
  if (selector.endsWith('*')) return key.startsWith(selector.slice(0, -1));
  return key === selector || key.startsWith(`${selector}_`) || key.startsWith(`${selector}.`);
}
