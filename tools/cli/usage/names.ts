import { splitKey } from '../../../i18n/runtime/messages/syntax';
import { escapeRegExp } from '../../plugin/rule-syntax';
import type { Path } from '../store/catalog-file';

// A name is `namespace:key`, and stands for a message with its forms, or for a group or a list.

export function splitName(name: string): [ns: string, key: string] {
  const [ns, key] = splitKey(name);
  if (!ns) throw new Error(`"${name}" has no namespace. Write a key as namespace:key.`);
  return [ns, key];
}

/** `cart.item_one` is part of `cart.item`, of `cart`, and of itself. */
export const isPartOf = (key: string, whole: string): boolean =>
  key.startsWith(whole) && /^(\..+|_[^.]+)?$/s.test(key.slice(whole.length));

/** A key, and then that key with less and less of its plural form and context. */
export function withoutSuffixes(key: string): string[] {
  const shorter = key.replace(/(?<=.)_[^_.]+$/, '');
  return shorter === key ? [key] : [key, ...withoutSuffixes(shorter)];
}

/** All that code can call a message by: its groups, its key, and its key without a suffix. */
export function keysFor(path: Path): string[] {
  const parts = path.join('.').split('.');
  const groups = parts.slice(1).map((_, at) => parts.slice(0, at + 1).join('.'));
  return [...groups, ...withoutSuffixes(parts.join('.'))];
}

/** A test for the keys that a pattern with `*` in it may stand for. */
export function fits(pattern: string): (key: string) => boolean {
  const parts = pattern.split('*').map(escapeRegExp);
  const regExp = new RegExp(`^${parts.join('.*')}$`, 's');
  return (key) => regExp.test(key);
}
