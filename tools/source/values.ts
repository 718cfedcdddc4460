import type { Node } from './parse';

/** An expression without `as`, `satisfies` and `!`. */
export function unwrap(node: Node): Node {
  const isWrapper =
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSNonNullExpression' ||
    node.type === 'TSTypeAssertion' ||
    node.type === 'ChainExpression';
  return isWrapper ? unwrap(node.expression) : node;
}

/** The text of a string, or of a template with nothing to fill in. */
export function stringOf(wrapped: Node | null | undefined): string | undefined {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type === 'TemplateLiteral' && !node.expressions.length)
    return node.quasis[0]!.value.cooked ?? undefined;
}

/** The name in `a`, `'a'` or JSX's `a`. */
export function nameOf(node: Node | null | undefined): string | undefined {
  return node?.type === 'Identifier' || node?.type === 'JSXIdentifier' ? node.name : stringOf(node);
}

/** `b` in `{ b: 1 }` and in `a.b`. Nothing if it takes code to tell. */
export function keyOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression')
    return node.computed ? stringOf(node.property) : nameOf(node.property);
  if (node.type !== 'Property') return;
  if (node.key.type === 'Literal') return String(node.key.value);
  return node.computed ? stringOf(node.key) : nameOf(node.key);
}

/** The value of one field of an object literal. */
export function fieldOf(wrapped: Node | null | undefined, name: string): Node | undefined {
  const node = wrapped && unwrap(wrapped);
  if (node?.type !== 'ObjectExpression') return;
  const property = node.properties.findLast((it) => keyOf(it) === name);
  return property?.type === 'Property' ? property.value : undefined;
}

export const NOT_LITERAL = Symbol('not a literal');

/** A value that can be read without running the file, which is how Next reads its settings. */
export function literalOf(wrapped: Node | null | undefined): unknown {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === 'Literal') return node.value;
  if (node?.type === 'Identifier' && node.name === 'undefined') return undefined;
  if (node?.type === 'ArrayExpression') {
    const items = node.elements.map(literalOf);
    return items.includes(NOT_LITERAL) ? NOT_LITERAL : items;
  }
  if (node?.type === 'ObjectExpression') {
    const entries = node.properties.map((it) =>
      it.type === 'Property' && keyOf(it) ? [keyOf(it), literalOf(it.value)] : ['', NOT_LITERAL],
    );
    return entries.flat().includes(NOT_LITERAL) ? NOT_LITERAL : Object.fromEntries(entries);
  }
  return stringOf(node) ?? NOT_LITERAL;
}

/** The names that a pattern such as `{ a, b: [c] }` declares. */
export function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((it) => namesIn(it.type === 'Property' ? it.value : it));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}
