import { contains, type Node } from '../../source/parse';
import { nameOf, stringOf } from '../../source/values';
import { attributeOf, tagOf, type Element } from './readable';
import { ITEM, type FieldPath } from './trail';

// Recharts writes one field of its `data` along an axis: <XAxis dataKey="month" />.

const isAxisOf = (field: string, node: Node) =>
  node.type === 'JSXElement' &&
  /^(X|Y|PolarAngle)Axis$/.test(tagOf(node)) &&
  stringOf(attributeOf(node, 'dataKey')?.value) === field &&
  !attributeOf(node, 'tickFormatter');

/** A formatter may parse a label, and a reference line finds its place by one. */
const usesLabels = (node: Node) =>
  node.type === 'JSXIdentifier' && /^(labelFormatter|Reference\w+)$/.test(nameOf(node)!);

/** Whether a chart only shows the string at `route` in its props. */
export function isOnAxis(chart: Element, [prop, item, field, ...deeper]: FieldPath): boolean {
  if (prop !== 'data' || item !== ITEM || !field || deeper.length) return false;
  return chart.children.some((it) => isAxisOf(field, it)) && !contains(chart, usesLabels);
}
