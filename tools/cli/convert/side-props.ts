import { contains, walk, type Node, type Source } from '../../source/parse';
import { ancestorsOf, isFunction } from '../../source/scope';
import { keyOf, stringOf } from '../../source/values';
import { attributeOf, tagOf } from '../extract/readable';
import type { Rewrites } from '../extract/rewrites';
import { tScopeOf } from '../extract/t-scopes';
import type { Outcome } from './outcome';

// shadcn's sidebar and sheet take their side from a prop. So the prop turns, and their classes stay.

export const BY_A_SIDE = 'a `side` prop decides this. Pass the side by `dir`';

const OPPOSITE = new Map([
  ['left', 'right'],
  ['right', 'left'],
]);

/** `left` for `function Sidebar({ side = 'left' })`. */
export function defaultSideOf(component: Node): string | undefined {
  const props = isFunction(component) ? component.params[0] : undefined;
  const prop =
    props?.type === 'ObjectPattern' && props.properties.find((it) => keyOf(it) === 'side');
  const value = prop && prop.type === 'Property' ? prop.value : undefined;
  const side = value?.type === 'AssignmentPattern' ? stringOf(value.right) : undefined;
  return OPPOSITE.has(side ?? '') ? side : undefined;
}

/** Whether a computed side goes by the direction already, or is the side of a component that turns. */
const turnsByItself = (side: Node) =>
  contains(side, (it) => ['rtl', 'ltr'].includes(stringOf(it) ?? '')) ||
  ancestorsOf(side).some(defaultSideOf);

export function turnSideProps(rewrites: Rewrites, source: Source, outcome: Outcome): void {
  walk(source.program, (element) => {
    if (element.type !== 'JSXElement' || !/^[A-Z]/.test(tagOf(element))) return;
    const { name } = element.openingElement;
    const component = rewrites.code.functionOf(source, name)?.fn;
    const byDefault = component && defaultSideOf(component);
    const given = attributeOf(element, 'side');
    const side = given ? stringOf(given.value) : byDefault;
    if (!byDefault || (side ? !OPPOSITE.has(side) : turnsByItself(given!))) return;

    const found = rewrites.found(source, element.start, `<${tagOf(element)}>`);
    const tScope = tScopeOf(element, source, rewrites.code);
    if (!side || typeof tScope === 'string' || (tScope.kind !== 'hook' && tScope.kind !== 'await'))
      return void outcome.skipped.push({ ...found, reason: BY_A_SIDE });

    const rewrite = rewrites.of(source);
    const { edits } = rewrite;
    const dir = rewrite.useDirection(tScope, element);
    if (tScope.kind === 'hook') rewrite.memos.dependOnText(dir, element);
    const [rtl, turned, own] = ['rtl', OPPOSITE.get(side)!, side].map((it) => edits.quote(it));
    const prop = `side={${dir} === ${rtl} ? ${turned} : ${own}}`;
    // Before a spread, which may bring a side of its own.
    if (given) edits.replace(given, prop);
    else edits.insert(name.end, ` ${prop}`);
    outcome.changed.push(found);
  });
}
