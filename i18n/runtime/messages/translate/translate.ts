import { protect } from '../escape';
import type { Message } from '../tree';
import { find, splitOffNamespace, type Reader, type Values } from './find';
import { render, toText, type Piece } from './render';

// `t`, on the walker. A seeded test compares it with i18next and with intl-messageformat.

/** `{{name}}`, with any format left out. */
const PLAIN_VALUE = /\{\{([^{},]+)[^{}]*\}\}/;

const withPlainValues = (text: string): Message =>
  text.split(PLAIN_VALUE).map((it, at) => (at % 2 ? ['value', it] : it));

/** The message for the first key that has one, filled in. Otherwise the default value, or the key. */
export function piecesFor(
  reader: Reader,
  keys: string[],
  values: Values,
  found = find(reader, keys, values),
): Piece[] {
  if (found) return render(reader, found.message, values, found);
  const key = keys.at(-1)!;
  const text = String(values.defaultValue ?? splitOffNamespace(reader, key)[1] ?? key);
  return render(reader, (reader.compile ?? withPlainValues)(text, reader.locale), values);
}

export function translate(reader: Reader, keys: string[], values: Values): unknown {
  const found = find(reader, keys, values);
  const [kind, members] = Array.isArray(found?.message[0]) ? found.message[0] : [];
  const isJoined = kind === 'list' && typeof values.joinArrays === 'string';

  if (isJoined || (values.returnObjects && (kind === 'list' || kind === 'group'))) {
    const inside = { ...values, ns: found!.ns, joinArrays: undefined };
    const group = (kind === 'list' ? [] : {}) as Values;
    for (const name of members as string[])
      group[name] = translate(reader, [`${found!.key}.${name}`], inside);
    return isJoined ? Object.values(group).join(values.joinArrays as string) : group;
  }
  if (!found && typeof values.defaultValue === 'object') return values.defaultValue;
  // react-i18next's `Trans` looks for tags in the result, so for it the values stay protected.
  const escape = values.applyPostProcessor === false ? protect : String;
  return toText(piecesFor(reader, keys, values, found), escape);
}

export interface AnyTranslate {
  (key: string | string[], options?: Values | string, more?: Values): string;
  /** What `Trans` makes elements of. */
  pieces(key: string, values: Values): Piece[];
  /** With this, react-i18next's `Trans` leaves the namespace to us. */
  ns: string[];
}

/** `engine` is `translate`, or one that leaves some calls to i18next. */
export function createT(reader: Reader, keyPrefix?: string, engine = translate): AnyTranslate {
  const keysOf = (key: string | string[]) =>
    [key].flat().map((it) => (keyPrefix ? `${keyPrefix}.${it}` : String(it ?? '')));

  function t(key: string | string[], options?: Values | string, more?: Values): string {
    const values = typeof options === 'string' ? { defaultValue: options, ...more } : options;
    return engine(reader, keysOf(key), values ?? {}) as string;
  }
  t.pieces = (key: string, values: Values) => piecesFor(reader, keysOf(key), values);
  t.ns = reader.namespaces;
  return t;
}
