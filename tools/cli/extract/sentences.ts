import type { Node } from '../../source/parse';
import { stringOf } from '../../source/values';
import { partsOf, shownText, wordsOf, type Part } from './parts';
import {
  hasLetters,
  isBlock,
  isInline,
  isTranslating,
  tagOf,
  whyVerbatim,
  type Element,
} from './readable';

// Finds the sentences among an element's children. A sentence runs from its first word to its last,
// and takes the values and inline elements in it and beside it along.

export interface Sentence {
  start: number;
  end: number;
  parts: Part[];
  /** The children that it stands for. */
  nodes: Node[];
}

/** Whether a value may be something other than text, such as an icon or a list. */
type IsNode = (expression: Node) => boolean;

const expressionIn = (child: Node) =>
  child.type === 'JSXExpressionContainer' && child.expression.type !== 'JSXEmptyExpression'
    ? child.expression
    : undefined;

/** What a child shows, if that is fixed. */
function fixedText(child: Node): string | undefined {
  return child.type === 'JSXText' ? shownText(child.value) : stringOf(expressionIn(child));
}

const isBlank = (child: Node) => /^ *$/.test(fixedText(child) ?? 'x');

/** Whether everything inside an element can be part of a message. */
function isPlain(element: Element): boolean {
  const isPlainChild = (child: Node) =>
    child.type === 'JSXElement'
      ? isInline(child) || tagOf(child) === 'br'
      : Boolean(fixedText(child) ?? expressionIn(child)) || isBlank(child);
  return !whyVerbatim(element) && !isTranslating(element) && element.children.every(isPlainChild);
}

function partsOfChild(child: Node): Part[] {
  if (child.type === 'JSXText') return [{ kind: 'text', text: shownText(child.value) }];
  if (child.type !== 'JSXElement') return partsOf(expressionIn(child) ?? child);
  const inside = isPlain(child) ? child.children.flatMap(partsOfChild) : [];
  const isWorthOpening = inside.some((it) => it.kind !== 'text' || it.text.trim());
  return [{ kind: 'tag', element: child, inside: isWorthOpening ? inside : undefined }];
}

/** A block ends a sentence. So does a comment, which would be lost with it. */
function breaksSentence(child: Node): boolean {
  if (child.type === 'JSXElement') return isBlock(child);
  return child.type === 'JSXExpressionContainer' ? !expressionIn(child) : child.type !== 'JSXText';
}

function splitAtBlocks(children: Node[]): Node[][] {
  const runs: Node[][] = [[]];
  for (const child of children) {
    if (breaksSentence(child)) runs.push([]);
    else runs.at(-1)!.push(child);
  }
  return runs;
}

/** Whether a child beside a sentence's first or last word belongs to it. An icon does not. */
function belongsAtEdge(child: Node, isNode: IsNode): boolean {
  if (fixedText(child) !== undefined) return true;
  if (child.type === 'JSXElement') return isInline(child) && !child.children.every(isBlank);
  const parts = partsOfChild(child);
  return parts.every((part) => part.kind !== 'value' || part.isInTemplate || !isNode(part.node));
}

/** Whether words cannot stand alone on this side: `<Name /> left a note`, or `Sent by <Name />`. */
const isOpenEnded = (words: string, isAfter: boolean) =>
  (isAfter ? /\s(as|at|by|for|from|of|to|with)\s*$/ : /^\s*\p{Ll}/u).test(words);

/** A component, unless its name says that it is a picture. */
const mayShowWords = (child: Node) =>
  child.type === 'JSXElement' &&
  /^[A-Z]/.test(tagOf(child)) &&
  !/Icon|Image|Logo|Spinner|Loader/.test(tagOf(child));

function sentenceIn(run: Node[], isNode: IsNode): Sentence | undefined {
  const hasWords = (child: Node) =>
    child.type !== 'JSXElement' && hasLetters(wordsOf(partsOfChild(child)));
  let [first, last] = [run.findIndex(hasWords), run.findLastIndex(hasWords)];
  if (first < 0) return;

  // An element with no space between it and the words is a badge or the like, and no part of them.
  const touches = (child: Node, words: string, isAfter: boolean) =>
    child.type === 'JSXElement' && (isAfter ? /[\p{Lu}\p{Ll}]$/u : /^[\p{Lu}\p{Ll}]/u).test(words);
  const wordsFrom = (from: number, to: number) =>
    wordsOf(run.slice(from, to + 1).flatMap(partsOfChild));
  const joins = (child: Node | undefined, isAfter: boolean) => {
    const words = wordsFrom(first, last);
    if (!child || touches(child, words, isAfter)) return false;
    if (belongsAtEdge(child, isNode)) return true;
    const hasElementThere = run[isAfter ? last : first]!.type === 'JSXElement';
    return mayShowWords(child) && !hasElementThere && isOpenEnded(words, isAfter);
  };
  while (joins(run[first - 1], false)) first--;
  while (joins(run[last + 1], true)) last++;
  while (isBlank(run[first]!)) first++;
  while (isBlank(run[last]!)) last--;

  const nodes = run.slice(first, last + 1);
  const parts = nodes.flatMap(partsOfChild);
  // Each of its branches is a text by itself.
  if (parts.length === 1 && parts[0]!.kind === 'either') return;
  // The white space around it stays in the code, where it means what it meant.
  const [head, tail] = [nodes[0]!, nodes.at(-1)!];
  let [start, end] = [head.start, tail.end];
  if (head.type === 'JSXText') {
    const space = /^[ \t\r\n]*/.exec(head.value)![0];
    start += space.length;
    parts[0] = { kind: 'text', text: shownText(head.value.slice(space.length)) };
  }
  if (tail.type === 'JSXText') {
    end -= /[ \t\r\n]*$/.exec(tail.value)![0].length;
    const raw = tail.value.slice(Math.max(start - tail.start, 0), end - tail.start);
    parts[parts.length - 1] = { kind: 'text', text: shownText(raw) };
  }
  return { start, end, parts, nodes };
}

export const sentencesIn = (children: Node[], isNode: IsNode): Sentence[] =>
  splitAtBlocks(children).flatMap((run) => sentenceIn(run, isNode) ?? []);
