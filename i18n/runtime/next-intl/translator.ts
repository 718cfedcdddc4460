import { cloneElement, isValidElement, type ReactNode } from 'react';
import { AS_JSON, withRawValues } from '../messages/raw-values';
import type { OptionsOf } from '../messages/translate/format-value';
import { toText, type Piece } from '../messages/translate/render';
import type { AnyTranslate } from '../messages/translate/translate';
import type { Formats, Settings, TranslationValues, Translator } from './types';

// next-intl's `t`, on ours. Its whole catalog is one namespace, and its "namespace" is a key prefix.

export const NAMESPACE = 'messages';

const NOT_FOUND = '\0';

export const withKeys = (nodes: ReactNode[]): ReactNode[] =>
  nodes.map((it, key) => (isValidElement(it) ? cloneElement(it, { key }) : it));

function toNodes(pieces: Piece[], values: TranslationValues): ReactNode[] {
  const nodes: ReactNode[] = [];
  for (const piece of pieces) {
    const [kind, value] = typeof piece === 'string' ? [] : piece;
    const tag = kind === 'tag' && values[value];
    const node: ReactNode =
      typeof tag === 'function'
        ? tag(withKeys(toNodes(piece[2] as Piece[], values)))
        : isValidElement(value)
          ? value
          : toText([piece]);
    const continuesText = typeof node === 'string' && typeof nodes.at(-1) === 'string';
    nodes.push(continuesText ? nodes.pop() + node : node);
  }
  return nodes;
}

function toMarkup(pieces: Piece[], values: TranslationValues): string {
  const texts = pieces.map((piece) => {
    const tag = typeof piece !== 'string' && piece[0] === 'tag' && values[piece[1]];
    return typeof tag === 'function' ? tag(toMarkup(piece[2] as Piece[], values)) : toText([piece]);
  });
  return texts.join('');
}

/** A style with one of these names adds to the built-in one. */
const BUILT_IN = /^(short|medium|long|full|integer|percent|currency)$/;

/** A request, or a call, may have a time zone and named styles of its own. */
function optionsFrom({ timeZone, formats }: Settings, inCall?: Formats): OptionsOf {
  return ({ kind, style = '', fixed }) => {
    const group = kind === 'NumberFormat' ? 'number' : 'dateTime';
    const named = inCall?.[group]?.[style] ?? formats?.[group]?.[style];
    const replaces = named && !BUILT_IN.test(style);
    return { timeZone, ...(replaces ? { locale: fixed?.locale } : fixed), ...named };
  };
}

export function translatorOn(ours: AnyTranslate, settings: Settings = {}): Translator {
  const piecesOf = (key: string, values: object, formats?: Formats) =>
    ours.pieces(key, { ...values, $optionsOf: optionsFrom(settings, formats) });
  const markup = (key: string, values = {}, formats?: Formats) =>
    toMarkup(piecesOf(key, values, formats), values);
  return Object.assign((...call: Parameters<typeof markup>) => markup(...call), {
    markup,
    rich(key: string, values = {}, formats?: Formats) {
      const nodes = toNodes(piecesOf(key, values, formats), values);
      return nodes.length > 1 ? withKeys(nodes) : (nodes[0] ?? '');
    },
    raw: (key: string) => withRawValues(ours(key, { ...AS_JSON, returnObjects: true })),
    has: (key: string) => ours.pieces(key, { defaultValue: NOT_FOUND })[0] !== NOT_FOUND,
  });
}
