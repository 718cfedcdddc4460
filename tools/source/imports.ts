import postcss from 'postcss';
import type { Edits } from './edits';
import { isModule, parseSource, walk, type Node, type Source } from './parse';
import { keyOf, nameOf, stringOf } from './values';

/** A path or a package that a file names. `start` and `end` are inside its quotes. */
export interface Specifier {
  text: string;
  start: number;
  end: number;
  isGlob?: boolean;
}

const TAKES_A_PATH = ['require', 'vi.mock', 'vi.doMock', 'vi.importActual', 'jest.mock'];

function calleeName(callee: Node): string | undefined {
  if (callee.type !== 'MemberExpression') return nameOf(callee);
  const object = callee.object.type === 'MetaProperty' ? 'import.meta' : nameOf(callee.object);
  return `${object}.${keyOf(callee)}`;
}

function specifiersInModule({ program, text }: Source, withStatic = true): Specifier[] {
  const found: Specifier[] = [];
  function add(node: Node | null | undefined, isGlob?: boolean): void {
    if (node?.type === 'ArrayExpression') return node.elements.forEach((it) => add(it, isGlob));
    if (!node || (stringOf(node) === undefined && node.type !== 'TemplateLiteral')) return;
    const [start, end] = [node.start + 1, node.end - 1];
    found.push({ text: text.slice(start, end), start, end, isGlob });
  }
  walk(program, (node) => {
    if (node.type === 'ImportExpression') add(node.source);
    else if (withStatic && 'source' in node && typeof node.source === 'object') add(node.source);
    if (node.type !== 'CallExpression') return;
    const name = calleeName(node.callee) ?? '';
    if (name === 'import.meta.glob') add(node.arguments[0], true);
    if (TAKES_A_PATH.includes(name)) add(node.arguments[0]);
  });
  return found;
}

function specifiersInStyles(file: string, text: string): Specifier[] {
  const found: Specifier[] = [];
  postcss.parse(text, { from: file }).walkAtRules(/^(import|source|reference)$/, (rule) => {
    const quoted = /['"](.+?)['"]/.exec(rule.params)?.[1];
    if (!quoted) return;
    const start = text.indexOf(quoted, rule.source!.start!.offset + rule.name.length + 1);
    found.push({ text: quoted, start, end: start + quoted.length });
  });
  return found;
}

/** Everything that a module or a style sheet imports, in any way. */
export function specifiersIn(file: string, text: string): Specifier[] {
  if (file.endsWith('.css')) return specifiersInStyles(file, text);
  return isModule(file) ? specifiersInModule(parseSource(file, text)) : [];
}

export const importDeclarations = ({ program }: Source) =>
  program.body.filter((node) => node.type === 'ImportDeclaration');

/** What a module loads by a call, such as `import()`. A template keeps its `${…}`. */
export function dynamicImportsIn(source: Source): string[] {
  // This only spares most files the walk.
  const mayHaveCall = /import\s*[(.]|require/.test(source.text);
  return mayHaveCall ? specifiersInModule(source, false).map(({ text }) => text) : [];
}

/** Takes names out of a module's imports. All lines keep their numbers. */
export function removeImports(edits: Edits, isRemoved: (local: string) => boolean): void {
  const { text } = edits.source;
  for (const declaration of importDeclarations(edits.source)) {
    const kept = declaration.specifiers.filter(({ local }) => !isRemoved(local.name));
    if (kept.length === declaration.specifiers.length) continue;
    const statements = kept.map((it) => {
      const code = text.slice(it.start, it.end);
      if (it.type === 'ImportSpecifier' && it.importKind === 'type') return '';
      return `import ${it.type === 'ImportSpecifier' ? `{ ${code} }` : code} from ${declaration.source.raw};`;
    });
    const lineBreaks = text.slice(declaration.start, declaration.end).replace(/[^\n]/g, '');
    edits.replace(declaration, statements.join('') + lineBreaks);
  }
}
