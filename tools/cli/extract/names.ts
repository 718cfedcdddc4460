import type { Node } from '../../source/parse';
import { parentOf } from '../../source/scope';
import { keyOf, stringOf } from '../../source/values';
import { attributeOf, tagOf, type Element } from './readable';
import { fieldNamesOf } from './t-scopes';

// Names of people and of brands, which read the same in every language.

const FULL_NAME = /^\p{Lu}[\p{L}.'-]+( \p{Lu}[\p{L}.'-]*){1,2}$/u;
const OF_A_PERSON = /^(avatar\w*|role|designation|position|email|username|handle|company|bio)$/;

/** The `name` of a record that also has an avatar, a role or the like. */
export function isPersonsName(node: Node, words: string): boolean {
  const property = parentOf(node);
  if (property?.type !== 'Property' || !FULL_NAME.test(words)) return false;
  const key = keyOf(property) ?? '';
  if (/^(author|customer|reviewer|fullName|userName)$/.test(key)) return true;
  return key === 'name' && fieldNamesOf(parentOf(property)!).some((it) => OF_A_PERSON.test(it));
}

/** `<svg><title>GitHub</title>`. `around` are the elements around the words, the nearest first. */
export function isBrandOfIcon(around: Element[], words: string): boolean {
  const [tag, outer] = around.map(tagOf);
  return tag === 'title' && outer === 'svg' && !/ \p{Ll}/u.test(words);
}

/** `<a href="https://example.com/acme/next-starter">next-starter</a>`. */
export function isNameInLink(around: Element[], words: string): boolean {
  const href = stringOf(around[0] && attributeOf(around[0], 'href')?.value) ?? '';
  return href.startsWith('http') && /^\w+[-_.]\S+$/.test(words) && href.split('/').includes(words);
}
