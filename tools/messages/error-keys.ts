import { splitKey } from '../../i18n/runtime/messages/syntax';
import { pathFrom } from '../files/paths';
import { lineAt, walk } from '../source/parse';
import { fieldOf, keyOf, stringOf } from '../source/values';
import type { Analysis } from './analyse';

/**
 * Stops at an error of a form, such as `{ key: 'booking:errors.full' }`, whose key does not exist. Its
 * type cannot, since an error's `key` may also be any plain text.
 */
export function checkErrorKeys({ graph, catalogs, root }: Analysis): void {
  for (const { source } of graph.files().flatMap((file) => graph.moduleOf(file) ?? [])) {
    if (!source.text.includes('i18n/validation')) continue;
    walk(source.program, (node) => {
      if (node.type !== 'ObjectExpression') return;
      const isError = node.properties.every((it) => ['key', 'values'].includes(keyOf(it) ?? ''));
      const name = stringOf(fieldOf(node, 'key')) ?? '';
      const [ns, key] = splitKey(name);
      // With a space in it, it is a sentence.
      if (!isError || !ns || /\s/.test(name) || catalogs.canShow(ns, key)) return;
      throw new Error(
        `${pathFrom(root, source.file)}:${lineAt(source.text, node.start)}  There is no key "${name}" for the browser, so the visitor would see the key itself. Correct it, or add it.`,
      );
    });
  }
}
