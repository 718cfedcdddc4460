// The three kinds of markup in a message. The first two look ahead for their end before they read
// anything, so that a text which lacks it costs no backtracking.

/** `{{name}}` or `{{price, currency}}`: the name, then the format. */
export const PLACEHOLDER =
  /\{\{(?=[^{}]*\}\})-?\s*([^{},]*[^{},\s]|)\s*(?:,\s*([^{}]*[^{}\s]|)\s*)?\}\}/g;

/** `$t(key)` or `$t(key, {"count": 2})`: the key, then the options. */
export const NESTING = /\$t\((?=[^()]*\))\s*(?!\s)([^(),]*[^(),\s])\s*(,[^()]*)?\)/g;

/** `<b>`, `</b>` or `<br/>`: the closing slash, the name, then the self-closing slash. */
export const TAG = /<(\/?)(\w[\w-]*) ?(\/?)>/g;

const firstGroups = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), (match) => match[1]!);

export const placeholdersIn = (text: string): string[] => firstGroups(text, PLACEHOLDER);
export const nestedKeysIn = (text: string): string[] => firstGroups(text, NESTING);

/** `shop:cart.title` is `shop` and `cart.title`. The caller must see whether that is a namespace. */
export function splitKey(name: string): [ns: string | undefined, key: string] {
  const [, ns, key = name] = /^([^:]+):(.+)/s.exec(name) ?? [];
  return [ns, key];
}
