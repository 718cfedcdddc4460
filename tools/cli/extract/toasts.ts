import path from 'node:path';
import { contains, type Node } from '../../source/parse';
import { parentOf } from '../../source/scope';
import { nameOf } from '../../source/values';
import type { CodeBase } from './code-base';
import type { Text } from './find';
import { tagOf } from './readable';

// A toast can show `<Message>`, which needs no `t` from the code that calls it.

const TAKES_ELEMENTS = ['sonner', 'react-hot-toast', 'react-toastify'];

/** `<body><LocaleProvider>…</LocaleProvider></body>`, with nothing beside the provider. */
function isBodyInProvider(node: Node): boolean {
  if (node.type !== 'JSXElement' || tagOf(node) !== 'body') return false;
  const [child, ...more] = node.children.filter((it) => it.type !== 'JSXText');
  return !more.length && child?.type === 'JSXElement' && tagOf(child) === 'LocaleProvider';
}

/** Only then is it sure that the toasts are rendered where there is a language. */
function isAllInProvider(code: CodeBase): boolean {
  const roots = code.files
    .filter((file) => path.basename(file).startsWith('layout.'))
    .flatMap((file) => code.graph.moduleOf(file)?.source.program ?? [])
    .filter((program) =>
      contains(program, (it) => it.type === 'JSXElement' && tagOf(it) === 'body'),
    );
  return roots.length > 0 && roots.every((program) => contains(program, isBodyInProvider));
}

export function toastTakesElement({ node, source }: Text, code: CodeBase): boolean {
  const call = parentOf(node);
  if (call?.type !== 'CallExpression' || call.arguments[0] !== node) return false;
  const toast = call.callee.type === 'MemberExpression' ? call.callee.object : call.callee;
  const binding = code.graph.moduleOf(source.file)!.imports.get(nameOf(toast) ?? '');
  const mayHaveJsx = !/\.[cm]?ts$/.test(source.file);
  return mayHaveJsx && TAKES_ELEMENTS.includes(binding?.specifier ?? '') && isAllInProvider(code);
}
