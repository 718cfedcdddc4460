/**
 * Where new names go among those that a file has, none of which moves. Each follows the nearest one
 * that stands before it in `wanted`; the key `undefined` is the start. So two branches that add
 * different names change different places, and git merges them.
 */
export function placeAmong(present: Pick<Set<string>, 'has'>, wanted: string[]) {
  const following = new Map<string | undefined, string[]>();
  let last: string | undefined;
  for (const name of wanted) {
    if (present.has(name)) last = name;
    else if (following.has(last)) following.get(last)!.push(name);
    else following.set(last, [name]);
  }
  return following;
}

/** The name that a key shares with its note, and with the other forms of its plural. */
export const familyOf = (name: string): string =>
  name.replace(/^@/, '').replace(/(_ordinal)?_(zero|one|two|few|many|other)$/, '');

/** Gives the place that `model` has for a family. One that it lacks has none, and so comes last. */
export function placesIn(model: string[]): (family: string) => number {
  const places = new Map(model.map((name, at) => [familyOf(name), at]));
  return (family) => places.get(family) ?? Infinity;
}

/** Sorts names by the places of their families, and then by the alphabet. */
export function sortedBy(placeOf: (family: string) => number, names: string[]): string[] {
  const ranked = names.map((name) => {
    const family = familyOf(name);
    return { name, family, place: placeOf(family) };
  });
  ranked.sort((a, b) => a.place - b.place || +(a.family > b.family) - +(a.family < b.family));
  return ranked.map(({ name }) => name);
}

/** Sorts names as `model` has them. */
export const inOrderOf = (model: string[], names: string[]): string[] =>
  sortedBy(placesIn(model), names);
