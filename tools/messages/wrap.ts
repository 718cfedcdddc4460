import type { Edits } from '../source/edits';
import { declaredBy, ownExports } from '../source/exports';
import type { Module } from '../source/graph';
import { walk, type Node, type Source } from '../source/parse';
import { isFunction } from '../source/scope';
import { keyOf, nameOf } from '../source/values';

// Puts `withMessages` around the default export of a page or layout, as the bundler reads the file.

function componentOf(source: Source): Node | undefined {
  const exported = ownExports(source).get('default');
  return exported?.type === 'Identifier'
    ? new Map(source.program.body.flatMap(declaredBy)).get(exported.name)
    : exported;
}

export function canWrap({ source, side }: Module, isDev: boolean): boolean {
  const exports = ownExports(source);
  if (source.file.endsWith('.mdx') || !exports.has('default')) return false;
  // A client page is built from a copy. That would lose its settings and its own URL, and in `dev`
  // its place in a stack trace.
  if (side === 'client')
    return !isDev && exports.size === 1 && !source.text.includes('import.meta');

  // Next gives a cached page other props than an ordinary one.
  const component = componentOf(source);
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

/** Whether a client page may read `searchParams`. Handing that over would make the page dynamic. */
function readsQuery(source: Source): boolean {
  const component = componentOf(source);
  if (!isFunction(component)) return true;
  const [props] = component.params;
  if (props?.type === 'ObjectPattern')
    return props.properties.some((it) => (keyOf(it) ?? 'searchParams') === 'searchParams');
  let isNamed = false;
  walk(component, (node) => void (isNamed ||= nameOf(node) === 'searchParams'));
  return isNamed;
}

/** A client page cannot read catalogs. This server module takes its place, and imports its copy. */
export function serverWrapper(
  source: Source,
  copy: string,
  call: (name: string) => string,
): string {
  const component = componentOf(source);
  const takesProps = !isFunction(component) || component.params.length > 0;
  const props = readsQuery(source) ? 'props' : '{ searchParams, ...props }';
  return [
    `import Original from ${copy};`,
    `const $Route = (${props}) => <Original ${takesProps ? '{...props}' : ''} />;`,
    `export default ${call('$Route')};`,
  ].join('\n');
}
