import { OPTION_NAMES } from '../../i18n/runtime/catalog/prepare';
import { declaredBy } from '../source/exports';
import type { Node } from '../source/parse';
import { scopeOf } from '../source/scope';
import { keyOf, stringOf, unwrap } from '../source/values';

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

/** Why the small hook cannot take these options of `t`, if it cannot. */
export function whyOptionsNeedMore(wrapped: Node | null | undefined): string | undefined {
  const node =
    wrapped && unwrap(wrapped.type === 'JSXExpressionContainer' ? wrapped.expression : wrapped);
  if (!node) return;
  const names = node.type === 'ObjectExpression' ? node.properties.map(keyOf) : [undefined];
  if (names.includes(undefined)) return 'its options cannot be read';
  const option = names.find((name) => OPTION_NAMES.has(name!));
  return option && `it has the option ${option}`;
}
