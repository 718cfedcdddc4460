import { posix } from 'node:path';
import { MagicString } from 'magic-string';
import { LOCALE_FOLDER } from '../../source/app-folder';
import { contains, parseSource, walk, type Node } from '../../source/parse';
import { linkParents, parentOf } from '../../source/scope';
import { keyOf, nameOf, stringOf } from '../../source/values';
import { importsOf, type Moves } from '../update/imports';

// Code may read a file of app/ from the disk, by its path from the root. That path must move too.

const calls = (names: RegExp, node: Node | undefined) =>
  node?.type === 'CallExpression' && names.test(keyOf(node.callee) ?? nameOf(node.callee) ?? '');

/** The text of a string, or of one piece of a template. */
const textOf = (node: Node) =>
  node.type === 'TemplateElement' ? node.value.raw : node.type === 'Literal' && stringOf(node);

/** For `'blog'` in `join(root, 'src', 'app', 'blog')`: `src/app/`. */
function foldersBefore(node: Node): string {
  const call = parentOf(node);
  if (call?.type !== 'CallExpression' || !calls(/^(join|resolve)$/, call)) return '';
  const earlier = call.arguments.filter((it) => it.end <= node.start).map(stringOf);
  const folders = earlier.slice(earlier.lastIndexOf(undefined) + 1);
  return folders.length ? posix.join('.', ...(folders as string[]), '/') : '';
}

/** `appFolder` is `app` or `src/app`, and `moves` are by path from the root. */
export function followFilePaths(
  file: string,
  text: string,
  appFolder: string,
  moves: Moves,
): string {
  const inApp = `${appFolder}/`;
  const topOf = (path: string) => path.slice(inApp.length).split('/')[0];
  const movedTops = new Set([...moves.keys()].map(topOf));
  const imports = importsOf(file, text);
  const source = parseSource(file, text);
  const code = new MagicString(text);
  linkParents(source);

  walk(source.program, (node) => {
    const written = textOf(node);
    if (!written || imports.some(({ start }) => start >= node.start && start < node.end)) return;
    // Without the working folder before it, a leading slash makes it an address.
    if (written[0] === '/' && !contains(parentOf(node)!, (it) => calls(/^cwd$/, it))) return;
    const [before, own] = [foldersBefore(node).replace(/^\.\//, ''), written.replace(/^\.?\//, '')];
    const path = before + own;
    if (before.length > inApp.length || !path.startsWith(inApp) || !movedTops.has(topOf(path)))
      return;

    // In a glob, `[locale]` would be one of those six letters.
    const folder = written.includes('*') ? '?locale?' : LOCALE_FOLDER;
    const quote = text[node.start];
    const rest = inApp.slice(before.length);
    if (rest) code.appendLeft(text.indexOf(rest, node.start) + rest.length, `${folder}/`);
    else code.appendLeft(node.start, `${quote}${folder}${quote}, `);
  });
  return code.toString();
}
