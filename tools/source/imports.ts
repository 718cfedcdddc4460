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

/** The path in `new URL('./a.png', import.meta.url)`, or in a local font's `src` or `path`. */
function assetOf(node: Node, hasFonts: boolean): Node | undefined {
  if (node.type === 'Property' && hasFonts && ['src', 'path'].includes(keyOf(node) ?? ''))
    return node.value;
  if (node.type !== 'NewExpression' || nameOf(node.callee) !== 'URL') return;
  const [path, base] = node.arguments;
  if (base && calleeName(base) === 'import.meta.url') return path;
}

function specifiersInModule({ program, text }: Source, withStatic = true): Specifier[] {
  const found: Specifier[] = [];
  function add(node: Node | null | undefined, isGlob?: boolean): void {
    if (node?.type === 'ArrayExpression') return node.elements.forEach((it) => add(it, isGlob));
    if (!node || (stringOf(node) === undefined && node.type !== 'TemplateLiteral')) return;
    const [start, end] = [node.start + 1, node.end - 1];
    found.push({ text: text.slice(start, end), start, end, isGlob });
  }
  const hasFonts = program.body.some(
    (it) => it.type === 'ImportDeclaration' && it.source.value === 'next/font/local',
  );
  walk(program, (node) => {
    if (withStatic) add(assetOf(node, hasFonts));
    if (node.type === 'ImportExpression') add(node.source);
    else if (withStatic && 'source' in node && typeof node.source === 'object') add(node.source);
    if (node.type !== 'CallExpression') return;
    const name = calleeName(node.callee) ?? '';
    if (name === 'import.meta.glob') add(node.arguments[0], true);
    if (TAKES_A_PATH.includes(name)) add(node.arguments[0]);
  });
  return found;
}

/** `../a.png` in a value such as `url("../a.png")`. */
const RELATIVE_URL = /(?<=url\(\s*['"]?)\.\.?\/[^'")\s]+/g;

function specifiersInStyles(file: string, text: string): Specifier[] {
  const found: Specifier[] = [];
  const sheet = postcss.parse(text, { from: file });
  sheet.walkDecls(({ value, source }) => {
    let start = source!.start!.offset;
    for (const [path] of value.matchAll(RELATIVE_URL)) {
      start = text.indexOf(path, start + 1);
      found.push({ text: path, start, end: start + path.length });
    }
  });
  sheet.walkAtRules(/^(import|source|reference|config|plugin)$/, (rule) => {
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
