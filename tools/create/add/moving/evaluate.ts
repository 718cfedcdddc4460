import { declaredBy, ownExports } from '../../../source/exports';
import type { Graph } from '../../../source/graph';
import type { Node, Source } from '../../../source/parse';
import { isFunction } from '../../../source/scope';
import { keyOf, literalOf, nameOf, namesIn, NOT_LITERAL, unwrap } from '../../../source/values';

const DEEPEST = 20;

/** The field that `(it) => it.code` or `({ code }) => code` picks. */
function fieldPickedBy(picker: Node | undefined): string | undefined {
  if (picker?.type !== 'ArrowFunctionExpression') return;
  const [param, body] = [picker.params[0], unwrap(picker.body)];
  if (body.type === 'MemberExpression')
    return nameOf(param) && nameOf(body.object) === nameOf(param) ? keyOf(body) : undefined;
  if (param?.type !== 'ObjectPattern' || body.type !== 'Identifier') return;
  const field = param.properties.find(
    (it) => it.type === 'Property' && nameOf(it.value) === body.name,
  );
  return field && keyOf(field);
}

/** The usual ways to list the locales of a table: `Object.keys`, `Object.values` and `map`. */
function resultOf(call: Node & { type: 'CallExpression' }, valueOf: (node?: Node) => unknown) {
  const [callee, [argument]] = [call.callee, call.arguments];
  if (callee.type !== 'MemberExpression') return NOT_LITERAL;
  const method = keyOf(callee);
  if (nameOf(callee.object) === 'Object' && (method === 'keys' || method === 'values')) {
    const table = valueOf(argument);
    return typeof table === 'object' && table && !('?' in table)
      ? Object[method](table)
      : NOT_LITERAL;
  }
  const [list, field] = [valueOf(callee.object), method === 'map' && fieldPickedBy(argument)];
  if (!field || !Array.isArray(list)) return NOT_LITERAL;
  return list.map((it) => Object(it)[field] ?? NOT_LITERAL);
}

/** The value that a module's name has, and the module in which that stands. */
function declarationOf(graph: Graph, source: Source, local: string): [Node | undefined, Source] {
  const binding = graph.moduleOf(source.file)?.imports.get(local);
  if (!binding) return [new Map(source.program.body.flatMap(declaredBy)).get(local), source];
  const { file, name } = graph.originOfImport(source.file, binding);
  const home = graph.moduleOf(file)?.source;
  return home ? [ownExports(home).get(name), home] : [undefined, source];
}

/** What a function that only returns gives. Its parameters must not pass for the module's constants. */
function returnedBy(fn: Node | undefined, { program }: Source): Node | null | undefined {
  if (!isFunction(fn) || fn.async) return;
  const params = fn.params.flatMap(namesIn);
  const outer = program.body.flatMap((it) =>
    it.type === 'ImportDeclaration'
      ? it.specifiers.map(({ local }) => local.name)
      : declaredBy(it).map(([name]) => name),
  );
  if (params.some((name) => outer.includes(name))) return;
  if (fn.body?.type !== 'BlockStatement') return fn.body;
  const [first] = fn.body.body;
  return first?.type === 'ReturnStatement' ? first.argument : undefined;
}

/** A value that is spelt out, maybe in other constants and modules. A part that is not is `NOT_LITERAL`. */
export function evaluate(
  graph: Graph,
  source: Source,
  wrapped: Node | null | undefined,
  depth = 0,
): unknown {
  const node = wrapped && unwrap(wrapped);
  const inner = (it: Node | null | undefined, home = source) =>
    evaluate(graph, home, it, depth + 1);
  if (!node || depth > DEEPEST) return NOT_LITERAL;

  if (node.type === 'Identifier' && node.name !== 'undefined')
    return inner(...declarationOf(graph, source, node.name));
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier') {
    const [fn, home] = declarationOf(graph, source, node.callee.name);
    return inner(returnedBy(fn, home), home);
  }
  if (node.type === 'MemberExpression') {
    const object = inner(node.object);
    return typeof object === 'object' && keyOf(node) ? Object(object)[keyOf(node)!] : NOT_LITERAL;
  }
  if (node.type === 'CallExpression') return resultOf(node, inner);
  if (node.type === 'ArrayExpression')
    return node.elements.flatMap((it) =>
      it?.type === 'SpreadElement' ? inner(it.argument) : [inner(it)],
    );
  if (node.type !== 'ObjectExpression') return literalOf(node);

  const entries = node.properties.flatMap((it): [string, unknown][] => {
    if (it.type === 'Property')
      return [[keyOf(it) ?? '?', keyOf(it) ? inner(it.value) : NOT_LITERAL]];
    const spread = inner(it.argument);
    return typeof spread === 'object' ? Object.entries(spread ?? {}) : [['?', NOT_LITERAL]];
  });
  return Object.fromEntries(entries);
}

export const isSpelledOut = (value: unknown): boolean =>
  value !== NOT_LITERAL &&
  (typeof value !== 'object' || Object.values(value ?? {}).every(isSpelledOut));
