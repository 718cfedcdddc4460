import { walk, type Node, type Source } from '../../source/parse';
import { ancestorsOf, isFunction, parentOf } from '../../source/scope';
import { keyOf, nameOf } from '../../source/values';
import { formatterName } from './charts';
import { SAMPLE, type CodeBase } from './code-base';
import { showsErrors } from './errors';
import { readingAt, type FlowContext, type Readings } from './flow';
import { isCaptionOfItem } from './libraries';
import { isBrandOfIcon, isNameInLink, isPersonsName } from './names';
import { allParts, codeOf, isConcatenation, partsOf, pluralIn, wordsOf, type Part } from './parts';
import { pickAt, withPicks } from './picks';
import { hasLetters, isAddress, isProse, isSentence, isToken, isTranslating } from './readable';
import {
  isCode,
  isCommand,
  isFigure,
  isStyling,
  readingOf,
  tagOf,
  TAKES_NO_TEXT,
} from './readable';
import { elementsAround, whyVerbatim, type Element } from './readable';
import { partOfRecord } from './records';
import { sentencesIn } from './sentences';
import type { Types } from './types';

/** A text in the code. */
export interface Text {
  source: Source;
  /** Its first node. */
  node: Node;
  start: number;
  end: number;
  parts: Part[];
  /** Among an element's children, as an attribute's quoted value, or as any other expression. */
  place: 'children' | 'attribute' | 'expression';
  /** Why it stays where it is. */
  skipped?: string;
}

export const NOT_FOR_TRANSLATORS = 'it looks like a name or a brand';
const USED_AS_DATA = 'it is used as data too';
const IN_AN_ERROR =
  "it is an error's message, and the site shows such messages. Throw a key, and translate that";

/** The attribute or field that a string is the value of. */
export function labelOf(node: Node): string | undefined {
  const holder = ancestorsOf(node).find((it) =>
    /^(JSXAttribute|Property|JSXElement|.*Statement)$/.test(it.type),
  );
  return holder?.type === 'JSXAttribute' ? nameOf(holder.name) : holder && keyOf(holder);
}

/** Notes what stays code inside a message: its values, and its elements. They may hold texts too. */
function keepCodeIn(parts: Part[], kept: Set<Node>): void {
  for (const part of allParts(parts)) {
    if (part.kind === 'value') kept.add(part.node);
    if (part.kind === 'either') kept.add(part.test);
    if (part.kind === 'tag') kept.add(part.inside ? part.element.openingElement : part.element);
  }
}

export function whyNotWords(words: string): string | undefined {
  if (isFigure(words)) return 'it is a figure';
  if (isAddress(words)) return 'it is an address';
  if (isCode(words)) return NOT_FOR_TRANSLATORS;
  if (isCommand(words)) return 'it is a command';
}

/** What a string stands in, past any `? :`, `&&` or `??` around it. */
const holderOf = (node: Node) =>
  ancestorsOf(node).find((it) => !/^(Conditional|Logical)/.test(it.type));

/** The code of the function that a string is an argument of. */
function calleeOf(source: Source, node: Node): string | undefined {
  const call = holderOf(node);
  return call?.type === 'CallExpression' ? codeOf(source, call.callee) : undefined;
}

/** Whether a string is written in the very call that shows it, maybe as a field of its options. */
function isInToast(source: Source, node: Node): boolean {
  const holder = holderOf(node);
  const argument = holder?.type === 'Property' ? parentOf(holder)! : node;
  return /^toast\b/.test(calleeOf(source, argument) ?? '');
}

/** Why a sentence that this function is given stays, if that is worth saying. */
function whyInCall(callee: string): string | undefined {
  if (/^Error$|\.(includes|startsWith|endsWith|has)$/.test(callee)) return;
  return /^((React\.)?useState|set[A-Z]\w*)$/.test(callee)
    ? 'it is kept in state, which a switch does not change. Keep a key there, and translate that'
    : 'it is given to a function, which may do more than show it';
}

/** A component's `name` is a caption on a chart's line, and a key on a form's field. */
function isNameProp(node: Node): boolean {
  const isInJsx = holderOf(node)?.type.startsWith('JSX');
  if (!isInJsx || labelOf(node) !== 'name') return false;
  return /^[A-Z]/.test(tagOf(elementsAround(node)[0]!));
}

/** Why a string stays that may not be a text. Nothing if it looks so little like one that nobody need hear. */
function whyInDoubt(
  node: Node,
  words: string,
  { reading, isUnread }: Readings,
  callee?: string,
): string | undefined {
  if (parentOf(node)?.type === 'NewExpression') return;
  if (isNameProp(node) && isProse(words)) return 'a name may be a key as well as a caption';
  const isProp = parentOf(node)?.type === 'JSXAttribute';
  const label = labelOf(node);
  const byLabel = label ? readingOf(label) : undefined;
  const looksReadable =
    byLabel === 'always' || byLabel === 'mostly' ? isProse(words) : isSentence(words);

  const hasWord = /(^|\s)\p{L}{3,}\p{P}?(\s|$)/u.test(words) && !isStyling(words);

  if (isPersonsName(node, words)) return NOT_FOR_TRANSLATORS;
  if (reading === 'both') {
    const isWords = byLabel === 'always' || isProse(words) || hasWord;
    return isWords ? USED_AS_DATA : undefined;
  }
  if (reading === 'never') {
    const inCall = callee && isSentence(words) ? whyInCall(callee) : undefined;
    const isLabelled = byLabel && byLabel !== 'never' && !isProp;
    return inCall ?? (isLabelled && looksReadable ? USED_AS_DATA : undefined);
  }
  const fn = ancestorsOf(node).find(isFunction);
  const isArgument = callee || holderOf(node)?.type === 'Property';
  if (hasWord && !isArgument && fn && formatterName(fn))
    return 'a formatter prints it, maybe as HTML. Translate it there if it is plain text';
  if (hasWord && reading === 'mostly' && byLabel === 'mostly')
    return 'one word in small letters may be a key as well as a text';
  // On an element a role is for code. In a record it is a person's.
  const mayBeRead = byLabel !== 'never' || label === 'role';
  const isInList = /^(Property|ArrayExpression)$/.test(parentOf(node)!.type) && mayBeRead;
  if (looksReadable || ((isProp || isInList) && isProse(words)))
    return isUnread ? 'no code was seen to read it' : 'it is not clear that it is only shown';
}

function whyInRecord(node: Node, words: string): string | undefined {
  const part = partOfRecord(node);
  if (!part || isPersonsName(node, words)) return;
  return part === 'content' ? SAMPLE : USED_AS_DATA;
}

function isErrorMessage(node: Node, words: string): boolean {
  const call = holderOf(node);
  const name = call && 'callee' in call ? nameOf(call.callee) : undefined;
  const isError = call?.type === 'NewExpression' ? name?.endsWith('Error') : name === 'Error';
  return Boolean(isError) && isSentence(words);
}

/** How a text of this module is followed. */
export const textFlowIn = (source: Source, code: CodeBase, types: Types): FlowContext => ({
  ...code.flowIn(source),
  isPicked: (module, read) => Boolean(pickAt(module, read, types)),
});

export function findTexts(source: Source, code: CodeBase, types: Types): Text[] {
  const texts: Text[] = [];
  const flow = textFlowIn(source, code, types);
  const [swallowed, kept] = [new Set<Node>(), new Set<Node>()];
  const isTaken = (node: Node) =>
    swallowed.has([node, ...ancestorsOf(node)].find((it) => swallowed.has(it) || kept.has(it))!);

  function add(text: Omit<Text, 'source'>, nodes: Node[]): void {
    texts.push({ ...text, source, parts: withPicks(source, text.parts, types) });
    for (const node of nodes) swallowed.add(node);
    keepCodeIn(text.parts, kept);
    for (const node of nodes) if (kept.has(node)) swallowed.delete(node);
  }

  function inChildren(parent: Node, children: Node[]): void {
    const around = [parent, ...elementsAround(parent)].filter(
      (it): it is Element => it.type === 'JSXElement',
    );
    if (around.some(isTranslating)) return;
    const verbatim = around.map(whyVerbatim).find(Boolean);
    const isNode = (value: Node) => types.kindOf(source, value) === 'node';
    for (const { nodes, ...sentence } of sentencesIn(children, isNode)) {
      const isStyle = parent.type === 'JSXElement' && /^(style|script)$/i.test(tagOf(parent));
      const words = wordsOf(sentence.parts);
      const isName = isBrandOfIcon(around, words) || isNameInLink(around, words);
      const isPlain = sentence.parts.every((it) => it.kind === 'text');
      // The site's own component may do more with its child than show it.
      const isData = isPlain && readingAt(nodes[0]!, flow).reading !== 'always';
      const skipped =
        verbatim ??
        (isName ? NOT_FOR_TRANSLATORS : whyNotWords(words)) ??
        (isData ? USED_AS_DATA : undefined);
      if (isStyle) nodes.forEach((node) => swallowed.add(node));
      else add({ ...sentence, node: nodes[0]!, place: 'children', skipped }, nodes);
    }
  }

  function whySkipped(node: Node, words: string): string | undefined {
    if (isPersonsName(node, words)) return NOT_FOR_TRANSLATORS;
    if (whyNotWords(words)) return whyNotWords(words);
    const isOnElement =
      parentOf(node)?.type === 'JSXAttribute' && /^[a-z]/.test(tagOf(elementsAround(node)[0]!));
    const holder = holderOf(node);
    const isInSentence = holder?.type === 'TemplateLiteral' && isTaken(holder);
    const isDirect =
      isOnElement || isInSentence || isInToast(source, node) || holder?.type.startsWith('JSX');
    if (!isDirect && !isCaptionOfItem(node) && code.compared.has(words))
      return 'some code compares a value with it, or has it as a key';
    if (!isOnElement && labelOf(node) && !types.takesAnyString(source, node))
      return 'its type allows only certain strings';
  }

  function inExpression(node: Node): void {
    const parts = partsOf(node);
    const words = wordsOf(parts);
    // In a title's template, `%s` is the page's own title.
    if (!hasLetters(words.replaceAll('%s', ''))) return;
    if (isAddress(words.replaceAll(' ', parts.length > 1 ? '' : ' '))) return;
    if (
      elementsAround(node).slice(0, 1).some(isTranslating) &&
      /^(i18nKey|ns|defaults)$/.test(labelOf(node) ?? '')
    )
      return;
    const callee = calleeOf(source, node);
    if (callee && TAKES_NO_TEXT.test(callee)) return;

    const readings = readingAt(node, flow);
    const { reading } = readings;
    const isProp = parentOf(node)?.type === 'JSXAttribute';
    if (parentOf(node)?.type === 'Property' && isStyling(words)) return;
    // `${name} saved` has one word, as `item-${id}` does, but a space too.
    const hasSpace = parts.some((it) => it.kind === 'text' && it.text.includes(' '));
    const isSure = reading === 'always' || (reading === 'mostly' && (hasSpace || !isToken(words)));
    const inError = isErrorMessage(node, words) && showsErrors(code) ? IN_AN_ERROR : undefined;
    const reason = isSure
      ? whySkipped(node, words)
      : (inError ?? whyInDoubt(node, words, readings, callee));
    if (!isSure && !reason) return;
    const skipped = whyInRecord(node, words) ?? reason;

    const { start, end } = node;
    add({ node, start, end, parts, skipped, place: isProp ? 'attribute' : 'expression' }, [node]);
  }

  walk(source.program, (node) => {
    if (
      /^(TSType|TSInterface|TSEnum|TSLiteralType|Import|ExportAll|TaggedTemplate)/.test(
        node.type,
      ) &&
      node.type !== 'TSTypeAssertion'
    )
      return false;
    if (node.type === 'ExpressionStatement' && node.directive) return false;
    const isString =
      (node.type === 'Literal' && typeof node.value === 'string') ||
      node.type === 'TemplateLiteral' ||
      isConcatenation(node) ||
      pluralIn(node);
    const isJsx = node.type === 'JSXElement' || node.type === 'JSXFragment';
    if ((!isString && !isJsx) || isTaken(node)) return;
    if (isJsx) inChildren(node, node.children);
    else inExpression(node);
  });
  return texts;
}
