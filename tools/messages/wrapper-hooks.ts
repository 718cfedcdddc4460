import path from 'node:path';
import { PACKAGE_NAME } from '../files/package-name';
import { ownExports } from '../source/exports';
import type { Graph, Module } from '../source/graph';
import type { Node } from '../source/parse';
import { isFunction } from '../source/scope';
import { keyOf, literalOf, nameOf, NOT_LITERAL, unwrap } from '../source/values';

/** An export such as `const useShopT = () => useTranslation('shop').t`. A call of it counts as that call. */
export interface WrapperHook {
  /** The name `useTranslation` in it. */
  callee: Node;
  ns: unknown;
  options: unknown;
  givesOnlyT: boolean;
}

export const isOurHookFile = (i18n: string, file: string): boolean =>
  ['client', 'shared'].some((name) =>
    [path.join(i18n, `${name}.ts`), `${PACKAGE_NAME}/${name}`].includes(file),
  );

function returnedBy(fn: Node | undefined): Node | undefined {
  if (!isFunction(fn) || fn.params.length || !fn.body) return;
  if (fn.body.type !== 'BlockStatement') return unwrap(fn.body);
  const [only, ...rest] = fn.body.body;
  return only?.type === 'ReturnStatement' && only.argument && !rest.length
    ? unwrap(only.argument)
    : undefined;
}

export function wrapperHookIn(
  module: Module,
  name: string,
  graph: Graph,
  i18n: string,
): WrapperHook | undefined {
  const result = name.startsWith('use')
    ? returnedBy(ownExports(module.source).get(name))
    : undefined;
  const givesOnlyT = result?.type === 'MemberExpression' && keyOf(result) === 't';
  const call = givesOnlyT ? result.object : result;
  if (call?.type !== 'CallExpression') return;

  const binding = module.imports.get(nameOf(call.callee) ?? '');
  const origin = binding && graph.originOfImport(module.source.file, binding);
  const [ns, options] = call.arguments.map(literalOf);
  if (origin?.name !== 'useTranslation' || !isOurHookFile(i18n, origin.file)) return;
  return ns === NOT_LITERAL || options === NOT_LITERAL
    ? undefined
    : { callee: call.callee, ns, options, givesOnlyT };
}
