import type { Edits } from '../../source/edits';
import type { Node } from '../../source/parse';
import { ancestorsOf, isFunction, usesOf } from '../../source/scope';
import { keyOf, nameOf } from '../../source/values';

// A `useMemo` or a `useCallback` would keep the old language after a switch, unless it depends on
// its text. Effects are left alone: one that ran again might send something twice.

type List = Extract<Node, { type: 'ArrayExpression' }>;

function dependencyListsAround(node: Node): List[] {
  return ancestorsOf(node).flatMap((call) => {
    if (call.type !== 'CallExpression') return [];
    const isMemo = /^use(Memo|Callback)$/.test(keyOf(call.callee) ?? nameOf(call.callee) ?? '');
    const list = call.arguments[1];
    return isMemo && list?.type === 'ArrayExpression' && node.end <= list.start ? [list] : [];
  });
}

export class Memos {
  private readonly wanted = new Map<List, Set<string>>();

  /** Makes each memo around `node` depend on `name`. */
  dependOn(name: string, node: Node): void {
    this.addTo(dependencyListsAround(node), name);
  }

  private addTo(lists: List[], name: string): void {
    for (const list of lists) {
      if (list.elements.some((it) => it && nameOf(it) === name)) continue;
      this.wanted.set(list, (this.wanted.get(list) ?? new Set()).add(name));
    }
  }

  /** The same for a text that `t` now gives, also where a memo reads it from a variable. */
  dependOnText(t: string, text: Node): void {
    this.dependOn(t, text);
    const holder = ancestorsOf(text).find(
      (it) => it.type === 'VariableDeclarator' || isFunction(it),
    );
    if (holder?.type !== 'VariableDeclarator' || holder.id.type !== 'Identifier') return;
    // A list or an object is new on each render, so a memo that named it would never hold.
    const name = holder.init === text ? holder.id.name : t;
    // The memos around the variable itself have `t` by now, and their lists cannot see its name.
    const around = dependencyListsAround(text);
    const lists = usesOf(holder.id)
      .filter((use) => use.start > text.end)
      .flatMap(dependencyListsAround)
      .filter((list) => !around.includes(list));
    this.addTo(lists, name);
  }

  write(edits: Edits): void {
    for (const [list, names] of this.wanted) {
      const last = list.elements.at(-1);
      const added = [...names].join(', ');
      if (last) edits.insert(last.end, `, ${added}`);
      else edits.insert(list.start + 1, added);
    }
  }
}
