import { splitKey } from '../../i18n/runtime/messages/syntax';
import { ownExports } from '../source/exports';
import { walk } from '../source/parse';
import { nameOf, stringOf } from '../source/values';
import type { Analysis } from './analyse';
import { canWrap } from './wrap';

/**
 * All of a module that has a say in which namespaces a page sends: what it imports and exports, where it
 * uses its imports, and the namespaces that it spells. Most edits leave that as it is.
 */
function outlineOf(file: string, { graph, catalogs, app }: Analysis): string | undefined {
  const module = graph.moduleOf(file);
  if (!module) return;
  const { source, side, imports, loads, passedOn, stars } = module;
  const mentions: string[] = [];
  walk(source.program, (node) => {
    const text = node.type === 'TemplateElement' ? node.value.raw : stringOf(node);
    const name = nameOf(node) ?? '';
    if (text && catalogs.namespaces.includes(splitKey(`${text} `)[0] ?? text)) mentions.push(text);
    else if (imports.has(name)) mentions.push(name);
  });
  const exports = [...ownExports(source).keys(), canWrap(module, app.prerendered)];
  return JSON.stringify([side, [...imports], loads, [...passedOn], stars, exports, mentions]);
}

/** Reads these modules anew, and says whether the analysis still has the right namespaces. */
export function survivesEdits(analysis: Analysis, files: string[]): boolean {
  const before = files.map((file) => outlineOf(file, analysis));
  for (const file of files) analysis.graph.forget(file);
  return files.every((file, at) => before[at] && before[at] === outlineOf(file, analysis));
}
