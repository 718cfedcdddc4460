import { diff3Merge } from 'node-diff3';

const linesOf = (text: string) => text.split(/(?<=\n)/).filter(Boolean);

/** Merges two edits of one text. As in git, changes to neighbouring lines are a conflict. */
export function mergeText(base: string, yours: string, parlance: string) {
  const regions = diff3Merge(linesOf(yours), linesOf(base), linesOf(parlance));
  const texts = regions.map(({ ok, conflict }) =>
    conflict ? marked(conflict.a.join(''), conflict.b.join('')) : ok!.join(''),
  );
  return { text: texts.join(''), conflict: regions.some(({ conflict }) => conflict) };
}

const ended = (text: string) => text.replace(/(?<=[^\n])$/, '\n');

export const marked = (yours: string, parlance: string): string =>
  `<<<<<<< yours\n${ended(yours)}=======\n${ended(parlance)}>>>>>>> parlance\n`;
