import { cloneElement, createElement, Fragment, isValidElement } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { TransProps } from '../types';
import { restore } from './escape';

export type AnyTransProps = Partial<TransProps<string, object>>;
type Values = Record<string, unknown>;
type Element = ReactElement<{ children?: unknown }>;

// A tag has no attributes, so a translation can never set an `href` or a handler.
const TAG = /(<\/?[\w-]+ ?\/?>)/;
const BUILT_IN = /^(b|i|em|strong|code|p|br)$/;

/** Children as a message, as react-i18next numbers them. `{{ name }}` among them adds a value. */
function toMessage(children: unknown, values: Values): string {
  const parts = [children].flat().map((child, index) => {
    if (isValidElement<Element['props']>(child)) {
      const { children: inside, ...props } = child.props;
      const isBare = /^(br|strong|i|p)$/.test(child.type as string) && !Object.keys(props).length;
      const name = isBare ? child.type : index;
      return inside ? `<${name}>${toMessage(inside, values)}</${name}>` : `<${name}/>`;
    }
    if (!child || typeof child !== 'object') return typeof child === 'string' ? child : '';
    const { format, ...value } = child as Values;
    Object.assign(values, value);
    return `{{${Object.keys(value)}${format ? `,${format}` : ''}}}`;
  });
  return parts.join('');
}

/** Fills in a message, and turns its tags into elements. A tag with no element leaves its text. */
export function renderTrans(
  t: (key: string, options: Values) => string,
  props: AnyTransProps,
  inSpans: boolean,
): ReactNode {
  const { i18nKey, values, components, children, defaults, tOptions, parent, ...rest } = props;
  const { count, context, ns, t: ownT, i18n, shouldUnescape, ...parentProps } = rest;
  const options: Values = { ...tOptions };
  const written = toMessage(children, options);
  for (const [name, value] of Object.entries({ count, context, ns, ...values }))
    if (value !== undefined || name in Object(values)) options[name] = value;
  options.defaultValue ??= defaults ?? (written || undefined);
  // The values stay protected until the tags have been found.
  options.applyPostProcessor = false;
  const message = ((ownT ?? i18n?.t ?? t) as typeof t)(i18nKey ?? written, options);

  // A browser that translates the page swaps its text nodes, and React fails when it next moves
  // one. It only ever sets the text of a span.
  const text = (part: string, alone: unknown) => {
    if (shouldUnescape) part = part.replace(/&(\w+|#\d+);/g, unescape);
    return inSpans && part && !alone ? createElement('span', null, restore(part)) : restore(part);
  };

  function toNodes(pieces: string[], scope: unknown, nested?: boolean): ReactNode[] {
    const nodes: ReactNode[] = [];
    let before = '';
    while (pieces.length) {
      const piece = pieces.shift()!;
      const [, name, single] = /^<([\w-]+) ?(\/?)>$/.exec(piece) ?? [];
      let depth = 1;
      const closes = (it: string) => !(depth += +(it === piece) - +(it === `</${name}>`));
      const length = single || name === 'br' ? 0 : name ? pieces.findIndex(closes) + 1 || -1 : -1;
      if (length < 0) {
        before += piece;
        continue;
      }
      const element = ([(components as Values)?.[name!], [scope].flat()[+name!]].find(
        isValidElement,
      ) ?? createElement(BUILT_IN.test(name!) ? name! : Fragment)) as Element;
      const inner = pieces.splice(0, length).slice(0, -1);
      const inside = inner.join('')
        ? toNodes(inner, element.props.children, element.type !== Fragment)
        : [];
      nodes.push(text(before, false), cloneElement(element, {}, ...inside));
      before = '';
    }
    return [...nodes, text(before, nested && !nodes.length)];
  }
  const nodes = toNodes(message.split(TAG), children);
  return createElement(parent ?? Fragment, parent && parentProps, ...nodes);
}

const ENTITIES: Values = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' };
const unescape = (entity: string, name: string) =>
  name[0] === '#' ? String.fromCharCode(+name.slice(1)) : `${ENTITIES[name] ?? entity}`;
