import { ALL, type Graph, type ImportOrigin, type Module } from './graph';
import { walk, type Node } from './parse';
import { linkParents, parentOf, referencesTo, usesOf, withWrappers } from './scope';
import { keyOf, nameOf, stringOf } from './values';

// Where a module uses another's export through the whole module: `import * as all`, `import()` or
// `require()`.

/** A place where an export is used. If it is not called there, it may go anywhere. */
export interface Reference extends ImportOrigin {
  node: Node;
}

/** Each node that stands for a whole module, with that module's specifier. */
function wholeModulesIn(module: Module, graph: Graph, isWanted: (specifier: string) => boolean) {
  const { source, imports, loads } = module;
  const found: [Node, string][] = [];
  for (const [local, binding] of imports) {
    const { file, name } = graph.originOfImport(source.file, binding);
    if (name !== ALL || !isWanted(file)) continue;
    linkParents(source);
    for (const node of referencesTo(local, source.program)) found.push([node, file]);
  }
  if (!loads.some(({ specifier }) => isWanted(specifier))) return found;

  linkParents(source);
  walk(source.program, (node) => {
    const isRequire = node.type === 'CallExpression' && nameOf(node.callee) === 'require';
    const named = node.type === 'ImportExpression' ? node.source : isRequire && node.arguments[0];
    const specifier = named && stringOf(named);
    if (!specifier || !isWanted(specifier)) return;
    found.push([parentOf(node)!.type === 'AwaitExpression' ? parentOf(node)! : node, specifier]);
  });
  return found;
}

/** Each member that is read of a whole module. One with no name may be any. */
function membersOf(whole: Node): [name: string | undefined, node: Node][] {
  const parent = parentOf(withWrappers(whole))!;
  if (parent.type === 'JSXMemberExpression') return [[nameOf(parent.property), parent]];
  // `import(…).then(…)` hands the module on.
  if (parent.type === 'MemberExpression' && whole.type !== 'ImportExpression')
    return [[keyOf(parent), parent]];
  if (parent.type.startsWith('TS')) return [];
  const id = parent.type === 'VariableDeclarator' && whole.type !== 'ImportExpression' && parent.id;
  if (id && id.type === 'Identifier') return usesOf(id).flatMap(membersOf);
  if (!id || id.type !== 'ObjectPattern') return [[undefined, whole]];
  return id.properties.flatMap((it): [string | undefined, Node][] =>
    it.type === 'Property' && it.value.type === 'Identifier'
      ? usesOf(it.value).map((node) => [keyOf(it), node])
      : [[keyOf(it), it]],
  );
}

/** The uses of the exports with these names, if `isWanted` says yes to where they come from. */
export function referencesThroughModules(
  module: Module,
  graph: Graph,
  names: string[],
  isWanted: (origin: ImportOrigin) => boolean,
): Reference[] {
  const originsIn = (specifier: string, some = names) =>
    some
      .map((name) => graph.originOfImport(module.source.file, { specifier, name }))
      .filter(isWanted);
  return wholeModulesIn(module, graph, (it) => originsIn(it).length > 0).flatMap(
    ([whole, specifier]) =>
      membersOf(whole).flatMap(([name, node]) =>
        originsIn(specifier, name ? [name] : names).map((origin) => ({ ...origin, node })),
      ),
  );
}
