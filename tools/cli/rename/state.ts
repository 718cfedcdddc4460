import { readRecords, splitStateId, stamp, stateId, type Records } from '../store/state';
import type { Project } from '../store/project';
import { unitsOf } from '../store/units';
import { withNewNesting } from '../usage/nesting';
import type { Renaming } from './renaming';

/** The state's records under their new names, with the marks that they had. */
export function renameInState(project: Project, renaming: Renaming): Records {
  const { from, to, nameAfter } = renaming;
  const { strings, accepted, renamed } = readRecords(project.dir);

  // A record has the hashes of two texts, and a `$t()` in them may change.
  for (const locale of project.targets) {
    for (const { ns, key, source, text, tracked, outdated, ...marks } of unitsOf(
      project,
      locale,
      strings,
    )) {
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
    const [moved, others] = [true, false].map((wanted) =>
      [...part].filter(([id]) => renaming.moves(splitStateId(id)[1]) === wanted),
    );
    const newId = (id: string) => splitStateId(id)[0] + nameAfter(splitStateId(id)[1]);
    return new Map([...others!, ...moved!.map(([id, value]) => [newId(id), value] as const)]);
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
