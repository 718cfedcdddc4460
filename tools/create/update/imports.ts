import { posix } from 'node:path';
import { MagicString } from 'magic-string';
import { relativeImport } from '../../files/paths';
import { specifiersIn, type Specifier } from '../../source/imports';

/** Old path to new path, for files that have moved. */
export type Moves = Map<string, string>;

const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '/index.ts', '/index.tsx'];

export const isCode = (name: string): boolean => /\.([cm]?[jt]sx?|mdx|css)$/.test(name);

/** The path that a specifier names, without its ending. Nothing for a package. */
export function pathOf(specifier: string, from: string): string | undefined {
  if (specifier.startsWith('@/')) return specifier.slice(2);
  return specifier.startsWith('.') ? posix.join(posix.dirname(from), specifier) : undefined;
}

/** A file that cannot be parsed, as one with a conflict in it, imports nothing that can be followed. */
export function importsOf(name: string, text: string): Specifier[] {
  try {
    return specifiersIn(name, text);
  } catch {
    return [];
  }
}

/** Every file that the imports of a file could mean. */
export const importedBy = (name: string, text: string): string[] =>
  importsOf(name, text)
    .flatMap((specifier) => pathOf(specifier.text, name) ?? [])
    .flatMap((path) => ENDINGS.map((ending) => path + ending));

/** A path with `${name}` or `*` in it goes where the files of its folder go. */
function movedPattern(path: string, moves: Moves): string | undefined {
  const folder = /^[^/]+\/[^$*]+\/(?=.*[$*])/.exec(path)?.[0];
  if (!folder) return;
  const [old, now] = [...moves].find(([name]) => name.startsWith(folder)) ?? [];
  return old && now!.slice(0, folder.length - old.length) + path.slice(folder.length);
}

/** Where an import leads after the moves, without the ending if it had none. */
function movedTarget(path: string, moves: Moves): string {
  const ending = ENDINGS.find((it) => moves.has(path + it));
  if (ending === undefined) return movedPattern(path, moves) ?? path;
  const moved = moves.get(path + ending)!;
  return ending && moved.endsWith(ending) ? moved.slice(0, -ending.length) : moved;
}

/** A file's text, with each import for which `change` gives another. */
export function changeImports(
  name: string,
  text: string,
  change: (specifier: string, isGlob?: boolean) => string | undefined,
): string {
  const code = new MagicString(text);
  for (const { text: specifier, start, end, isGlob } of importsOf(name, text)) {
    const changed = change(specifier, isGlob);
    if (changed) code.update(start, end, changed);
  }
  return code.toString();
}

/** The text of `name`, with its imports as they must be once it and the other files have moved. */
export function followMoves(name: string, text: string, moves: Moves): string {
  const now = moves.get(name) ?? name;
  return changeImports(name, text, (specifier, isGlob) => {
    const path = pathOf(specifier, name);
    if (path === undefined) return;
    const target = movedTarget(path, moves);
    const isAliased = specifier.startsWith('@/');
    if (target === path && (now === name || isAliased)) return;

    const followed = isAliased ? `@/${target}` : relativeImport(now, target);
    // In a glob, `[locale]` would be one of those six letters.
    return isGlob ? followed.replace('[locale]', '?locale?') : followed;
  });
}
