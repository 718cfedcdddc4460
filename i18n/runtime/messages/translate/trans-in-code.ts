import { isValidElement } from 'react';
import { compileTags } from '../compile/tags';
import type { Values } from './find';
import type { Piece } from './render';
import { valuesIn, type AnyTransProps, type Element } from './trans';
import type { AnyTranslate } from './translate';

// The rest of what react-i18next's `Trans` takes: a message in `defaults` or as children, another `t`,
// and `shouldUnescape`.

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

const ENTITIES: Values = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' };

function decodeEntities(piece: Piece): Piece {
  if (typeof piece !== 'string')
    return piece[0] === 'tag' ? ['tag', piece[1], piece[2].map(decodeEntities)] : piece;
  return piece.replace(/&(\w+|#\d+);/g, (entity, name: string) =>
    name[0] === '#' ? String.fromCharCode(Number(name.slice(1))) : `${ENTITIES[name] ?? entity}`,
  );
}

export function piecesInCode(own: AnyTranslate, props: AnyTransProps): Piece[] {
  const inChildren: Values = { ...props.tOptions };
  const written = childrenAsMessage(props.children, inChildren);
  const values = valuesIn({ ...props, tOptions: inChildren });
  values.defaultValue ??= props.defaults ?? (written || undefined);

  const key = props.i18nKey ?? written;
  const t = (props.t ?? props.i18n?.t ?? own) as AnyTranslate;
  // One of i18next's gives text, in which the values stay protected until its tags have been found.
  const pieces = t.pieces
    ? t.pieces(key, values)
    : (compileTags(t(key, { ...values, applyPostProcessor: false })) as Piece[]);
  return props.shouldUnescape ? pieces.map(decodeEntities) : pieces;
}
