import path from 'node:path';
import type { Edits } from '../source/edits';
import { declaredBy, ownExports } from '../source/exports';
import type { Module } from '../source/graph';
import { contains, type Node, type Source } from '../source/parse';
import { isFunction } from '../source/scope';
import { keyOf, nameOf } from '../source/values';

// Puts `withMessages` around the default export of a page or layout, as the bundler reads the file.

const isPage = ({ file }: Source) => path.basename(file).startsWith('page.');

function functionOf(source: Source, name = 'default'): Node | undefined {
  const exported = ownExports(source).get(name);
  return exported?.type === 'Identifier'
    ? new Map(source.program.body.flatMap(declaredBy)).get(exported.name)
    : exported;
}

/** Whether an exported function may read a field of one of its arguments. In doubt, it may. */
export function mayRead(source: Source, name: string, field: string, position = 0): boolean {
  const fn = functionOf(source, name);
  if (!isFunction(fn) || contains(fn, (it) => nameOf(it) === 'arguments')) return true;
  if (fn.params.some(({ type }) => type === 'RestElement')) return true;
  const props = fn.params[position];
  if (props?.type !== 'ObjectPattern') return props !== undefined;
  return props.properties.some((it) => (keyOf(it) ?? field) === field);
}

export function canWrap({ source, side }: Module, isPrerendered: boolean): boolean {
  const exports = ownExports(source);
  if (source.file.endsWith('.mdx') || !exports.has('default')) return false;
  if (side === 'client') {
    // A server component that hands `searchParams` on has read them, and cannot be prerendered.
    const wouldTurnDynamic =
      isPrerendered && isPage(source) && mayRead(source, 'default', 'searchParams');
    return exports.size === 1 && !wouldTurnDynamic;
  }

  // Next gives a cached page other props than an ordinary one.
  const component = functionOf(source);
  const body =
    isFunction(component) && component.body?.type === 'BlockStatement' ? component.body.body : [];
  return ![...source.program.body, ...body].some(
    (it) => 'directive' in it && it.directive?.startsWith('use cache'),
  );
}

/** `call` makes the new default export of the old one's name. All lines keep their numbers. */
export function wrapInPlace(edits: Edits, call: (name: string) => string): string {
  for (const statement of edits.source.program.body) {
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const name =
        'id' in declaration && /Declaration$/.test(declaration.type) && nameOf(declaration.id);
      const keywords = /^export\s+default/.exec(edits.source.text.slice(statement.start))![0];
      edits.replace(
        { start: statement.start, end: statement.start + keywords.length },
        name ? '' : 'const $Route =',
      );
      if (!name) edits.insert(statement.end, ';');
      return `export default ${call(name || '$Route')};`;
    }
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === 'default');
    if (!specifier) continue;
    const local = nameOf(specifier.local)!;
    edits.replace(specifier, `${local} as $original`);
    if (!statement.source) return `export default ${call(local)};`;
    return `import { ${local} as $Route } from ${statement.source.raw};\nexport default ${call('$Route')};`;
  }
  throw new Error(`${edits.source.file}  has no default export.`);
}

/**
 * Makes a module's `metadata` or `generateMetadata` a name of its own, and gives the code for that:
 * `undefined` if it has neither. Nothing if the export cannot be taken apart from others.
 */
export function takeMetadata(edits: Edits): { name: string; import?: string } | undefined {
  const isMetadata = (name?: string) => name === 'metadata' || name === 'generateMetadata';
  for (const statement of edits.source.program.body) {
    if (statement.type === 'ExportAllDeclaration') return;
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const declared = declaredBy(statement).map(([name]) => name);
    if (declared.some(isMetadata)) {
      if (declared.length > 1) return;
      edits.replace({ start: statement.start, end: statement.declaration!.start }, '');
      return { name: declared[0]! };
    }
    const specifier = statement.specifiers.find(({ exported }) => isMetadata(nameOf(exported)));
    if (!specifier) continue;
    const local = nameOf(specifier.local)!;
    edits.replace(specifier, `${local} as $originalMetadata`);
    if (!statement.source) return { name: local };
    return { name: '$own', import: `import { ${local} as $own } from ${statement.source.raw};` };
  }
  return { name: 'undefined' };
}

/** With this query, the loader leaves a client page what it is. */
export const ORIGINAL = '?original';

/** A client page cannot read catalogs. This server module takes its place, and imports it. */
export function serverWrapper(source: Source, call: (name: string) => string): string {
  const props = mayRead(source, 'default', 'searchParams') ? 'props' : '{ searchParams, ...props }';
  return [
    `import Original from ${JSON.stringify(`./${path.basename(source.file)}${ORIGINAL}`)};`,
    `const $Route = (${props}) => <Original {...props} />;`,
    `export default ${call('$Route')};`,
  ].join('\n');
}
