import fs from 'node:fs';
import path from 'node:path';
import { stringsOf } from '../../messages/keys-in-code';
import { attributeValue, serverUsesIn, usesIn, type Use } from '../../messages/uses';
import { pathFrom } from '../../paths';
import { Graph } from '../../source/graph';
import { lineAt, walk, type Node, type Source } from '../../source/parse';
import { isFunction, linkParents, scopeOf } from '../../source/scope';
import { isRuntimeFile, modulesBelow } from '../../source/site-code';
import { keyOf, nameOf, stringOf } from '../../source/values';
import type { Project } from '../store/project';

/** A string that may be a key, though no hook leads to it. `*` stands for what is made at run time. */
export interface Mention {
  text: string;
  place: string;
  /** Whether it may be a key with no namespace before it. Not so for any `'title'` in the code. */
  mayBeKey: boolean;
  /** For a string in the site's own code. */
  at?: { source: Source; node: Node };
}

export interface Code {
  root: string;
  uses: Use[];
  mentions: Mention[];
  /** The namespaces that are handed on whole, each with the place. */
  handedOn: Map<string, string>;
}

/** Whatever stands between two like quotes. */
const QUOTED = /(['"`])(?=((?:\\.|(?!\1)[^\\\n])*)\1)/g;

const hasLetters = (text: string) => /\p{L}/u.test(text);

/** `shop` in an import of `../locales/en/shop.json`, and in `/api/locales/sv/shop`. */
const CATALOG_PATH = /\blocales\/[^/]+\/([\w-]+)/;

/** For comments, the prose of MDX, and a file with a syntax error. */
function quotedIn(text: string, placeAt: (index: number) => string): Mention[] {
  return Array.from(text.matchAll(QUOTED), (match) => ({
    text: match[2]!.replace(/\$\{.*?\}/g, '*'),
    place: placeAt(match.index),
    mayBeKey: true,
  })).filter((it) => hasLetters(it.text));
}

/** `fields.${name}` and `'fields.' + name` are both `fields.*`. */
function patternOf(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral')
    return node.quasis.map(({ value }) => value.cooked).join('*');
  return node.type === 'Literal' ? stringOf(node)?.replace(/(?<=\w[._:])$/, '*') : undefined;
}

/** The key of a call that looks like `t(…)`, or of anything with an `i18nKey`. */
function keyAskedBy(node: Node): Node | undefined {
  if (node.type === 'JSXOpeningElement') return attributeValue(node, 'i18nKey');
  if (node.type !== 'CallExpression') return;
  const name = nameOf(node.callee);
  // A `t` that is a parameter was counted where it was handed on.
  if (name === 't' && isFunction(scopeOf(name, node))) return;
  return (name ?? keyOf(node.callee)) === 't' ? node.arguments[0] : undefined;
}

function namespacesHandedOnBy(node: Node, hooked: Set<string>): string[] {
  const inPath = CATALOG_PATH.exec(patternOf(node) ?? '')?.[1];
  if (inPath) return [inPath];
  if (node.type === 'CallExpression' && nameOf(node.callee) === 'getCatalog')
    return stringsOf(node.arguments[0]);
  const isTranslations = node.type === 'JSXOpeningElement' && nameOf(node.name) === 'Translations';
  // A hook of the site's explains why its namespace is sent. Without one, a package may read it.
  return isTranslations
    ? stringsOf(attributeValue(node, 'ns')).filter((ns) => !hooked.has(ns))
    : [];
}

/** `t(error.key)` beside our forms shows keys that have their namespace, and those are found anyway. */
const showsFormErrors = ({ namespaces, lookups }: Use) =>
  !namespaces &&
  lookups.length > 0 &&
  lookups.every(
    ({ source, node }) => keyOf(node) === 'key' && source.text.includes('i18n/validation'),
  );

/** The runtime's forms name keys too. In a site that has not ejected, they are beside this program. */
function formsOfRuntime(i18n: string): string[] {
  if (!fs.existsSync(path.join(i18n, 'validation.ts'))) return [];
  return [i18n, import.meta.dirname].flatMap((dir) =>
    modulesBelow(path.join(dir, 'runtime/forms')),
  );
}

/** What the code below a folder, and in the workspace packages that it imports, asks of the catalogs. */
export function readCode(folder: string, project: Project): Code {
  if (!fs.existsSync(folder)) throw new Error(`${folder}  There is no such folder of code.`);
  const root = fs.realpathSync(folder);
  const i18n = fs.realpathSync(path.join(project.dir, '..'));
  const graph = new Graph((file) => Boolean(project.config) && isRuntimeFile(i18n, file));
  const entries = [root, path.join(root, 'scripts')]
    .flatMap(modulesBelow)
    .filter((file) => !/^[^/]+\.config\./.test(pathFrom(root, file)));
  graph.reach(entries);
  const files = graph.files();

  // With no config this is another library's app, and any string may be a key.
  const modules = project.config ? files.flatMap((file) => graph.moduleOf(file) ?? []) : [];
  const uses = modules.flatMap((it) => [
    ...usesIn(it, graph, root, i18n).uses,
    ...serverUsesIn(it, graph, root),
  ]);
  const followed = new Set(uses.flatMap(({ lookups }) => lookups.map(({ node }) => node)));
  const hooked = new Set(uses.flatMap(({ namespaces = [] }) => namespaces));
  const code: Code = {
    root,
    uses: uses.filter((it) => !showsFormErrors(it)),
    mentions: [],
    handedOn: new Map(project.config && [['error', 'LocaleProvider']]),
  };

  for (const file of [...files, ...formsOfRuntime(i18n)]) {
    const source = graph.moduleOf(file)?.source;
    const text = source?.text ?? fs.readFileSync(file, 'utf8');
    const placeAt = (index: number) => `${pathFrom(root, file)}:${lineAt(text, index)}`;
    if (!source || !files.includes(file) || file.endsWith('.mdx')) {
      const isOurs = !files.includes(file);
      code.mentions.push(...quotedIn(text, placeAt).map((it) => ({ ...it, mayBeKey: !isOurs })));
      continue;
    }
    for (const { value, start } of source.comments)
      code.mentions.push(...quotedIn(value, () => placeAt(start)));

    linkParents(source);
    walk(source.program, (node) => {
      const key = keyAskedBy(node);
      for (const text of project.config && key && !followed.has(key) ? stringsOf(key) : [])
        code.mentions.push({ text, place: placeAt(node.start), mayBeKey: true });
      for (const ns of namespacesHandedOnBy(node, hooked))
        code.handedOn.set(ns, placeAt(node.start));
      const text = patternOf(node);
      if (text && hasLetters(text) && (!project.config || text.includes(':')))
        code.mentions.push({
          text,
          place: placeAt(node.start),
          mayBeKey: !project.config,
          at: { source, node },
        });
    });
  }
  return code;
}
