import { type Node, type Source } from './parse';
import { nameOf, namesIn } from './values';

/** A module's exports by name, without its types. Each has its value, if this module spells it out. */
export type Exports = Map<string, Node | undefined>;

/** What a top-level statement declares: each name with its value. */
export function declaredBy(statement: Node | null): [name: string, value: Node | undefined][] {
  if (statement?.type === 'ExportNamedDeclaration') return declaredBy(statement.declaration);
  if (statement?.type === 'ExportDefaultDeclaration') return declaredBy(statement.declaration);
  if (statement?.type === 'FunctionDeclaration' || statement?.type === 'ClassDeclaration')
    return statement.id ? [[statement.id.name, statement]] : [];
  if (statement?.type !== 'VariableDeclaration') return [];
  return statement.declarations.flatMap(({ id, init }) =>
    namesIn(id).map((name): [string, Node | undefined] => [
      name,
      id.type === 'Identifier' ? (init ?? undefined) : undefined,
    ]),
  );
}

function readExports({ program }: Source): Exports {
  const locals = new Map(program.body.flatMap(declaredBy));
  const found: Exports = new Map();
  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration') found.set('default', node.declaration);
    if (node.type === 'ExportAllDeclaration' && node.exported && node.exportKind !== 'type')
      found.set(nameOf(node.exported)!, undefined);
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') continue;
    for (const [name, value] of declaredBy(node)) found.set(name, value);
    for (const { local, exported, exportKind } of node.specifiers) {
      const value = node.source ? undefined : locals.get(nameOf(local)!);
      if (exportKind !== 'type') found.set(nameOf(exported)!, value);
    }
  }
  return found;
}

const known = new WeakMap<Source, Exports>();

export function ownExports(source: Source): Exports {
  if (!known.has(source)) known.set(source, readExports(source));
  return known.get(source)!;
}
