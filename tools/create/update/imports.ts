import { posix } from 'node:path';

/** Old path to new path, for files that have moved. A new path that starts `parlance/` is a package. */
export type Moves = Map<string, string>;

const SPECIFIER =
  /((?:from|import|import\(|require\(|vi\.mock\(|@import|@source|@reference)\s*)(['"`])([^'"`\n]+)\2/g;
const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '/index.ts', '/index.tsx'];

export const isCode = (name: string): boolean => /\.([cm]?[jt]sx?|mdx|css)$/.test(name);

/** The path that a specifier names, without its ending. Nothing for a package. */
function pathOf(specifier: string, from: string): string | undefined {
  if (specifier.startsWith('@/')) return specifier.slice(2);
  return specifier.startsWith('.') ? posix.join(posix.dirname(from), specifier) : undefined;
}

export const specifiersIn = (text: string): string[] =>
  Array.from(text.matchAll(SPECIFIER), (match) => match[3]!);

/** Every file that the imports of a file could mean. */
export const importedBy = (name: string, text: string): string[] =>
  specifiersIn(text)
    .flatMap((specifier) => pathOf(specifier, name) ?? [])
    .flatMap((path) => ENDINGS.map((ending) => path + ending));

export function specifierFor(target: string, from: string): string {
  if (target.startsWith('parlance/')) return target;
  return posix.relative(posix.dirname(from), target).replace(/^(?!\.\.?(\/|$))/, './');
}

/** The text of `name`, with its imports as they must be once it and the other files have moved. */
export function followMoves(name: string, text: string, moves: Moves): string {
  if (!isCode(name)) return text;
  const now = moves.get(name) ?? name;
  return text.replace(SPECIFIER, (whole, before: string, quote: string, specifier: string) => {
    const path = pathOf(specifier, name);
    if (path === undefined) return whole;
    const ending = ENDINGS.find((ending) => moves.has(path + ending));
    if (ending === undefined && (now === name || specifier.startsWith('@/'))) return whole;
    const moved = ending === undefined ? path : moves.get(path + ending)!;
    const target = ending && moved.endsWith(ending) ? moved.slice(0, -ending.length) : moved;
    const aliased = specifier.startsWith('@/') && !target.startsWith('parlance/');
    return before + quote + (aliased ? `@/${target}` : specifierFor(target, now)) + quote;
  });
}
