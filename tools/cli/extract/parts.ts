import { decodeHTMLStrict } from 'entities';
import type { Node, Source } from '../../source/parse';
import { parentOf } from '../../source/scope';
import { literalOf, stringOf, unwrap } from '../../source/values';
import { hasLetters, type Element } from './readable';

/** A piece of a sentence, as the code has it. */
export type Part =
  | { kind: 'text'; text: string }
  | { kind: 'value'; node: Node; isInTemplate?: boolean }
  /** With no `inside`, the element is kept whole. */
  | { kind: 'tag'; element: Element; inside?: Part[] }
  /** `declaration` is the statement that had it, if the sentence had only its name. */
  | {
      kind: 'plural';
      count: Node;
      one: Part[];
      other: Part[];
      zeroIsOne: boolean;
      declaration?: Node;
    }
  /** Words that code picks: by `test`, or by whether that `equals` a string. */
  | { kind: 'either'; test: Node; equals?: string; yes: Part[]; no: Part[] };

/** These parts, and all that are inside them. */
export const allParts = (parts: Part[]): Part[] =>
  parts.flatMap((part) => {
    if (part.kind === 'plural') return [part, ...allParts([...part.one, ...part.other])];
    if (part.kind === 'either') return [part, ...allParts([...part.yes, ...part.no])];
    return [part, ...allParts((part.kind === 'tag' && part.inside) || [])];
  });

/** A copy in which `change` has had its say on each part. It gives nothing for one that stays. */
export function changeParts(parts: Part[], change: (part: Part) => Part[] | undefined): Part[] {
  const inner = (inside: Part[]) => changeParts(inside, change);
  return parts.flatMap((part): Part[] => {
    const changed = change(part);
    if (changed) return changed;
    if (part.kind === 'plural')
      return [{ ...part, one: inner(part.one), other: inner(part.other) }];
    if (part.kind === 'either') return [{ ...part, yes: inner(part.yes), no: inner(part.no) }];
    return [part.kind === 'tag' && part.inside ? { ...part, inside: inner(part.inside) } : part];
  });
}

export const codeOf = ({ text }: Source, { start, end }: Node): string => text.slice(start, end);

/** JSX text as the reader sees it: white space at a line break goes, and entities are decoded. */
export function shownText(raw: string): string {
  const lines = raw.split(/\r\n|\n|\r/).map((line, at, { length }) => {
    const started = at === 0 ? line : line.replace(/^[ \t]+/, '');
    return at === length - 1 ? started : started.replace(/[ \t]+$/, '');
  });
  return decodeHTMLStrict(lines.filter(Boolean).join(' '));
}

/** A sentence's words, with a space for each value. */
export function wordsOf(parts: Part[]): string {
  const words = (part: Part) => {
    if (part.kind === 'text') return part.text;
    if (part.kind === 'plural') return wordsOf(part.other);
    if (part.kind === 'either') return wordsOf(part.yes) || wordsOf(part.no);
    return part.kind === 'tag' && part.inside ? wordsOf(part.inside) : ' ';
  };
  return parts.map(words).join('');
}

/** For each test of a count against 1: whether it is true for one thing, and whether 0 reads as one. */
const TESTS: Record<string, { isOne: boolean; zeroIsOne: boolean }> = {
  '=== 1': { isOne: true, zeroIsOne: false },
  '== 1': { isOne: true, zeroIsOne: false },
  '!== 1': { isOne: false, zeroIsOne: false },
  '!= 1': { isOne: false, zeroIsOne: false },
  '> 1': { isOne: false, zeroIsOne: true },
  '>= 2': { isOne: false, zeroIsOne: true },
  '<= 1': { isOne: true, zeroIsOne: true },
  '< 2': { isOne: true, zeroIsOne: true },
};

const isText = (node: Node) =>
  stringOf(node) !== undefined || unwrap(node).type === 'TemplateLiteral';

/** Whether two texts look like forms of one: `item` and `items`, but not `Back` and `Next`. */
function areForms(one: Part[], other: Part[]): boolean {
  const [a, b] = [one, other].map((parts) =>
    wordsOf(parts)
      .replace(/[\d\s]+/g, ' ')
      .trim()
      .toLowerCase(),
  );
  const irregular = /^(is|has|was|it|this|person|a|an|one)\b/.test(a!);
  return hasLetters(a! + b!) && (a!.length <= 1 || b!.length <= 1 || a![0] === b![0] || irregular);
}

/** `n === 1 ? 'item' : 'items'`, or in JSX `n !== 1 && 's'`. */
export function pluralIn(node: Node): Part | undefined {
  const isGuard =
    node.type === 'LogicalExpression' &&
    node.operator === '&&' &&
    parentOf(node)?.type === 'JSXExpressionContainer';
  if (node.type !== 'ConditionalExpression' && !isGuard) return;
  const [test, ...branches] =
    node.type === 'LogicalExpression'
      ? [node.left, node.right]
      : [node.test, node.consequent, node.alternate];
  if (test.type !== 'BinaryExpression' || !branches.every(isText)) return;
  const meaning = TESTS[`${test.operator} ${String(literalOf(test.right))}`];
  if (!meaning) return;

  const [whenTrue = [], whenFalse = []] = branches.map((it) => partsOf(it, true));
  const [one, other] = meaning.isOne ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  if (areForms(one, other))
    return { kind: 'plural', count: test.left, one, other, zeroIsOne: meaning.zeroIsOne };
}

/** `isNew ? 'Add' : 'Edit'`. */
function eitherIn(node: Node): Part | undefined {
  if (node.type !== 'ConditionalExpression') return;
  const branches = [node.consequent, node.alternate];
  if (!branches.every((it) => isText(it) || eitherIn(it))) return;
  const [yes = [], no = []] = branches.map((it) => partsOf(it, true));
  if (hasLetters(wordsOf([...yes, ...no]))) return { kind: 'either', test: node.test, yes, no };
}

/** `'a' + b`: a sum that starts with a string is a string all the way. */
export function isConcatenation(node: Node): boolean {
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return false;
  return isText(node.left) || isText(node.right) || isConcatenation(node.left);
}

/** An expression as pieces of a sentence. Anything that is not made of strings is one value. */
export function partsOf(wrapped: Node, isInTemplate = false): Part[] {
  const node = unwrap(wrapped);
  const text = stringOf(node);
  if (text !== undefined) {
    const isAttribute = parentOf(node)?.type === 'JSXAttribute';
    return [
      { kind: 'text', text: isAttribute ? decodeHTMLStrict(text.replace(/\r?\n\s+/g, ' ')) : text },
    ];
  }
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap(({ value }, at): Part[] => [
      { kind: 'text', text: value.cooked ?? '' },
      ...(node.expressions[at] ? partsOf(node.expressions[at], true) : []),
    ]);
  }
  if (node.type === 'BinaryExpression' && isConcatenation(node))
    return [...partsOf(node.left, true), ...partsOf(node.right, true)];
  return [pluralIn(node) ?? eitherIn(node) ?? { kind: 'value', node: wrapped, isInTemplate }];
}
