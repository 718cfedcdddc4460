import { parseTree, type Node } from 'jsonc-parser';
import type { Path } from './catalog-file';

/** New values by key. A Map, because an object would put keys such as "404" first. */
type Changes = Map<string | number, string | Changes>;

interface Style {
  indent: string;
  newline: string;
}

const isList = (changes: Changes) => typeof changes.keys().next().value === 'number';

/** The members to add, as JSON. A gap in a list is filled with empty strings, which fall back. */
function members(changes: Changes, listLength: number, depth: number, style: Style): string[] {
  if (!isList(changes)) {
    return [...changes].map(
      ([key, value]) => `${JSON.stringify(key)}: ${render(value, depth, style)}`,
    );
  }
  const length = Math.max(...(changes.keys() as Iterable<number>)) + 1 - listLength;
  return Array.from({ length }, (_, index) =>
    render(changes.get(listLength + index) ?? '', depth, style),
  );
}

const lineBreak = (depth: number, { newline, indent }: Style) => newline + indent.repeat(depth);

function render(value: string | Changes, depth: number, style: Style): string {
  if (typeof value === 'string') return JSON.stringify(value);
  const inside = members(value, 0, depth + 1, style).map(
    (member) => lineBreak(depth + 1, style) + member,
  );
  return `${isList(value) ? '[' : '{'}${inside.join(',')}${lineBreak(depth, style)}${isList(value) ? ']' : '}'}`;
}

type Edit = [offset: number, length: number, text: string];

function collectEdits(
  node: Node,
  changes: string | Changes,
  path: Path,
  style: Style,
  edits: Edit[],
): void {
  const children = node.children ?? [];
  if (typeof changes === 'string' ? children.length : node.type === 'string' && node.value) {
    throw new Error(
      `${path.join('.')}: is text in one catalog and a group in the other. Make it match the source.`,
    );
  }
  if (typeof changes === 'string' || !children.length) {
    edits.push([node.offset, node.length, render(changes, path.length, style)]);
    return;
  }
  if (isList(changes) !== (node.type === 'array')) {
    throw new Error(
      `${path.join('.')}: is a list in one catalog and a group in the other. Make it match the source.`,
    );
  }
  const existing = new Map<unknown, Node>(
    children.map((child, index) =>
      node.type === 'array' ? [index, child] : [child.children![0]!.value, child.children![1]!],
    ),
  );
  const added: Changes = new Map();
  for (const [key, value] of changes) {
    if (existing.has(key)) collectEdits(existing.get(key)!, value, [...path, key], style, edits);
    else added.set(key, value);
  }
  if (!added.size) return;
  const last = children.at(-1)!;
  const depth = path.length + 1;
  const text = members(added, children.length, depth, style).map(
    (member) => `,${lineBreak(depth, style)}${member}`,
  );
  edits.push([last.offset + last.length, 0, text.join('')]);
}

/** Sets strings in a JSON text and leaves every other byte alone. New keys go last in their group. */
export function setStrings(json: string, strings: [Path, string][], model = ''): string {
  if (!strings.length) return json;
  const changes: Changes = new Map();
  for (const [path, text] of strings) {
    let group = changes;
    for (const part of path.slice(0, -1))
      group = (group.get(part) ?? group.set(part, new Map()).get(part)) as Changes;
    group.set(path.at(-1)!, text);
  }
  const style = {
    indent: /^[ \t]+(?=")/m.exec(json + model)?.[0] ?? '  ',
    newline: /\r?\n/.exec(json)?.[0] ?? '\n',
  };
  const edits: Edit[] = [];
  collectEdits(parseTree(json)!, changes, [], style, edits);

  let end = 0;
  const pieces = edits
    .sort(([a], [b]) => a - b)
    .map(([offset, length, text]) => {
      const piece = json.slice(end, offset) + text;
      end = offset + length;
      return piece;
    });
  return pieces.join('') + json.slice(end);
}
