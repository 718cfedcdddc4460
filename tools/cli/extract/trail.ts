import type { Node, Source } from '../../source/parse';
import { parentOf } from '../../source/scope';
import { nameOf, unwrap } from '../../source/values';
import type { Reading } from './readable';

// What flow.ts notes on its way: where it has been, and the places where the string is shown.

/** `both` is a text that is shown and is data too. `ignored` says nothing, like React's `key`. */
export type Flow = Reading | 'both' | 'ignored';

export const isShown = (flow: Flow): boolean => flow === 'always' || flow === 'mostly';

/** The way from a value down to the string in it: the names of fields, and `[]` for an item. */
export type FieldPath = string[];
export const ITEM = '[]';

/** The name of the field that holds the string, or the list that it is in. */
export const fieldIn = (route: FieldPath): string | undefined =>
  route.findLast((step) => step !== ITEM);

/** The most steps in a route, and routes to one place. Code that wraps a value in a loop has no end. */
const DEEPEST = 12;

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
  /** Whether some code changes the string before it is shown, and may count on what it says. */
  keepsValue = false;
  private readonly cut = new Set<Place>();
  private isInPieces = false;
  /** A function that calls itself sees the string again, and then by a shorter route. */
  private readonly seen = new Map<Node, Map<string, Flow>>();
  /** The last read on the way here, and whether the string has been made part of another since. */
  private last: { place?: Place; isChanged?: boolean } = {};

  /** The places from `count` on show a piece of the string: its start alone, if it `isShortened`. */
  noteCut(count: number, isShortened: boolean): void {
    for (const place of this.places.slice(count)) this.cut.add(place);
    this.isInPieces ||= !isShortened;
    this.keepsValue = true;
  }

  /** Pieces of a translation do not fit together as those of the source do. */
  placesToLookUp(): Place[] {
    const isPiece = (place: Place) => this.isInPieces && this.cut.has(place);
    return this.places.map((place) => (isPiece(place) ? { source: place.source } : place));
  }

  /** Takes one step, with the string at `route` inside this node's value. */
  pass(source: Source, node: Node, route: FieldPath, step: () => Flow): Flow {
    const routes = this.seen.get(node) ?? new Map<string, Flow>();
    const known = routes.get(route.join());
    // Its places have been noted.
    if (known) return isShown(known) ? 'ignored' : known;
    this.seen.set(node, routes.set(route.join(), 'ignored'));
    if (route.length > DEEPEST || routes.size > DEEPEST) {
      this.hasUnknown = true;
      return 'unknown';
    }
    const isInside = route.length > 0;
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
    // In `toast({ description: error.message })`, this is the last place where the string has a name.
    for (const place of this.places.slice(count)) {
      if (isShown(flow) && own && isRead(node) && !place.read && !place.lookup)
        Object.assign(place, own);
      // What is made of this read is data as well, and a lookup would change it.
      if (!isShown(flow) && place.read === node) place.read = undefined;
    }
    routes.set(route.join(), flow);
    this.hasUnknown ||= flow === 'unknown';
    this.last = before;
    return flow;
  }
}
