import type { Edits } from './edits';
import type { Node } from './parse';
import { nameOf } from './values';

type Declaration = Extract<Node, { type: 'ImportDeclaration' }>;
type Specifier = Declaration['specifiers'][number];

export const importedName = (it: Specifier): string | undefined =>
  it.type === 'ImportSpecifier'
    ? nameOf(it.imported)
    : it.type === 'ImportDefaultSpecifier'
      ? 'default'
      : undefined;

export interface Swap {
  specifier: Specifier;
  /** What stands between the braces, such as `Link as NextLink`. Nothing if another line has it. */
  code?: string;
  from: string;
}

/** Takes some of a declaration's names from other modules, on the lines after it. */
export function swapImports(edits: Edits, declaration: Declaration, swaps: Swap[]): void {
  const { semicolon, newline } = edits.style;
  const codeOf = (it: Node) => edits.source.text.slice(it.start, it.end);
  const line = (names: string[], from: string) =>
    `import ${names.join(', ')} from ${edits.quote(from)}${semicolon}`;
  const inBraces = (names: string[]) => (names.length ? [`{ ${names.join(', ')} }`] : []);

  const kept = declaration.specifiers.filter(
    (it) => !swaps.some(({ specifier }) => specifier === it),
  );
  const named = kept.filter(({ type }) => type === 'ImportSpecifier');
  const own = [
    ...kept.filter((it) => !named.includes(it)).map(codeOf),
    ...inBraces(named.map(codeOf)),
  ];
  const added = swaps.filter(({ code }) => code);
  const lines = [...new Set(added.map(({ from }) => from))].map((from) =>
    line(inBraces(added.filter((it) => it.from === from).map(({ code }) => code!)), from),
  );
  if (own.length) lines.unshift(line(own, declaration.source.value));
  const isOnOwnLine = edits.source.text.endsWith(newline, declaration.start);
  const start = declaration.start - (!lines.length && isOnOwnLine ? newline.length : 0);
  edits.replace({ start, end: declaration.end }, lines.join(newline));
}
