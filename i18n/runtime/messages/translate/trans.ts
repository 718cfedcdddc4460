import { cloneElement, createElement, Fragment, isValidElement } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { TransProps } from '../types';
import type { Values } from './find';
import type { Piece } from './render';
import type { AnyTranslate } from './translate';

export type AnyTransProps = Partial<TransProps<string, object>>;
export type Element = ReactElement<{ children?: unknown }>;

/** The tags that need no entry in `components`. */
const BUILT_IN = ['b', 'i', 'em', 'strong', 'code', 'p', 'br'];

/** Any other prop goes to `parent`. */
const OWN_PROPS =
  /^(i18nKey|values|components|children|defaults|tOptions|parent|count|context|ns|t|i18n|shouldUnescape)$/;

/** Tells the inspector that such spans are one text. */
const SPAN_PROPS = process.env.I18N_REVIEW === '1' ? { 'data-trans': '' } : null;

export function valuesIn({ tOptions, count, context, ns, values }: AnyTransProps): Values {
  const given = Object.entries({ count, context, ns }).filter(([, value]) => value !== undefined);
  return { ...tOptions, ...Object.fromEntries(given), ...values };
}

/** For a `Trans` that has a key and values. trans-in-code.ts takes all other props too. */
const piecesOfKey = (t: AnyTranslate, props: AnyTransProps): Piece[] =>
  t.pieces(props.i18nKey!, valuesIn(props));

/** A tag's element: from `components`, by number from among `siblings`, or built in. */
function elementFor(name: string, components: unknown, siblings: unknown): Element {
  const given = [(components as Values | undefined)?.[name], [siblings].flat()[parseInt(name)]];
  const element = given.find(isValidElement) as Element | undefined;
  return element ?? createElement(BUILT_IN.includes(name) ? name : Fragment);
}

/**
 * Fills in a message, and turns its tags into elements. A tag with no element leaves its text.
 *
 * `inSpans` is for client components. A browser that translates the page swaps its text nodes, and
 * React fails when it next moves one. It only ever sets the text of a span. A `<tspan>` shows that
 * the text is an SVG's, which would not draw a span.
 */
export function renderTrans(
  t: AnyTranslate,
  props: AnyTransProps,
  inSpans: boolean,
  piecesOf = piecesOfKey,
): ReactNode {
  const elements = [...Object.values(props.components ?? {}), props.children].flat();
  const isSvg = elements.some((it) => isValidElement(it) && it.type === 'tspan');

  function toNode(piece: Piece, siblings: unknown): Element | string {
    if (typeof piece === 'string') return piece;
    if (piece[0] === 'text')
      return isValidElement(piece[1]) ? (piece[1] as Element) : String(piece[1] ?? '');
    const element = elementFor(piece[1], props.components, siblings);
    const inside = toNodes(piece[2], element.props.children, element.type !== Fragment);
    return cloneElement(element, {}, ...inside);
  }

  function toNodes(pieces: Piece[], siblings: unknown, hasOwnElement: boolean): ReactNode[] {
    const nodes: (Element | string)[] = [];
    for (const node of pieces.map((it) => toNode(it, siblings))) {
      const continuesText = typeof node === 'string' && typeof nodes.at(-1) === 'string';
      nodes.push(continuesText ? nodes.pop() + node : node);
    }
    if (!inSpans || isSvg || (hasOwnElement && nodes.length === 1)) return nodes;
    return nodes.map((it) => (typeof it === 'string' ? createElement('span', SPAN_PROPS, it) : it));
  }

  const nodes = toNodes(piecesOf(t, props), props.children, false);
  const parentProps = Object.entries(props).filter(([name]) => !OWN_PROPS.test(name));
  return props.parent
    ? createElement(props.parent, Object.fromEntries(parentProps), ...nodes)
    : createElement(Fragment, null, ...nodes);
}
