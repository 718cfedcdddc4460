import { declaredBy } from './exports';
import { walk, type Node, type Source } from './parse';
import { nameOf, namesIn } from './values';

// Which declaration a name means, and where a declaration is used. Callers ask about any node, in any
// order. A tracker such as oxc-walker's answers only for the node that its walk is at.

const parents = new WeakMap<Node, Node>();
const linked = new WeakSet<Node>();

/** Lets the functions of this file find their way up from any node of a module. */
export function linkParents({ program }: Source): void {
  if (linked.has(program)) return;
  linked.add(program);
  walk(program, (node, above) => void (above.length && parents.set(node, above.at(-1)!)));
}

export const parentOf = (node: Node): Node | undefined => parents.get(node);

/** The nodes around a node, the nearest first. */
export function ancestorsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (let above = parentOf(node); above; above = parentOf(above)) found.push(above);
  return found;
}

export type FunctionNode = Extract<Node, { params: unknown[]; async: boolean }>;

export const isFunction = (node: Node | null | undefined): node is FunctionNode =>
  node?.type === 'FunctionDeclaration' ||
  node?.type === 'FunctionExpression' ||
  node?.type === 'ArrowFunctionExpression';

function namesInStatement(statement: Node | null): string[] {
  if (statement?.type === 'ImportDeclaration')
    return statement.specifiers.map(({ local }) => local.name);
  return declaredBy(statement).map(([name]) => name);
}

/** The names that a function, a block or the like declares for what is inside it. */
export function namesDeclaredIn(scope: Node): string[] {
  if (isFunction(scope)) return scope.params.flatMap(namesIn);
  switch (scope.type) {
    case 'Program':
    case 'BlockStatement':
      return scope.body.flatMap(namesInStatement);
    case 'SwitchStatement':
      return scope.cases.flatMap(({ consequent }) => consequent.flatMap(namesInStatement));
    case 'ForStatement':
      return namesInStatement(scope.init);
    case 'ForInStatement':
    case 'ForOfStatement':
      return namesInStatement(scope.left);
    case 'CatchClause':
      return namesIn(scope.param);
    default:
      return [];
  }
}

/** Keeps a function's answer for each node, since a tree never changes. */
export function oncePerNode<N extends Node, T>(work: (node: N) => T): (node: N) => T {
  const answers = new WeakMap<N, T>();
  return (node) => {
    if (!answers.has(node)) answers.set(node, work(node));
    return answers.get(node)!;
  };
}

const declaredIn = oncePerNode((scope: Node) => new Set(namesDeclaredIn(scope)));

/** The scope that declares a name, as seen from a node. */
export const scopeOf = (name: string, from: Node): Node | undefined =>
  ancestorsOf(from).find((scope) => declaredIn(scope).has(name));

/** Whether an identifier is part of what a declaration or a parameter names. */
function isDeclaring(node: Node): boolean {
  const parent = parentOf(node);
  if (!parent) return false;
  if (isFunction(parent)) return parent.body !== node;
  if (parent.type === 'VariableDeclarator') return parent.id === node;
  if (parent.type === 'AssignmentPattern') return parent.left === node && isDeclaring(parent);
  if (parent.type === 'Property') return parent.value === node && isDeclaring(parent);
  const isPattern = ['ObjectPattern', 'ArrayPattern', 'RestElement'].includes(parent.type);
  return isPattern
    ? isDeclaring(parent)
    : parent.type.startsWith('Import') && parent.type !== 'ImportExpression';
}

/** Whether an identifier reads a variable. The `b` in `a.b` and in `{ b: 1 }` does not. */
function isReference(node: Node): boolean {
  const parent = parentOf(node)!;
  if (node.type === 'JSXIdentifier') {
    if (parent.type === 'JSXMemberExpression') return parent.object === node;
    return parent.type === 'JSXOpeningElement' && /^[A-Z]/.test(node.name);
  }
  if (parent.type === 'MemberExpression') return parent.object === node || parent.computed;
  if (parent.type === 'ExportSpecifier') return parent.local === node;
  if (parent.type === 'TSQualifiedName') return parent.left === node;
  if ('key' in parent && parent.key === node && !('value' in parent && parent.value === node))
    return 'computed' in parent && parent.computed;
  return !isDeclaring(node);
}

/** The identifiers inside a node that name a variable, by name. */
export const variablesIn = oncePerNode((root: Node) => {
  const byName = new Map<string, Set<Node>>();
  walk(root, (node) => {
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
    if (isReference(node) || isDeclaring(node))
      byName.set(node.name, (byName.get(node.name) ?? new Set()).add(node));
  });
  return byName;
});

/** Every read of a name that `scope` declares. */
export function referencesTo(name: string, scope: Node): Node[] {
  const named = [...(variablesIn(scope).get(name) ?? [])];
  return named.filter((node) => isReference(node) && scopeOf(name, node) === scope);
}

/** The reads of what an identifier in a declaration or a parameter names. */
export function usesOf(declared: Node): Node[] {
  if (declared.type !== 'Identifier') return [];
  const scope = scopeOf(declared.name, declared);
  return scope ? referencesTo(declared.name, scope) : [];
}

/** The identifier that declares the variable which a node reads. */
export function declarationOf(read: Node): Node | undefined {
  const scope = read.type === 'Identifier' && scopeOf(read.name, read);
  const named = scope ? [...variablesIn(scope).get(read.name)!] : [];
  return named.find((it) => isDeclaring(it) && scopeOf(nameOf(it)!, it) === scope);
}

/** A node with any `as`, `satisfies`, `!` or `?.` chain around it. */
export function withWrappers(node: Node): Node {
  const parent = parentOf(node);
  const isWrapper =
    parent && /^(TS(As|Satisfies|NonNull)Expression|ChainExpression)$/.test(parent.type);
  return isWrapper ? withWrappers(parent) : node;
}

/** The names that the code inside `root` reads, and that nothing inside `root` declares. */
export function freeNamesIn(root: Node): Set<string> {
  const names = new Set<string>();
  walk(root, (node) => {
    if ((node.type !== 'Identifier' && node.type !== 'JSXIdentifier') || !isReference(node)) return;
    const scope = scopeOf(node.name, node);
    if (!scope || scope.start < root.start || scope.end > root.end) names.add(node.name);
  });
  return names;
}
