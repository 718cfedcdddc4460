import { readRecords, splitStateId, stamp, stateId, type Records } from '../store/state';
import { fileOf, type Project } from '../store/project';
import { catalogUnits } from '../store/units';
import { mayNest, withNewNesting } from '../usage/nesting';
import type { Renaming } from './renaming';

/** The state's records under their new names, with the marks that they had. */
export function renameInState(project: Project, renaming: Renaming): Records {
  const { from, to, nameAfter } = renaming;
  const { strings, accepted, renamed } = readRecords(project.dir);

  // A record has the hashes of two texts, and a `$t()` in them may change.
  for (const locale of project.targets) {
    const nesting = [...project.sources].filter(([ns, source]) =>
      [source.file, fileOf(project, locale, ns)].some(mayNest),
    );
    const units = catalogUnits({ ...project, sources: new Map(nesting) }, locale, strings);
    for (const { ns, key, source, text, tracked, outdated, ...marks } of units) {
      if (!tracked) continue;
      const newNs = renaming.moves(`${ns}:${key}`) ? to.ns : ns;
      const after = (it: string) => withNewNesting(it, ns, newNs, nameAfter, project);
      const id = stateId(locale, ns, key);
      const [newSource, ...rest] = stamp(after(source), after(text), marks).split(' ');
      const [oldSource] = strings.get(id)!.split(' ');
      strings.set(id, [outdated ? oldSource : newSource, ...rest].join(' '));
    }
  }

  function withNewIds(part: Map<string, string>): Map<string, string> {
    const changed = new Map(part);
    const moved = [...part.keys()].filter((id) => renaming.moves(splitStateId(id)[1]));
    for (const id of moved) changed.delete(id);
    for (const id of moved) {
      const [start, name] = splitStateId(id);
      changed.set(start + nameAfter(name), part.get(id)!);
    }
    return changed;
  }
  const names = [...renamed, [from.name, from.name] as const].map(
    ([old, today]) => [old, nameAfter(today)] as const,
  );
  return {
    strings: withNewIds(strings),
    accepted: withNewIds(accepted),
    renamed: new Map(names.filter(([old, today]) => old !== today)),
  };
}
