import { parseTree, type Node } from 'jsonc-parser';
import type { Path } from './catalog-file';
import { inOrderOf, placeAmong } from './order';

// Changes to a JSON text that leave every other byte alone.

/** A string, or any value as a file has it, with no indentation before its last line. */
export type Value = string | { json: string };

/** New values by key. A Map, because an object would put keys such as "404" first. */
type Changes = Map<string | number, Value | Changes>;

interface Style {
  indent: string;
  newline: string;
}

export type Edit = [offset: number, length: number, text: string];

export function applyEdits(json: string, edits: Edit[]): string {
  let end = 0;
  const pieces = edits
    .toSorted(([a], [b]) => a - b)
    .map(([offset, length, text]) => {
      const piece = json.slice(end, offset) + text;
      end = offset + length;
      return piece;
    });
  return pieces.join('') + json.slice(end);
}

export const nameOfMember = (member: Node): string => member.children![0]!.value;
const endOf = (node: Node) => node.offset + node.length;
const isList = (changes: Changes) => typeof changes.keys().next().value === 'number';
const lineBreak = (depth: number, { newline, indent }: Style) => newline + indent.repeat(depth);

const member = (key: string | number, value: Value | Changes, depth: number, style: Style) =>
  `${JSON.stringify(key)}: ${render(value, depth, style)}`;

/** The items to add to a list. A gap is filled with empty strings, which fall back. */
function items(changes: Changes, listLength: number, depth: number, style: Style): string[] {
  const length = Math.max(...(changes.keys() as Iterable<number>)) + 1 - listLength;
  return Array.from({ length }, (_, at) =>
    render(changes.get(listLength + at) ?? '', depth, style),
  );
}

function render(value: Value | Changes, depth: number, style: Style): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if ('json' in value) return value.json.replace(/\r?\n/g, lineBreak(depth, style));
  const parts = isList(value)
    ? items(value, 0, depth + 1, style)
    : Array.from(value, ([key, inner]) => member(key, inner, depth + 1, style));
  const inside = parts.map((part) => lineBreak(depth + 1, style) + part).join(',');
  const [open, close] = isList(value) ? '[]' : '{}';
  return open + inside + lineBreak(depth, style) + close;
}

/** `model` is the same group in the source catalog. */
function newMembers(
  group: Node,
  added: Changes,
  depth: number,
  style: Style,
  model?: Node,
): Edit[] {
  const present = new Map(group.children!.map((it) => [nameOfMember(it), it]));
  const modelNames = model?.type === 'object' ? model.children!.map(nameOfMember) : [];
  const wanted = inOrderOf(modelNames, [...present.keys(), ...(added.keys() as Iterable<string>)]);
  const gap = lineBreak(depth, style);
  return Array.from(placeAmong(new Set(present.keys()), wanted), ([before, names]) => {
    const texts = names.map((name) => member(name, added.get(name)!, depth, style));
    return before === undefined
      ? [group.children![0]!.offset, 0, texts.map((text) => `${text},${gap}`).join('')]
      : [endOf(present.get(before)!), 0, texts.map((text) => `,${gap}${text}`).join('')];
  });
}

function valuesIn(node: Node | undefined): Map<unknown, Node> {
  const children = node?.children ?? [];
  return node?.type === 'array'
    ? new Map(children.entries())
    : new Map(children.map((it) => [nameOfMember(it), it.children![1]!]));
}

function editsFor(
  node: Node,
  changes: Value | Changes,
  path: Path,
  style: Style,
  model?: Node,
): Edit[] {
  const children = node.children ?? [];
  const mismatch = (kind: string) =>
    new Error(
      `${path.join('.')}: is ${kind} in one catalog and a group in the other. Make it match the source.`,
    );
  if (changes instanceof Map ? node.type === 'string' && node.value : children.length)
    throw mismatch('text');
  if (!(changes instanceof Map) || !children.length)
    return [[node.offset, node.length, render(changes, path.length, style)]];
  if (isList(changes) !== (node.type === 'array')) throw mismatch('a list');

  const [present, inModel] = [valuesIn(node), valuesIn(model)];
  const inside = [...changes].flatMap(([key, value]) =>
    present.has(key)
      ? editsFor(present.get(key)!, value, [...path, key], style, inModel.get(key))
      : [],
  );
  const added: Changes = new Map([...changes].filter(([key]) => !present.has(key)));
  const depth = path.length + 1;
  if (!added.size) return inside;
  if (!isList(added)) return [...inside, ...newMembers(node, added, depth, style, model)];
  const more = items(added, children.length, depth, style).map(
    (item) => `,${lineBreak(depth, style)}${item}`,
  );
  return [...inside, [endOf(children.at(-1)!), 0, more.join('')]];
}

/**
 * Sets values. A new key goes where `model`, the text of the source catalog, has it. If that lacks it
 * too, it follows the key that is before it in the alphabet.
 */
export function setStrings(json: string, values: [Path, Value][], model = ''): string {
  if (!values.length) return json;
  const changes: Changes = new Map();
  for (const [path, value] of values) {
    let group = changes;
    for (const part of path.slice(0, -1))
      group = (group.get(part) ?? group.set(part, new Map()).get(part)) as Changes;
    group.set(path.at(-1)!, value);
  }
  const style = {
    indent: /^[ \t]+(?=")/m.exec(json + model)?.[0] ?? '  ',
    newline: /\r?\n/.exec(json)?.[0] ?? '\n',
  };
  return applyEdits(json, editsFor(parseTree(json)!, changes, [], style, parseTree(model)));
}
