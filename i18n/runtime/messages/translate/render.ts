import { protect } from '../escape';
import { DEEPEST_NESTING, MOST_NESTED } from '../limits';
import type { Message, Part, Tag, Text } from '../tree';
import { find, pluralForm, splitOffNamespace, type Found, type Reader, type Values } from './find';
import { formatValue } from './format-value';

// The walker. It fills a message in, and leaves text, values and tags, for `t` to join and for `Trans`
// to make elements of.

export type Piece = string | Text | [kind: 'tag', name: string, inside: Piece[], written?: Tag[3]];

/** How far `$t()` has gone. The build checks each language, but not live text or a computed key. */
interface Nesting {
  depth: number;
  total: { count: number };
}

/** `escape` is for the values. */
export const toText = (pieces: Piece[], escape: (value: string) => string = String): string =>
  pieces
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      if (piece[0] === 'text') return escape(String(piece[1] ?? ''));
      const [, name, inside, [start, end] = [`<${name}>`, `</${name}>`]] = piece;
      return start + toText(inside, escape) + end;
    })
    .join('');

const fieldOf = (value: unknown, name: string) =>
  typeof value === 'object' ? (value as Values | null)?.[name] : undefined;

/** `name` may be a path, as in `user.name`. */
export const valueOf = (values: Values, name: string): unknown =>
  name.split('.').reduce(fieldOf, values) ?? values[name];

export function render(
  reader: Reader,
  message: Message,
  values: Values,
  found?: Found,
  { depth, total }: Nesting = { depth: 0, total: { count: 0 } },
): Piece[] {
  function nested(key: string, json?: string): Piece[] {
    if (depth >= DEEPEST_NESTING || ++total.count > MOST_NESTED) return ['…'];
    // `$t(brand)` means the message's own namespace, also when that is not the caller's first.
    const ns = [found?.ns ?? [], values.ns ?? reader.namespaces[0]].flat();
    const inner: Values = { ...values, ns, defaultValue: undefined };
    try {
      Object.assign(inner, json && JSON.parse(json));
    } catch {
      key += `,${json}`;
    }
    const next = find(reader, [key], inner);
    if (next) return render(reader, next.message, inner, next, { depth: depth + 1, total });
    return [['text', inner.defaultValue ?? splitOffNamespace(reader, key)[1] ?? key]];
  }

  function piecesOf(part: Part): Piece[] {
    if (typeof part === 'string' || part[0] === 'text') return [part];
    switch (part[0]) {
      case 'tag':
        return [['tag', part[1], walk(part[2]), part[3]]];
      case 'value': {
        const name = part[1].trim();
        const value = valueOf(values, name);
        const written = found?.catalog.isIcu ? `{${name}}` : `{{${part[1]}}}`;
        return [value === undefined && !(name in values) ? written : ['text', value]];
      }
      case 'format': {
        const [, name, format, input] = part;
        const value = input ? toText(walk(input)) : valueOf(values, name);
        return [['text', formatValue(reader, format, name, value, values)]];
      }
      case 'nest':
        return nested(toText(walk(part[1])), part[2] && toText(walk(part[2]), protect));
      case 'group':
      case 'list':
        return [found!.key];
      default: {
        const [kind, name, cases, offset = 0] = part;
        const value = values[name];
        const names =
          kind === 'select'
            ? [String(value)]
            : [`=${value}`, pluralForm(found!.language, kind, Number(value) - offset)];
        return walk(cases[names.find((it) => Object.hasOwn(cases, it)) ?? 'other']!);
      }
    }
  }

  const walk = (parts: Part[]): Piece[] => parts.flatMap(piecesOf);
  return typeof message === 'string' ? [message] : walk(message);
}
