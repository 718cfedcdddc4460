import { leavesOf, stringsOf } from '../../messages/keys-in-code';
import { attributeValue, type Use } from '../../messages/use-reader';
import type { Edits } from '../../source/edits';
import type { Node, Source } from '../../source/parse';
import { stringOf, unwrap } from '../../source/values';

const isList = (node: Node): boolean =>
  node.type === 'JSXExpressionContainer'
    ? isList(node.expression)
    : unwrap(node).type === 'ArrayExpression';

function namespaceNodeOf(call: Node): Node | undefined {
  if (call.type === 'JSXOpeningElement') return attributeValue(call, 'ns');
  return call.type === 'CallExpression' ? call.arguments[0] : undefined;
}

/** Whether a hook has one namespace or another, as in `useTranslation(isShop ? 'shop' : 'home')`. */
export function isChoice(call: Node): boolean {
  const named = namespaceNodeOf(call);
  return named !== undefined && stringsOf(named).length > 1 && !isList(named);
}

/** Gives a hook or a `Message` these namespaces. Says whether it could. */
export function setNamespaces(
  { call, lookups }: Use,
  namespaces: string[],
  editsOf: (source: Source) => Edits,
): boolean {
  if (!call || isChoice(call.node)) return false;
  const { source, node } = call;
  const named = namespaceNodeOf(node);
  const isOne = namespaces.length === 1;
  if (named && !leavesOf(named).every((it) => stringOf(it))) return false;
  if (isOne && lookups.some((it) => it.ns)) return false;

  const edits = editsOf(source);
  const quoted = namespaces.map((ns) => edits.quote(ns)).join(', ');
  const argument = isOne ? quoted : `[${quoted}]`;
  const prop = isOne ? `"${namespaces[0]}"` : `{${argument}}`;
  if (node.type !== 'JSXOpeningElement')
    edits.replace(named ?? { start: node.end - 1, end: node.end - 1 }, argument);
  else if (named) edits.replace(named, prop);
  else edits.insert(node.name.end, ` ns=${prop}`);
  return true;
}
