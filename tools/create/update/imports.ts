import { posix } from 'node:path';

/** Old path to new path, for files that have moved. A new path that starts `parlance/` is a package. */
export type Moves = Map<string, string>;

const SPECIFIER =
  /((?:from|import|import\(|require\(|vi\.mock\(|\.glob(?:<.*?>)?\(|@import|@source|@reference)\s*)(['"`])([^'"`\n]+)\2/g;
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

/** A path with `${name}` or `*` in it goes where the files of its folder go. */
function movedPattern(path: string, moves: Moves): string | undefined {
  const folder = /^[^/]+\/[^$*]+\/(?=.*[$*])/.exec(path)?.[0];
  if (!folder) return;
  const [old, now] = [...moves].find(([name]) => name.startsWith(folder)) ?? [];
  return old && now!.slice(0, folder.length - old.length) + path.slice(folder.length);
}

/** The text of `name`, with its imports as they must be once it and the other files have moved. */
export function followMoves(name: string, text: string, moves: Moves): string {
  if (!isCode(name)) return text;
  const now = moves.get(name) ?? name;
  return text.replace(SPECIFIER, (whole, before: string, quote: string, specifier: string) => {
    const path = pathOf(specifier, name);
    if (path === undefined) return whole;
    const ending = ENDINGS.find((ending) => moves.has(path + ending));
    const moved =
      ending === undefined ? (movedPattern(path, moves) ?? path) : moves.get(path + ending)!;
    if (moved === path && (now === name || specifier.startsWith('@/'))) return whole;
    const target = ending && moved.endsWith(ending) ? moved.slice(0, -ending.length) : moved;
    const aliased = specifier.startsWith('@/') && !target.startsWith('parlance/');
    const followed = aliased ? `@/${target}` : specifierFor(target, now);
    // In a glob, `[locale]` would be one of those six letters.
    const literal = before.includes('glob') ? followed.replace('[locale]', '?locale?') : followed;
    return before + quote + literal + quote;
  });
}
