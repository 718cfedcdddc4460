import { cloneElement, isValidElement, type ReactNode } from 'react';
import { toText, type Piece } from '../messages/translate/render';
import type { AnyTranslate } from '../messages/translate/translate';

// next-intl's `t`, on ours. Its whole catalog is one namespace, and its "namespace" is a key prefix.

export const NAMESPACE = 'messages';

export type TranslationValues = Record<string, unknown>;
type WithTags<Chunks, Result> = Record<
  string,
  ((chunks: Chunks) => Result) | ReactNode | Date | boolean
>;
export type RichTranslationValues = WithTags<ReactNode, ReactNode>;
export type MarkupTranslationValues = WithTags<string, string>;

export interface Translator {
  (key: string, values?: TranslationValues): string;
  rich(key: string, values?: RichTranslationValues): ReactNode;
  markup(key: string, values?: MarkupTranslationValues): string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as the apps that call it expect
  raw(key: string): any;
  has(key: string): boolean;
}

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

export function translatorOn(ours: AnyTranslate): Translator {
  const markup = (key: string, values = {}) => toMarkup(ours.pieces(key, values), values);
  return Object.assign((key: string, values?: TranslationValues) => markup(key, values), {
    markup,
    rich(key: string, values = {}) {
      const nodes = toNodes(ours.pieces(key, values), values);
      return nodes.length > 1 ? withKeys(nodes) : (nodes[0] ?? '');
    },
    raw: (key: string) => ours(key, { returnObjects: true }),
    has: (key: string) => ours.pieces(key, { defaultValue: NOT_FOUND })[0] !== NOT_FOUND,
  });
}
