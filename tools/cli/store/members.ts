import { parseTree, type Node } from 'jsonc-parser';
import { applyEdits, nameOfMember, type Edit } from './edit-json';

/** A `"name": value` of a catalog: a message, a list, a group or a note. */
export interface Member {
  /** The key that it has, or that it is a note on. */
  key: string;
  isNote: boolean;
  /** The names of the groups around it. */
  groups: string[];
  node: Node;
}

/** The members whose keys pass the test. One that does stands for all that is inside it. */
export function findMembers(json: string, test: (key: string) => boolean): Member[] {
  function inside(group: Node, groups: string[]): Member[] {
    return (group.type === 'object' ? group.children! : []).flatMap((node) => {
      const name = nameOfMember(node);
      const isNote = name.startsWith('@');
      const key = [...groups, name.slice(Number(isNote))].join('.');
      if (test(key)) return { key, isNote, groups, node };
      return isNote ? [] : inside(node.children![1]!, [...groups, name]);
    });
  }
  return inside(parseTree(json)!, []);
}

/** Takes members out, and with them each group that they leave empty. */
export function removeMembers(json: string, members: Member[]): string {
  const gone = new Set(members.map(({ node }) => node));
  const left = new Map<Node, number>();
  // The loop also comes to the groups that it adds.
  for (const { parent } of gone) {
    const group = parent!;
    left.set(group, (left.get(group) ?? group.children!.length) - 1);
    if (!left.get(group) && group.parent) gone.add(group.parent);
  }

  const edits = [...left].flatMap(([group, count]): Edit[] => {
    if (!count) return group.parent ? [] : [[group.offset, group.length, '{}']];
    const children = group.children!;
    const lastKept = children.findLastIndex((it) => !gone.has(it));
    // A member takes the comma after it along, and at the end of its group the one before it.
    return children.flatMap((child, at): Edit[] => {
      if (!gone.has(child)) return [];
      if (at < lastKept) return [[child.offset, children[at + 1]!.offset - child.offset, '']];
      const start = children[at - 1]!.offset + children[at - 1]!.length;
      return [[start, child.offset + child.length - start, '']];
    });
  });
  return applyEdits(json, edits);
}

/** A member's value as it is written, less the indentation of its line. */
export function valueOfMember(json: string, { node }: Member): { json: string } {
  const { offset, length } = node.children![1]!;
  const indent = /^[ \t]*/.exec(json.slice(json.lastIndexOf('\n', node.offset) + 1))![0];
  return { json: json.slice(offset, offset + length).replaceAll(`\n${indent}`, '\n') };
}
