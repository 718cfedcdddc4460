import { contains, type Node } from '../../source/parse';
import { keyOf, nameOf, unwrap } from '../../source/values';
import type { CodeBase } from './code-base';
import { readingAt } from './flow';
import { isShown } from './trail';

// A thrown error cannot be followed to where it is caught.

const answers = new WeakMap<CodeBase, boolean>();

const readsMessage = (node: Node) =>
  node.type === 'MemberExpression' &&
  keyOf(node) === 'message' &&
  /^(e|ex|err|error|cause|\w+Error)$/.test(nameOf(unwrap(node.object)) ?? '');

/** Whether the site shows the `message` of some error, or answers with it. */
export function showsErrors(code: CodeBase): boolean {
  const showsOne = (file: string) => {
    const source = code.graph.moduleOf(file)?.source;
    const isShownMessage = (node: Node) => {
      const reading = readsMessage(node) && readingAt(node, code.flowIn(source!)).reading;
      return reading && (reading === 'both' || isShown(reading));
    };
    return source?.text.includes('.message') && contains(source.program, isShownMessage);
  };
  if (!answers.has(code)) answers.set(code, code.files.some(showsOne));
  return answers.get(code)!;
}
