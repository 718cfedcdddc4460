import fs from 'node:fs';
import path from 'node:path';
import postcss from 'postcss';
import { filesBelow } from '../../files/paths';
import { contains, walk, type Node, type Source } from '../../source/parse';
import { ancestorsOf, parentOf } from '../../source/scope';
import { keyOf, nameOf, stringOf } from '../../source/values';
import { attributeOf, isProse, tagOf } from '../extract/readable';
import type { Rewrites } from '../extract/rewrites';
import { addDirectionProvider } from './direction-provider';
import { mirrorClasses } from './logical-classes';
import type { Outcome } from './outcome';
import { versionOf } from './packages';
import { BY_A_SIDE, defaultSideOf, turnSideProps } from './side-props';

// For a right-to-left language: what stands on the left in English comes to stand on the right.

const NO_LOGICAL_CLASS = 'this class has no logical form. Add one with `rtl:`, if it should mirror';
const IN_STYLES = 'a style names a side. Use its logical property, such as `margin-inline-start`';
const AN_ARROW = 'an arrow may have to turn. Give it `rtl:rotate-180`';

const SIDED_PROPERTY = /^(left|right|(margin|padding|border)-?(left|right)\w*)/i;
const NEVER_MIRRORS = /^(pre|code|kbd)$|Chart|Map$/;

const isSide = (node: Node) => ['left', 'right'].includes(stringOf(node) ?? '');

/** Whether code chooses these classes by a side: `side === 'left' && '…'`, or `{ left: '…' }`. */
const isChosenBySide = (node: Node) =>
  ancestorsOf(node).some((it) => {
    if (it.type === 'ConditionalExpression') return contains(it.test, isSide);
    if (it.type === 'LogicalExpression') return contains(it.left, isSide);
    return it.type === 'Property' && /^(left|right)$/.test(keyOf(it) ?? '');
  });

const keepsDirection = (node: Node) =>
  ancestorsOf(node).some(
    (it) =>
      it.type === 'JSXElement' &&
      (stringOf(attributeOf(it, 'dir')?.value) === 'ltr' || NEVER_MIRRORS.test(tagOf(it))),
  );

/** The attribute, call or declaration that holds all of one element's classes. */
function classListOf(node: Node): Node {
  const isPart = (it: Node) =>
    /^(Template|Conditional|Logical|Binary|Array|Call|JSXExpression)/.test(it.type);
  const parent = parentOf(node)!;
  return isPart(parent) ? classListOf(parent) : node;
}

function stringsIn(root: Node): string {
  const strings: string[] = [];
  walk(
    root,
    (it) =>
      void strings.push(
        it.type === 'TemplateElement'
          ? it.value.raw
          : it.type === 'Literal'
            ? String(it.value)
            : '',
      ),
  );
  return strings.join(' ');
}

/** A string that cannot be a list of classes: a text, a path, or something that is compared. */
function isOtherString(node: Node, text: string): boolean {
  const parent = parentOf(node)!;
  const isOtherAttribute =
    parent.type === 'JSXAttribute' && !/class/i.test(nameOf(parent.name) ?? '');
  const isCompared = parent.type === 'BinaryExpression' && parent.operator !== '+';
  return (
    isOtherAttribute ||
    isCompared ||
    /^(Import|Export|TS|SwitchCase)/.test(parent.type) ||
    isProse(text)
  );
}

function convertModule(
  rewrites: Rewrites,
  source: Source,
  tailwind: number,
  outcome: Outcome,
): void {
  const skip = (node: Node, text: string, reason: string) =>
    void outcome.skipped.push({ ...rewrites.found(source, node.start, text), reason });

  function inString(node: Node, raw: string): void {
    if (!raw.includes('-') || isOtherString(node, raw)) return;
    const { text, left } = mirrorClasses(raw, stringsIn(classListOf(node)), tailwind);
    if ((text === raw && !left.length) || keepsDirection(node)) return;
    if (isChosenBySide(node)) {
      const isTurnedByProp = ancestorsOf(node).some(defaultSideOf);
      return isTurnedByProp ? undefined : skip(node, raw.trim(), BY_A_SIDE);
    }
    for (const name of left) skip(node, name, NO_LOGICAL_CLASS);
    if (text === raw) return;
    const start = source.text.indexOf(raw, node.start);
    rewrites.of(source).edits.replace({ start, end: start + raw.length }, text);
    outcome.changed.push(rewrites.found(source, start, raw.trim()));
  }

  walk(source.program, (node) => {
    if (node.type === 'TaggedTemplateExpression') return false;
    const isString = node.type === 'Literal' && typeof node.value === 'string';
    if (tailwind && isString) inString(node, source.text.slice(node.start + 1, node.end - 1));
    // Not `value.raw`, in which a line ends with a plain \n.
    if (tailwind && node.type === 'TemplateElement')
      inString(node, source.text.slice(node.start, node.end).replace(/^[`}]|(`|\$\{)$/g, ''));

    const holder =
      node.type === 'Property' && SIDED_PROPERTY.test(keyOf(node) ?? '') && ancestorsOf(node)[2];
    if (holder && holder.type === 'JSXAttribute' && nameOf(holder.name) === 'style')
      skip(node, keyOf(node)!, IN_STYLES);
    const isArrow =
      node.type === 'JSXElement' && /(Arrow|Chevron|Caret)s?(Left|Right)/.test(tagOf(node));
    if (isArrow && !stringsIn(node).includes('rtl:')) skip(node, tagOf(node), AN_ARROW);
  });
}

function listStyles(rewrites: Rewrites, file: string, tailwind: number, outcome: Outcome): void {
  const source = { file, text: fs.readFileSync(file, 'utf8') };
  const found = (node: postcss.Node, text: string) =>
    rewrites.found(source, node.source!.start!.offset, text);
  const sheet = postcss.parse(source.text, { from: file });
  sheet.walkDecls(
    SIDED_PROPERTY,
    (it) => void outcome.skipped.push({ ...found(it, it.prop), reason: IN_STYLES }),
  );
  if (!tailwind) return;
  sheet.walkAtRules('apply', (rule) => {
    const { text } = mirrorClasses(rule.params, rule.params, tailwind);
    if (text === rule.params) return;
    // Its selector may be a library's, which lays itself out from the left.
    const reason =
      'a style sheet applies a class with a side. Use `ms-`, `pe-` and the like, if it should mirror';
    outcome.skipped.push({ ...found(rule, rule.params), reason });
  });
}

/** `isWhole` is whether the run covers the whole site, and so its style sheets too. */
export function convertDirection(rewrites: Rewrites, isWhole: boolean): Outcome {
  const { root } = rewrites.code;
  const outcome: Outcome = { changed: [], skipped: [], files: new Map() };
  // Tailwind has had logical classes since 3.3.
  const [major = 0, minor = 0] = versionOf(root, 'tailwindcss') ?? [];
  const tailwind = major > 3 || (major === 3 && minor >= 3) ? major : 0;

  for (const source of rewrites.sources()) {
    if (rewrites.code.isOutsideLayout(source.file)) continue;
    convertModule(rewrites, source, tailwind, outcome);
    turnSideProps(rewrites, source, outcome);
  }
  const skip = (name: string) => /^(\.|node_modules$|public$|out$|dist$)/.test(name);
  const sheets = isWhole
    ? filesBelow(root, { skip, followLinks: false }).filter((it) => it.endsWith('.css'))
    : [];
  for (const name of sheets) listStyles(rewrites, path.join(root, name), tailwind, outcome);
  addDirectionProvider(rewrites, outcome);
  return outcome;
}
