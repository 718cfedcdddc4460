import { diffArrays } from 'diff';

/** Puts `lines` in place of the base's lines from `start` up to `end`. */
interface Hunk {
  side: 'yours' | 'parlance';
  start: number;
  end: number;
  lines: string[];
}

const linesOf = (text: string) => text.split(/(?<=\n)/).filter(Boolean);

function hunksOf(base: string[], text: string, side: Hunk['side']): Hunk[] {
  const hunks: Hunk[] = [];
  let at = 0;
  let open: Hunk | undefined;
  for (const { added, removed, value } of diffArrays(base, linesOf(text))) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { side, start: at, end: at, lines: [] }));
    if (added) open!.lines.push(...value);
    else at += value.length;
    if (open) open.end = at;
  }
  return hunks;
}

const isImport = (line = '') => line.startsWith('import ') && line.trimEnd().endsWith(';');

/** The order of imports does not matter, so one that was added amid ours can go before them. */
function withImportsApart(own: Hunk, ours: Hunk[], base: string[]): Hunk {
  const around = ours.find(({ start, end }) => start < own.start && own.start < end);
  const canMove =
    own.start === own.end && own.lines.every(isImport) && isImport(base[around?.start ?? -1]);
  return around && canMove ? { ...own, start: around.start, end: around.start } : own;
}

/**
 * Merges two edits of one text. Unlike git, it takes changes to neighbouring lines as independent,
 * so an import that the owner has added beside one that we have changed is no conflict.
 */
export function mergeText(base: string, yours: string, parlance: string) {
  const lines = linesOf(base);
  const ourHunks = hunksOf(lines, parlance, 'parlance');
  const ownHunks = hunksOf(lines, yours, 'yours').map((it) =>
    withImportsApart(it, ourHunks, lines),
  );
  const hunks = [...ourHunks, ...ownHunks].sort((a, b) => a.start - b.start || a.end - b.end);
  let [text, at, conflict] = ['', 0, false];
  while (hunks.length) {
    const group = [hunks.shift()!];
    const { start } = group[0]!;
    let { end } = group[0]!;
    const isTwin = (next: Hunk) =>
      next.end === start && String(next.lines) === String(group[0]!.lines);
    while (hunks[0] && (hunks[0].start < end || isTwin(hunks[0]))) {
      end = Math.max(end, hunks[0].end);
      group.push(hunks.shift()!);
    }
    const [own, ours] = (['yours', 'parlance'] as const).map((side) => {
      const version = lines.slice(start, end);
      for (const hunk of group.filter((hunk) => hunk.side === side).reverse())
        version.splice(hunk.start - start, hunk.end - hunk.start, ...hunk.lines);
      return version.join('');
    }) as [string, string];

    text += lines.slice(at, start).join('');
    at = end;
    if (group.length === 1) text += group[0]!.lines.join('');
    else if (own === ours) text += own;
    else [text, conflict] = [text + marked(own, ours), true];
  }
  return { text: text + lines.slice(at).join(''), conflict };
}

const ended = (text: string) => text.replace(/(?<=[^\n])$/, '\n');

export const marked = (yours: string, parlance: string): string =>
  `<<<<<<< yours\n${ended(yours)}=======\n${ended(parlance)}>>>>>>> parlance\n`;
