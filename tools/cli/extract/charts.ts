import { contains, type Node } from '../../source/parse';
import { parentOf } from '../../source/scope';
import { keyOf, nameOf, stringOf } from '../../source/values';
import { attributeOf, tagOf, type Element } from './readable';
import { ITEM, type FieldPath } from './trail';

// What a chart shows. Recharts writes one field of its `data` along an axis: <XAxis dataKey="month" />.

const isAxisOf = (field: string, node: Node) =>
  node.type === 'JSXElement' &&
  /^(X|Y|PolarAngle)Axis$/.test(tagOf(node)) &&
  stringOf(attributeOf(node, 'dataKey')?.value) === field &&
  !attributeOf(node, 'tickFormatter');

/** A formatter may parse a label, and a reference line finds its place by one. */
const usesLabels = (node: Node) =>
  node.type === 'JSXIdentifier' && /^(labelFormatter|Reference\w+)$/.test(nameOf(node)!);

function isOnAxis(chart: Element, [prop, item, field, ...deeper]: FieldPath): boolean {
  if (prop !== 'data' || item !== ITEM || !field || deeper.length) return false;
  return chart.children.some((it) => isAxisOf(field, it)) && !contains(chart, usesLabels);
}

/** Whether a chart only shows the string at `route` in its props. Tremor's `categories` are keys. */
export const isShownByChart = (chart: Element, route: FieldPath): boolean =>
  isOnAxis(chart, route) ||
  (/Chart/.test(tagOf(chart)) && /(^|\.)(labels|xaxis\.categories)\.\[\]$/.test(route.join('.')));

/** The prop or the option that a function is given as, if that is a formatter. */
export function formatterName(fn: Node): string | undefined {
  const parent = parentOf(fn)!;
  const holder = parent.type === 'JSXExpressionContainer' ? parentOf(parent)! : parent;
  const name = holder.type === 'JSXAttribute' ? nameOf(holder.name) : keyOf(holder);
  return name && /formatter$/i.test(name) ? name : undefined;
}

/** Recharts and Tremor show what these return as text. Another's may be HTML, or be parsed again. */
export const printsText = (fn: Node): boolean =>
  parentOf(fn)?.type === 'JSXExpressionContainer' &&
  /^(tick|label|value)Formatter$/.test(formatterName(fn) ?? '');
