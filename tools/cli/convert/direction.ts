import { contains, walk, type Node, type Source } from '../../source/parse';
import { ancestorsOf, parentOf } from '../../source/scope';
import { keyOf, nameOf, stringOf } from '../../source/values';
import { attributeOf, elementsAround, isProse, tagOf } from '../extract/readable';
import type { Rewrites } from '../extract/rewrites';
import { addDirectionProvider } from './direction-provider';
import { mirrorClasses, utilitiesIn, type ClassList } from './logical-classes';
import type { Outcome } from './outcome';
import { versionOf } from './packages';
import { BY_A_SIDE, defaultSideOf, turnSideProps } from './side-props';
import { keepsDirection, listKits, listSides, listStyleSheets, stringsIn } from './sides-left';

// For a right-to-left language: what stands on the left in English comes to stand on the right.

/** Headless UI's transitions take classes too. */
const HOLDS_CLASSES = /class|^(enter|leave)(From|To)?$/i;

const isSide = (node: Node) => ['left', 'right'].includes(stringOf(node) ?? '');

/** Whether code chooses these classes by a side: `side === 'left' && '…'`, or `{ left: '…' }`. */
const isChosenBySide = (node: Node) =>
  ancestorsOf(node).some((it) => {
    if (it.type === 'ConditionalExpression') return contains(it.test, isSide);
    if (it.type === 'LogicalExpression') return contains(it.left, isSide);
    return it.type === 'Property' && /^(left|right)$/.test(keyOf(it) ?? '');
  });

/** The attribute, call or declaration that holds all of one element's classes. */
function classListOf(node: Node): Node {
  const isPart = (it: Node) =>
    /^(Template|Conditional|Logical|Binary|Array|Call|JSXExpression)/.test(it.type);
  const parent = parentOf(node)!;
  return isPart(parent) ? classListOf(parent) : node;
}

/** Whether every class in it is written there. */
function isSpelledOut(node: Node): boolean {
  if (node.type === 'JSXExpressionContainer') return isSpelledOut(node.expression);
  if (node.type === 'TemplateLiteral') return node.expressions.every(isSpelledOut);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].every(isSpelledOut);
  if (node.type === 'LogicalExpression') return node.operator === '&&' && isSpelledOut(node.right);
  if (node.type !== 'CallExpression') return node.type === 'Literal';
  const joinsClasses = /^(cn|cx|clsx|class[nN]ames|twMerge)$/.test(nameOf(node.callee) ?? '');
  return joinsClasses && node.arguments.every(isSpelledOut);
}

/** Whether a list may meet classes from elsewhere, as those of a component and of its caller do. */
function isOpen(list: Node): boolean {
  const isOnElement =
    parentOf(list)!.type === 'JSXAttribute' && /^[a-z]/.test(tagOf(elementsAround(list)[0]!));
  return !isOnElement || !isSpelledOut(list);
}

/** A string that cannot be a list of classes: a text, a path, or something that is compared. */
function isOtherString(node: Node, text: string): boolean {
  const parent = parentOf(node)!;
  const isOtherAttribute =
    parent.type === 'JSXAttribute' && !HOLDS_CLASSES.test(nameOf(parent.name) ?? '');
  const isCompared = parent.type === 'BinaryExpression' && parent.operator !== '+';
  return (
    isOtherAttribute ||
    isCompared ||
    /^(Import|Export|TS|SwitchCase)/.test(parent.type) ||
    isProse(text)
  );
}

/** The strings of a module that may be classes, as they are written. */
function classStringsIn(source: Source): [node: Node, raw: string][] {
  const strings: [Node, string][] = [];
  walk(source.program, (node) => {
    if (node.type === 'TaggedTemplateExpression') return false;
    const isString = node.type === 'Literal' && typeof node.value === 'string';
    if (!isString && node.type !== 'TemplateElement') return;
    // Not `value.raw`, in which a line ends with a plain \n.
    const code = source.text.slice(node.start, node.end);
    const raw = isString ? code.slice(1, -1) : code.replace(/^[`}]|(`|\$\{)$/g, '');
    if (raw.includes('-') && !isOtherString(node, raw)) strings.push([node, raw]);
  });
  return strings;
}

type SiteClasses = Required<Omit<ClassList, 'all'>>;

function mirrorModule(rewrites: Rewrites, source: Source, site: SiteClasses, outcome: Outcome) {
  const skip = (node: Node, text: string, reason: string) =>
    void outcome.skipped.push({ ...rewrites.found(source, node.start, text), reason });

  for (const [node, raw] of classStringsIn(source)) {
    const list = classListOf(node);
    const isMerged = isOpen(list) || contains(list, (it) => it.type === 'CallExpression');
    const { text, left } = mirrorClasses(raw, {
      all: stringsIn(list),
      tailwind: site.tailwind,
      rivals: isOpen(list) ? site.rivals : [],
      hasOldMerge: site.hasOldMerge && isMerged,
    });
    if ((text === raw && !left.length) || keepsDirection(node)) continue;
    if (isChosenBySide(node)) {
      if (!ancestorsOf(node).some(defaultSideOf)) skip(node, raw.trim(), BY_A_SIDE);
      continue;
    }
    for (const [name, reason] of left) skip(node, name, reason);
    if (text === raw) continue;
    const start = source.text.indexOf(raw, node.start);
    rewrites.of(source).edits.replace({ start, end: start + raw.length }, text);
    outcome.changed.push(rewrites.found(source, start, raw.trim()));
  }
}

/** Code runs left to right in every language. */
function keepCodeBlocks(rewrites: Rewrites, source: Source, outcome: Outcome): void {
  walk(source.program, (node) => {
    if (node.type !== 'JSXElement' || tagOf(node) !== 'pre' || attributeOf(node, 'dir')) return;
    rewrites.of(source).edits.insert(node.openingElement.name.end, ' dir="ltr"');
    outcome.changed.push(rewrites.found(source, node.start, '<pre>'));
  });
}

/** As in 3.4. Nothing if the site lacks it. */
function minorVersionOf(root: string, name: string): number | undefined {
  const [major, minor = 0] = versionOf(root, name) ?? [];
  return major === undefined ? undefined : major + Math.min(minor, 9) / 10;
}

/** `isWhole` is whether the run covers the whole site, and so its style sheets too. */
export function convertDirection(rewrites: Rewrites, isWhole: boolean): Outcome {
  const { root, files, graph } = rewrites.code;
  const outcome: Outcome = { changed: [], skipped: [], files: new Map() };
  const inOpenLists = files
    .flatMap((file) => graph.moduleOf(file)?.source ?? [])
    .flatMap(classStringsIn)
    .flatMap(([node, raw]) => (isOpen(classListOf(node)) ? utilitiesIn(raw) : []));
  const site: SiteClasses = {
    tailwind: minorVersionOf(root, 'tailwindcss') ?? 0,
    rivals: [...new Set(inOpenLists)].filter((it) => /^(\S*x|rounded-[tb])(-|$)/.test(it)),
    hasOldMerge: (minorVersionOf(root, 'tailwind-merge') ?? Infinity) < 3.7,
  };
  const hasLogicalClasses = site.tailwind >= 3.3;

  for (const source of rewrites.sources()) {
    if (rewrites.code.isOutsideLayout(source.file)) continue;
    if (hasLogicalClasses) mirrorModule(rewrites, source, site, outcome);
    keepCodeBlocks(rewrites, source, outcome);
    turnSideProps(rewrites, source, outcome);
    outcome.skipped.push(...listSides(rewrites, source));
  }
  if (isWhole)
    outcome.skipped.push(...listStyleSheets(rewrites, site.tailwind), ...listKits(rewrites));
  addDirectionProvider(rewrites, outcome);
  return outcome;
}
