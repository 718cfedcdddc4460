import type { Node, Source } from '../../source/parse';
import { parentOf } from '../../source/scope';
import { nameOf, unwrap } from '../../source/values';
import type { Reading } from './readable';

// What flow.ts notes on its way: where it has been, and the places where the string is shown.

/** `both` is a text that is shown and is data too. `ignored` says nothing, like React's `key`. */
export type Flow = Reading | 'both' | 'ignored';

export const isShown = (flow: Flow): boolean => flow === 'always' || flow === 'mostly';

export interface Place {
  source: Source;
  /** The `order.status` that is shown, if its value is the very string. */
  read?: Node;
  /** For a place that looks its text up already, as in t(`status.${…}`): that `t`, and `status`. */
  lookup?: { t: Node; group: string };
}

/** `status`, `order.status` or `months[index]`: code that can be written twice. */
function isRead(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type !== 'MemberExpression') return node.type === 'Identifier';
  return isRead(node.object) && (node.property.type === 'Literal' || isRead(node.property));
}

function lookupOf(node: Node): Place['lookup'] {
  const template = parentOf(node)!;
  const call = parentOf(template);
  if (template.type !== 'TemplateLiteral' || call?.type !== 'CallExpression') return;
  const [group, rest] = template.quasis.map(({ value }) => value.raw);
  const isLookup = /^t([A-Z]|$)/.test(nameOf(call.callee) ?? '') && group!.endsWith('.') && !rest;
  return isLookup ? { t: call.callee, group: group!.slice(0, -1) } : undefined;
}

export class Trail {
  readonly places: Place[] = [];
  hasUnknown = false;
  private readonly seen = new Set<Node>();
  /** The last read on the way here, and whether the string has been made part of another since. */
  private last: { place?: Place; isChanged?: boolean } = {};

  /** Takes one step. `isInside` is whether the string is only a part of this node's value. */
  pass(source: Source, node: Node, isInside: boolean, step: () => Flow): Flow {
    if (this.seen.has(node)) return 'ignored';
    this.seen.add(node);
    const lookup = !isInside && lookupOf(node);
    if (lookup) {
      this.places.push({ source, lookup });
      return 'both';
    }

    const [before, count] = [this.last, this.places.length];
    const changes = /^(Template|Binary|Member)/.test(parentOf(node)!.type) && !isInside;
    const isNew = isInside || isRead(node);
    const own = isInside || before.isChanged ? undefined : { source, read: node };
    this.last = { place: isNew ? own : before.place, isChanged: before.isChanged || changes };

    const flow = step();
    if (isShown(flow) && this.places.length === count)
      this.places.push(this.last.place ?? { source });
    this.hasUnknown ||= flow === 'unknown';
    this.last = before;
    return flow;
  }
}
