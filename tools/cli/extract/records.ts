import type { Node } from '../../source/parse';
import {
  ancestorsOf,
  isFunction,
  oncePerNode,
  parentOf,
  withWrappers,
  type FunctionNode,
} from '../../source/scope';
import { keyOf, literalOf, nameOf } from '../../source/values';
import { fieldNamesOf } from './t-scopes';

// Sample records stand in for what a database will hold, so their texts are not the site's own.

const IDENTITY = /^(id|name|\w+(Id|_id))$/;
const OF_A_RECORD =
  /^(email|password|customer|assignee|owner|sender|timestamp|dueDate|(created|updated)(At|_at)|(customer|user)(Id|_id))$/;
/** Its few values are the site's own words, whichever record has them. */
const ENUMERATION = /(^s|S)(tatus|tate|tage)$|^(priority|role|category)$/;

/** Also in an object that it holds, but not in a list: a menu's group may hold anything. */
function hasFieldOfRecord(node: Node): boolean {
  if (node.type !== 'ObjectExpression') return false;
  return node.properties.some((it) => {
    // `email: true` is a setting.
    if (it.type !== 'Property' || typeof literalOf(it.value) === 'boolean') return false;
    return OF_A_RECORD.test(keyOf(it) ?? '') || hasFieldOfRecord(it.value);
  });
}

const isRecord = oncePerNode(
  (node: Node) =>
    parentOf(withWrappers(node))?.type === 'ArrayExpression' &&
    fieldNamesOf(node).some((name) => IDENTITY.test(name)) &&
    hasFieldOfRecord(node),
);

/** `const getShop = (t) => ({ … })`, which an earlier run has made of a constant. */
const isListOfT = ({ params, body }: FunctionNode) =>
  nameOf(params[0]) === 't' && body?.type !== 'BlockStatement';

/** What a string is, if it stands in a list of records at a module's top level. */
export function partOfRecord(node: Node): 'enumeration' | 'content' | undefined {
  const above = ancestorsOf(node);
  if (above.some((it) => isFunction(it) && !isListOfT(it)) || !above.some(isRecord)) return;
  const field = above.find((it) => it.type === 'Property');
  return field && ENUMERATION.test(keyOf(field) ?? '') ? 'enumeration' : 'content';
}
