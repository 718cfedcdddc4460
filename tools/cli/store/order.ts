/**
 * Where new names go among those that a file has, none of which moves. Each follows the nearest one
 * that stands before it in `wanted`; the key `undefined` is the start. So two branches that add
 * different names change different places, and git merges them.
 */
export function placeAmong(present: Set<string>, wanted: string[]) {
  const following = new Map<string | undefined, string[]>([[undefined, []]]);
  let last: string | undefined;
  for (const name of new Set(wanted)) {
    if (present.has(name)) following.set((last = name), []);
    else following.get(last)!.push(name);
  }
  return following;
}

/** The name that a key shares with its note, and with the other forms of its plural. */
export const familyOf = (name: string): string =>
  name.replace(/^@/, '').replace(/(_ordinal)?_(zero|one|two|few|many|other)$/, '');

/** Sorts names as `model` has them. Those that it lacks come last, by the alphabet. */
export function inOrderOf(model: string[], names: string[]): string[] {
  const places = new Map(model.map((name, at) => [familyOf(name), at]));
  const ranked = names.map((name) => {
    const family = familyOf(name);
    return { name, family, place: places.get(family) ?? model.length };
  });
  ranked.sort((a, b) => a.place - b.place || +(a.family > b.family) - +(a.family < b.family));
  return ranked.map(({ name }) => name);
}
