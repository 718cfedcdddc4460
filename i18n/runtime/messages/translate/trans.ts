import { cloneElement, createElement, Fragment, isValidElement } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { TransProps } from '../types';
import { restore } from '../escape';
import { parseTags, type Piece } from './tags';

export type AnyTransProps = Partial<TransProps<string, object>>;
type Values = Record<string, unknown>;
type Translate = (key: string, options: Values) => string;
type Element = ReactElement<{ children?: unknown }>;

/** The tags that need no entry in `components`. */
const BUILT_IN = ['b', 'i', 'em', 'strong', 'code', 'p', 'br'];
/** The children that react-i18next writes by name, and not by number, if they have no props. */
const KEPT_BY_NAME: unknown[] = ['br', 'strong', 'i', 'p'];

/** Children as a message, as react-i18next numbers them. `{{ name }}` among them adds a value. */
function childrenAsMessage(children: unknown, values: Values): string {
  const parts = [children].flat().map((child, index) => {
    if (isValidElement<Element['props']>(child)) {
      const { children: inside, ...props } = child.props;
      const name =
        KEPT_BY_NAME.includes(child.type) && !Object.keys(props).length ? child.type : index;
      return inside ? `<${name}>${childrenAsMessage(inside, values)}</${name}>` : `<${name}/>`;
    }
    if (typeof child === 'string') return child;
    if (!child || typeof child !== 'object') return '';
    const { format, ...value } = child as Values;
    Object.assign(values, value);
    return `{{${Object.keys(value)}${format ? `,${format}` : ''}}}`;
  });
  return parts.join('');
}

/** The message with its values filled in. They stay protected until its tags have been found. */
function fillMessage(t: Translate, props: AnyTransProps): string {
  const { i18nKey, children, defaults, count, context, ns } = props;
  const options: Values = { ...props.tOptions, applyPostProcessor: false };
  const written = childrenAsMessage(children, options);
  for (const [name, value] of Object.entries({ count, context, ns }))
    if (value !== undefined) options[name] = value;
  Object.assign(options, props.values);
  options.defaultValue ??= defaults ?? (written || undefined);
  const translate = (props.t ?? props.i18n?.t ?? t) as Translate;
  return translate(i18nKey ?? written, options);
}

/** A tag's element: from `components`, by number from among `siblings`, or built in. */
function elementFor(name: string, components: unknown, siblings: unknown): Element {
  const given = [(components as Values | undefined)?.[name], [siblings].flat()[Number(name)]];
  const element = given.find(isValidElement) as Element | undefined;
  return element ?? createElement(BUILT_IN.includes(name) ? name : Fragment);
}

/** Tells the inspector that such spans are one text. */
const SPAN_PROPS = process.env.I18N_REVIEW === '1' ? { 'data-trans': '' } : null;

const ENTITIES: Values = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' };

const decodeEntities = (text: string) =>
  text.replace(/&(\w+|#\d+);/g, (entity, name: string) =>
    name[0] === '#' ? String.fromCharCode(Number(name.slice(1))) : `${ENTITIES[name] ?? entity}`,
  );

/**
 * Fills in a message, and turns its tags into elements. A tag with no element leaves its text.
 *
 * `inSpans` is for client components. A browser that translates the page swaps its text nodes, and
 * React fails when it next moves one. It only ever sets the text of a span. A `<tspan>` shows that
 * the text is an SVG's, which would not draw a span.
 */
export function renderTrans(t: Translate, props: AnyTransProps, inSpans: boolean): ReactNode {
  const elements = [...Object.values(props.components ?? {}), props.children].flat();
  const isSvg = elements.some((it) => isValidElement(it) && it.type === 'tspan');

  function toNodes(pieces: Piece[], siblings: unknown, hasOwnElement: boolean): ReactNode[] {
    const needsSpans = inSpans && !isSvg && !(hasOwnElement && pieces.length === 1);
    return pieces.map((piece) => {
      if (typeof piece === 'string') {
        const text = restore(props.shouldUnescape ? decodeEntities(piece) : piece);
        return needsSpans ? createElement('span', SPAN_PROPS, text) : text;
      }
      const element = elementFor(piece.name, props.components, siblings);
      const inside = toNodes(piece.inside, element.props.children, element.type !== Fragment);
      return cloneElement(element, {}, ...inside);
    });
  }

  const nodes = toNodes(parseTags(fillMessage(t, props)), props.children, false);
  if (!props.parent) return createElement(Fragment, null, ...nodes);
  const parentProps = Object.entries(props).filter(([name]) => !OWN_PROPS.test(name));
  return createElement(props.parent, Object.fromEntries(parentProps), ...nodes);
}

/** Any other prop goes to `parent`. */
const OWN_PROPS =
  /^(i18nKey|values|components|children|defaults|tOptions|parent|count|context|ns|t|i18n|shouldUnescape|moduleId)$/;
