import type { Node, Source } from '../../source/parse';
import { ancestorsOf, declarationOf, isFunction, parentOf, usesOf } from '../../source/scope';
import { stringOf } from '../../source/values';
import { allParts, changeParts, isConcatenation, partsOf, pluralIn, wordsOf } from './parts';
import type { Part } from './parts';
import { hasLetters } from './readable';
import { sentencesIn } from './sentences';
import type { Types } from './types';

// Pieces of a sentence cannot be translated. Where code picks a word, each sentence that it can make
// becomes a whole message: `${mode} recipe` gives "Add recipe" and "Edit recipe".

export const MOST_SENTENCES = 6;

export type Either = Extract<Part, { kind: 'either' }>;

function standsInSentence(read: Node): boolean {
  const parent = parentOf(read)!;
  if (parent.type === 'JSXExpressionContainer') {
    const holder = parentOf(parent)!;
    const children = 'children' in holder ? holder.children : [];
    return sentencesIn(children, () => false).some(({ nodes }) => nodes.includes(parent));
  }
  const outer = ancestorsOf(read).find((it) => !isConcatenation(parentOf(it)!))!;
  const isJoined = parent.type === 'TemplateLiteral' || isConcatenation(parent);
  return isJoined && hasLetters(wordsOf(partsOf(isConcatenation(parent) ? outer : parent)));
}

const branchesOf = (node: Node): (string | undefined)[] =>
  node.type === 'ConditionalExpression'
    ? [node.consequent, node.alternate].flatMap(branchesOf)
    : [stringOf(node)];

function oneOf(read: Node, [word, ...others]: string[]): Part[] {
  const yes: Part[] = [{ kind: 'text', text: word! }];
  return others.length
    ? [{ kind: 'either', test: read, equals: word, yes, no: oneOf(read, others) }]
    : yes;
}

/** What a variable in a sentence stands for, if that is one of a few words. */
export function pickAt(source: Source, read: Node, types: Types): Part[] | undefined {
  const declared = read.type === 'Identifier' && standsInSentence(read) && declarationOf(read);
  if (!declared) return;
  const [declarator, declaration] = ancestorsOf(declared);
  const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
  const value = isConstant && declarator?.type === 'VariableDeclarator' && declarator.init;

  const plural = value && pluralIn(value);
  const functionAround = (node: Node) => ancestorsOf(node).find(isFunction);
  const isOnlyHere =
    isConstant &&
    declaration.declarations.length === 1 &&
    usesOf(declared).length === 1 &&
    functionAround(declared) === functionAround(read);
  if (plural && plural.kind === 'plural' && isOnlyHere) return [{ ...plural, declaration }];

  const spelledOut = value ? branchesOf(value) : [undefined];
  const isSpelledOut = spelledOut.every((it) => it !== undefined);
  const words = [...new Set(isSpelledOut ? spelledOut : types.wordsOf(source, read))];
  const areFew = words.length > 1 && words.length <= MOST_SENTENCES;
  if (areFew && hasLetters(words.join())) return oneOf(read, words);
}

export const withPicks = (source: Source, parts: Part[], types: Types): Part[] =>
  changeParts(parts, (it) => (it.kind === 'value' ? pickAt(source, it.node, types) : undefined));

/** The first choice in a sentence, with the two sentences that it leads to. */
export function splitAtChoice(parts: Part[]): Either | undefined {
  const choice = allParts(parts).find((it) => it.kind === 'either');
  const taking = (branch: Part[]) =>
    changeParts(parts, (it) => (it === choice ? branch : undefined));
  return choice && { ...choice, yes: taking(choice.yes), no: taking(choice.no) };
}

/** Every sentence that these parts can make. It stops at one more than `MOST_SENTENCES`. */
export function sentencesOf(parts: Part[], found: Part[][] = []): Part[][] {
  const split = splitAtChoice(parts);
  if (!split) found.push(parts);
  for (const branch of split ? [split.yes, split.no] : [])
    if (found.length <= MOST_SENTENCES) sentencesOf(branch, found);
  return found;
}
