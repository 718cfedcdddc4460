import { parseSync, visitorKeys, type Comment, type Node, type Program } from 'oxc-parser';
import { readUtf8 } from '../files/read';

export type { Node };

/** A parsed module. Every `start` and `end` in it is an index into `text`. */
export interface Source {
  file: string;
  text: string;
  program: Program;
  comments: Comment[];
}

export const isModule = (file: string): boolean => /\.([cm]?[jt]sx?|mdx)$/.test(file);
export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

let lines = { text: '', starts: [0] };

/** It keeps the lines of the last text, as one text is asked about many times in a row. */
export function lineAt(text: string, index: number): number {
  if (lines.text !== text)
    lines = { text, starts: [0, ...Array.from(text.matchAll(/\n/g), (it) => it.index + 1)] };
  return lines.starts.findLastIndex((start) => start <= index) + 1;
}

function tryParse(file: string, code: string) {
  const lang = !isTypeScript(file) ? 'jsx' : file.endsWith('x') ? 'tsx' : 'ts';
  const sourceType = /\.c[jt]s$/.test(file) ? 'commonjs' : 'module';
  return parseSync(file, code, { lang, sourceType, preserveParens: false });
}

/**
 * An MDX file with spaces in place of its prose. As in MDX itself, code is a paragraph that starts
 * with `import` or `export`, and runs on to the first empty line at which it is complete.
 */
function codeInMdx(text: string): string {
  const blank = (part: string) => part.replace(/[^\n]/g, ' ');
  let [code, pending, isInFence] = ['', '', false];
  for (const paragraph of text.split(/(?<=\n\r?\n)/)) {
    if (pending || (!isInFence && /^\s*(import|export)\s/.test(paragraph))) {
      pending += paragraph;
      if (tryParse('code.jsx', pending).errors.length) continue;
      code += pending;
      pending = '';
    } else {
      if ((paragraph.match(/^\s*(```|~~~)/gm)?.length ?? 0) % 2) isInFence = !isInFence;
      code += blank(paragraph);
    }
  }
  return code + pending;
}

/** Throws at a syntax error, with its place. */
export function parseSource(file: string, text: string): Source {
  const { program, comments, errors } = tryParse(
    file,
    /\.mdx?$/.test(file) ? codeInMdx(text) : text,
  );
  const [error] = errors;
  if (error) {
    const line = lineAt(text, error.labels[0]?.start ?? 0);
    throw new SyntaxError(`${file}:${line}  ${error.message}`);
  }
  return { file, text, program, comments };
}

const lastRead = new Map<string, Source>();

/** A file is parsed again only when its text has changed. */
export function readSource(file: string): Source {
  const text = readUtf8(file);
  if (lastRead.get(file)?.text !== text) lastRead.set(file, parseSource(file, text));
  return lastRead.get(file)!;
}

export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children: Node[] = [];
  // Not `flatMap`, which takes half of the time of a walk.
  for (const key of visitorKeys[node.type] ?? []) {
    const field = fields[key];
    for (const child of Array.isArray(field) ? field : [field]) if (child) children.push(child);
  }
  return children;
}

/**
 * Visits each node, with the nodes around it, the nearest last. That list changes as the walk goes
 * on, so copy it to keep it. Return false to skip what is inside a node.
 */
export function walk(root: Node, visit: (node: Node, parents: Node[]) => boolean | void): void {
  const parents: Node[] = [];
  function step(node: Node): void {
    if (visit(node, parents) === false) return;
    parents.push(node);
    childrenOf(node).forEach(step);
    parents.pop();
  }
  step(root);
}

/** The nodes that pass the test, in the order of the source. */
export function nodesIn(root: Node, test: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  walk(root, (node) => void (test(node) && found.push(node)));
  return found;
}

/** Whether a node, or any inside it, passes the test. */
export function contains(root: Node, test: (node: Node) => boolean): boolean {
  return test(root) || childrenOf(root).some((child) => contains(child, test));
}

/** `'use client'` and the like, at the top of a module or a function's body. */
export const hasDirective = (block: { body: Node[] }, directive: string): boolean =>
  block.body.some((node) => node.type === 'ExpressionStatement' && node.directive === directive);
