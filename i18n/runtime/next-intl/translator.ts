import { cloneElement, isValidElement, type ReactNode } from 'react';
import { AS_JSON, withRawValues } from '../messages/raw-values';
import { toText, type Piece } from '../messages/translate/render';
import type { AnyTranslate } from '../messages/translate/translate';
import type { TranslationValues, Translator } from './types';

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

export function translatorOn(ours: AnyTranslate, timeZone?: string): Translator {
  const piecesOf = (key: string, values: object) =>
    ours.pieces(key, { ...values, $timeZone: timeZone });
  const markup = (key: string, values = {}) => toMarkup(piecesOf(key, values), values);
  return Object.assign((key: string, values?: TranslationValues) => markup(key, values), {
    markup,
    rich(key: string, values = {}) {
      const nodes = toNodes(piecesOf(key, values), values);
      return nodes.length > 1 ? withKeys(nodes) : (nodes[0] ?? '');
    },
    raw: (key: string) => withRawValues(ours(key, { ...AS_JSON, returnObjects: true })),
    has: (key: string) => ours.pieces(key, { defaultValue: NOT_FOUND })[0] !== NOT_FOUND,
  });
}
