import fs from 'node:fs';
import path from 'node:path';
import type { Nodes } from 'mdast';
import { writeTree } from '../../files/tree';
import { findProblems } from '../rules/find-problems';
import { markupProblem } from '../rules/markup';
import { save } from '../store/save';
import { readState } from '../store/state';
import { isMissing } from '../store/units';
import { unitsOf } from '../store/all-units';
import { scratch } from '../test-support';
import { parseMarkdown } from './parse';

/** A site in English and German, with these files. */
export function siteWith(
  files: Record<string, string>,
  documents = ['docs/{{lng}}/**/*.{md,mdx}'],
) {
  const folder = scratch({ 'en/common.json': {} }, ['en', 'de'], {
    documents,
    glossary: undefined,
  });
  const root = path.resolve(folder.at('../..'));
  writeTree(root, { 'package.json': '{}', ...files });
  const units = (project = folder.project()) => unitsOf(project, 'de', readState(project.dir));
  const read = (name: string) => fs.readFileSync(path.join(root, name), 'utf8');
  return {
    ...folder,
    root,
    units,
    read,
    edit: (name: string, from: string, to: string) =>
      writeTree(root, { [name]: read(name).replace(from, () => to) }),
    problems: () =>
      findProblems(folder.project()).findings.map(({ rule, message }) => `${rule}: ${message}`),
    /** Gives each string that needs one a translation, as `translate` does. Gives those that were refused. */
    fill(change: (text: string) => string, byMachine = true) {
      const project = folder.project();
      const changes = units(project)
        .filter((it) => isMissing(it) || it.outdated)
        .map((it) => ({ ...it, text: change(it.source), byMachine }));
      const refused = changes.filter((it) => markupProblem(it, it.text, 'de'));
      const good = changes.filter((it) => !refused.includes(it));
      save(project, 'de', good, { following: Object.keys(files) });
      return refused;
    },
  };
}

/** Changes each stretch of a message between its tags. */
export const betweenTags = (change: (text: string) => string) => (message: string) =>
  message
    .split(/(<\/?\w+\/?>)/)
    .map((it, at) => (at % 2 || !it.trim() ? it : change(it)))
    .join('');

/** A document's tree, less its prose and the strings that may be prose. */
export function shapeOf(text: string, isMdx: boolean): unknown {
  function shape(node: Nodes): unknown {
    const { type, url, name, depth, lang, identifier } = node as unknown as Record<string, unknown>;
    const holdsStrings = /^(yaml|mdxjsEsm)$/.test(node.type);
    const value = 'value' in node && !holdsStrings ? node.value : undefined;
    const children = 'children' in node ? node.children.filter((it) => it.type !== 'text') : [];
    return { type, url, name, depth, lang, identifier, value, children: children.map(shape) };
  }
  return shape(parseMarkdown(text, isMdx));
}
