import fs from 'node:fs';
import { readCatalog, type Path } from '../store/catalog-file';
import { applyEdits, setStrings, type Edit, type Value } from '../store/edit-json';
import { findMembers, removeMembers, valueOfMember, type Member } from '../store/members';
import { fileOf, intact, type Project } from '../store/project';
import { assertInside } from '../store/save';
import { editedCatalog } from '../store/text-file';
import { mayNest, withNewNesting } from '../usage/nesting';
import type { Renaming } from './renaming';

const markOf = ({ isNote }: Member) => (isNote ? '@' : '');

/** The members stay where they are, if their groups do. Nothing if one of them must move. */
function renamedInPlace(json: string, members: Member[], renaming: Renaming): string | undefined {
  const edits: Edit[] = [];
  for (const member of members) {
    const start = member.groups.map((name) => `${name}.`).join('');
    const key = renaming.keyAfter(member.key);
    const name = key.slice(start.length);
    const isFlat = member.key.slice(start.length).includes('.');
    if (!key.startsWith(start) || (name.includes('.') && !isFlat)) return;
    const { offset, length } = member.node.children![0]!;
    edits.push([offset, length, JSON.stringify(markOf(member) + name)]);
  }
  return applyEdits(json, edits);
}

function pathAfter(member: Member, renaming: Renaming): Path {
  const parts = renaming.keyAfter(member.key).split('.');
  return [...parts.slice(0, -1), markOf(member) + parts.at(-1)];
}

/** The new text of each catalog that has the key, or nests it. */
export function renameInCatalogs(project: Project, renaming: Renaming): Map<string, string> {
  const { from, to } = renaming;
  const files = new Map<string, string>();
  function edit(file: string, change: (json: string) => string): void {
    assertInside(project, file);
    files.set(file, editedCatalog(file, change, files.get(file)));
  }

  // The source comes first, so that the others can follow its order.
  for (const locale of [project.source, ...project.targets]) {
    let hasKey = false;
    for (const ns of new Set([...project.sources.keys(), to.ns])) {
      const file = fileOf(project, locale, ns);
      if (ns !== from.ns && ns !== to.ns && !mayNest(file)) continue;
      const { entries } = intact(readCatalog(file));
      renaming.assertFree(file, ns, entries);
      hasKey ||= ns === from.ns && fs.existsSync(file);
      const nested = [...entries].flatMap(([key, { path, text }]): [Path, string][] => {
        const newNs = renaming.moves(`${ns}:${key}`) ? to.ns : ns;
        const now = withNewNesting(text, ns, newNs, renaming.nameAfter, project);
        return now === text ? [] : [[path, now]];
      });
      if (nested.length) edit(file, (json) => setStrings(json, nested));
    }
    if (!hasKey) continue;

    let moving: [Path, Value][] = [];
    edit(fileOf(project, locale, from.ns), (json) => {
      const members = findMembers(json, (key) => renaming.moves(`${from.ns}:${key}`));
      const inPlace = from.ns === to.ns && renamedInPlace(json, members, renaming);
      if (inPlace) return inPlace;
      moving = members.map((it) => [pathAfter(it, renaming), valueOfMember(json, it)]);
      return removeMembers(json, members);
    });
    const model = files.get(fileOf(project, project.source, to.ns));
    if (moving.length)
      edit(fileOf(project, locale, to.ns), (json) => setStrings(json, moving, model));
  }
  return files;
}
