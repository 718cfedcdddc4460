import { I18NEXT_OPTIONS } from '../../i18n/runtime/messages/options';
import { declaredBy } from '../source/exports';
import { walk, type Node, type Source } from '../source/parse';
import { scopeOf } from '../source/scope';
import { keyOf, nameOf, stringOf, unwrap } from '../source/values';

/** What a `const` was set to, where a name stands for one. */
function valueOfConstant(node: Node): Node | undefined {
  if (node.type !== 'Identifier') return;
  const scope = scopeOf(node.name, node);
  if (scope?.type !== 'Program' && scope?.type !== 'BlockStatement') return;
  const constants = scope.body.filter((it) => {
    const declaration = it.type === 'ExportNamedDeclaration' ? it.declaration : it;
    return declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
  });
  return new Map(constants.flatMap(declaredBy)).get(node.name);
}

/** The strings that an expression may be. Where only the start is known, a star stands for the rest. */
export function stringsOf(wrapped: Node | null | undefined, depth = 0): string[] {
  const node = wrapped && unwrap(wrapped);
  if (!node || depth > 8) return ['*'];
  const inside = (it: Node | null | undefined) => stringsOf(it, depth + 1);
  const text = stringOf(node);
  if (text !== undefined) return [text];

  switch (node.type) {
    case 'JSXExpressionContainer':
      return inside(node.expression);
    case 'TemplateLiteral':
      return [`${node.quasis[0]!.value.cooked}*`];
    case 'BinaryExpression':
      return inside(node.left).map((start) => (start.endsWith('*') ? start : `${start}*`));
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(inside);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(inside);
    case 'ArrayExpression':
      return node.elements.flatMap(inside);
    default:
      return inside(valueOfConstant(node));
  }
}

/** The strings and templates that a key is written as, in `open ? 'close' : 'open'` and the like. */
export function leavesOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  if (node.type === 'JSXExpressionContainer') return leavesOf(node.expression);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(leavesOf);
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(leavesOf);
  if (node.type === 'ArrayExpression')
    return node.elements.flatMap((it) => (it ? leavesOf(it) : []));
  return [node];
}

/** The names in the options of `t`. Nothing if they are not all written out. */
export function optionNames(wrapped: Node | null | undefined): string[] | undefined {
  const node =
    wrapped && unwrap(wrapped.type === 'JSXExpressionContainer' ? wrapped.expression : wrapped);
  if (!node || stringOf(node) !== undefined) return [];
  const names = node.type === 'ObjectExpression' ? node.properties.map(keyOf) : [undefined];
  return names.includes(undefined) ? undefined : (names as string[]);
}

/** Other code has fields of these names too, so they count only in a call of something like `t`. */
const COMMON_WORDS = ['lng', 'replace', 'interpolation', 'nest', 'keyPrefix'];

/** A place where a module may ask a `t`, wherever that came from, for what only i18next can do. */
export function i18nextOptionIn({ program, text }: Source): Node | undefined {
  // This only spares most files the walk.
  if (![...I18NEXT_OPTIONS].some((name) => text.includes(name))) return;
  let found: Node | undefined;
  walk(program, (node, parents) => {
    const name = node.type === 'Property' ? (keyOf(node) ?? '') : '';
    if (!I18NEXT_OPTIONS.has(name)) return;
    const call = parents.at(-2);
    const callee = call?.type === 'CallExpression' && (keyOf(call.callee) ?? nameOf(call.callee));
    if (!COMMON_WORDS.includes(name) || /^(t|t[A-Z]\w*|translate)$/.test(callee || ''))
      found ??= node;
  });
  return found;
}

/** A place where a module may read the `i18n` of what a hook has returned. */
export function i18nReadIn({ program }: Source): Node | undefined {
  let found: Node | undefined;
  walk(program, (node, parents) => {
    const isRead = node.type === 'MemberExpression' || parents.at(-1)?.type === 'ObjectPattern';
    if (isRead && keyOf(node) === 'i18n') found ??= node;
  });
  return found;
}
