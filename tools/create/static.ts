import { Edits } from '../source/edits';
import { parseSource, walk, type Node } from '../source/parse';
import { keyOf, stringOf } from '../source/values';
import { keep, toJson, type Files } from '../files/tree';

/** What a site of plain files cannot run: the demo's form and API, and the recipes for a server. */
const NEEDS_SERVER =
  /^(actions\/subscribe|app\/(\[locale\]\/newsletter|api\/greeting)\/|deploy\/|e2e\/site\/demo)/;
export const SERVER_NAMESPACES = ['api', 'email', 'newsletter'];

function edited(
  files: Files,
  name: string,
  change: (edits: Edits) => (node: Node, parents: Node[]) => void,
): Files {
  const edits = new Edits(parseSource(name, files[name]!));
  walk(edits.source.program, change(edits));
  return { [name]: edits.toString() };
}

/** A new site's files, for `--static`. */
export function toStatic(prerendered: Files): Files {
  const files = keep(prerendered, (name) => !NEEDS_SERVER.test(name));
  const manifest = JSON.parse(files['package.json']!);
  manifest.scripts = keep(manifest.scripts, (name) => name !== 'start' && name !== 'test:deploy');
  return {
    ...files,
    'package.json': toJson(manifest),
    ...edited(files, 'next.config.ts', (edits) => (node, parents) => {
      const wholeLines = { start: node.start - edits.indentAt(node).length, end: node.end + 2 };
      if (node.type === 'Property' && keyOf(node) === 'output')
        edits.replace(node.value, "'export'");
      // A file sets no header. That is the host's to do.
      if (node.type === 'Property' && keyOf(node) === 'headers' && parents.length < 5)
        edits.replace(wholeLines, '');
      if (
        node.type === 'VariableDeclaration' &&
        files['next.config.ts']!.startsWith('const securityHeaders', node.start)
      )
        edits.replace(wholeLines, '');
    }),
    ...edited(files, 'components/site-header.tsx', (edits) => (node) => {
      const isLink =
        node.type === 'JSXElement' &&
        node.openingElement.attributes.some(
          (it) => it.type === 'JSXAttribute' && stringOf(it.value) === '/newsletter',
        );
      if (isLink)
        edits.replace({ start: node.start - edits.indentAt(node).length, end: node.end + 1 }, '');
    }),
  };
}
