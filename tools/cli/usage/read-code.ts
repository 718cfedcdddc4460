import fs from 'node:fs';
import path from 'node:path';
import { leavesOf, stringsOf } from '../../messages/keys-in-code';
import { attributeValue } from '../../messages/use-reader';
import { mayHoldFormErrors, serverUsesIn, showsFormErrors } from '../../messages/uses';
import { type Use } from '../../messages/use-reader';
import { usesIn } from '../../messages/uses';
import { pathFrom } from '../../files/paths';
import { readAppFolder } from '../../source/app-folder';
import { Graph, type Module } from '../../source/graph';
import { isModule, lineAt, walk, type Node, type Source } from '../../source/parse';
import { isFunction, linkParents, scopeOf } from '../../source/scope';
import { isRuntimeFile, modulesBelow, modulesBeside } from '../../source/site-code';
import { fieldOf, keyOf, nameOf, stringOf } from '../../source/values';
import type { Project } from '../store/project';

/** A string that may be a key, though no hook leads to it. `*` stands for what is made at run time. */
export interface Mention {
  text: string;
  place: string;
  /** Whether it may be a key with no namespace before it. Not so for any `'title'` in the code. */
  mayBeKey: boolean;
  /** `key` is sure to be a form's error, `error` may become one, and a `comment` does not run. */
  role?: 'key' | 'error' | 'comment';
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

const TYPES_WITH_KEYS = /^(Key|KeyPrefix|MessageProps|Translate|Translator)$/;

const hasLetters = (text: string) => /\p{L}/u.test(text);

/** `shop` in an import of `../locales/en/shop.json`, and in `/api/locales/sv/shop`. */
const CATALOG_PATH = /\blocales\/[^/]+\/([\w-]+|\*)/;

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

/** The argument of `message` or `fieldError`, or the `key` of an error that is written out. */
function errorKeyIn(node: Node, module: Module, graph: Graph): Node | undefined {
  if (node.type === 'ObjectExpression') {
    const isError = node.properties.every((it) => ['key', 'values'].includes(keyOf(it) ?? ''));
    return isError && module.source.text.includes('i18n/validation')
      ? fieldOf(node, 'key')
      : undefined;
  }
  const binding = node.type === 'CallExpression' && module.imports.get(nameOf(node.callee) ?? '');
  if (!binding) return;
  const { file, name } = graph.originOfImport(module.source.file, binding);
  const isOurs = /^(message|fieldError)$/.test(name) && /[/\\]validation(\.ts)?$/.test(file);
  return isOurs ? node.arguments[0] : undefined;
}

/** The namespaces in types such as `Key<'shop'>`. The type checker then takes plain strings for keys. */
function namespacesInTypes({ program }: Source): string[] {
  const found: string[] = [];
  walk(program, (node) => {
    if (node.type !== 'TSTypeReference' || !TYPES_WITH_KEYS.test(nameOf(node.typeName) ?? ''))
      return;
    walk(node, (it) => void (it.type === 'Literal' && found.push(String(it.value))));
  });
  return found;
}

/** The runtime's forms name keys too. In a site that has not ejected, they are beside this program. */
function formsOfRuntime(i18n: string): string[] {
  if (!fs.existsSync(path.join(i18n, 'validation.ts'))) return [];
  return [i18n, import.meta.dirname].flatMap((dir) =>
    modulesBelow(path.join(dir, 'runtime/forms')),
  );
}

/** The site's modules, with the tests and stories that stand among them, which have types too. */
function entriesBelow(root: string): string[] {
  const app = readAppFolder(root);
  const isApart = (file: string) =>
    /^([^/]+\.config\.|(e2e|cypress|tools|bench)\/)/.test(pathFrom(root, file));
  const written = [...modulesBelow(root), ...modulesBeside(root)].filter((file) => !isApart(file));
  // Next follows links in app/.
  return [
    ...written,
    ...app.files.filter(isModule).map((it) => fs.realpathSync(path.join(app.dir, it))),
  ];
}

interface Reading {
  code: Code;
  graph: Graph;
  hasConfig: boolean;
  /** The keys that a hook leads to. */
  followed: Set<Node>;
  hooked: Set<string>;
  /** The modules that build forms, and those that they import. */
  nearForms: Set<string>;
}

function readModule(
  module: Module,
  { code, graph, hasConfig, followed, hooked, nearForms }: Reading,
) {
  const { source } = module;
  const placeAt = (index: number) =>
    `${pathFrom(code.root, source.file)}:${lineAt(source.text, index)}`;
  for (const { value, start } of source.comments)
    for (const it of quotedIn(value, () => placeAt(start)))
      code.mentions.push({ ...it, role: 'comment' });

  linkParents(source);
  const inTypes = hasConfig ? namespacesInTypes(source) : [];
  const errorKeys = new Set<Node>();
  walk(source.program, (node, parents) => {
    const key = keyAskedBy(node);
    for (const text of hasConfig && key && !followed.has(key) ? stringsOf(key) : [])
      code.mentions.push({ text, place: placeAt(node.start), mayBeKey: true });
    for (const ns of namespacesHandedOnBy(node, hooked)) code.handedOn.set(ns, placeAt(node.start));
    const errorKey = errorKeyIn(node, module, graph);
    for (const leaf of errorKey ? leavesOf(errorKey) : []) errorKeys.add(leaf);

    const text = patternOf(node);
    if (!text || !hasLetters(text) || followed.has(node)) return;
    const place = placeAt(node.start);
    for (const ns of inTypes) code.mentions.push({ text: `${ns}:${text}`, place, mayBeKey: true });
    if (hasConfig && !text.includes(':')) return;
    const mayBeError =
      nearForms.has(source.file) || /^(key|error)$/.test(keyOf(parents.at(-1)!) ?? '');
    const role = errorKeys.has(node) ? 'key' : mayBeError ? 'error' : undefined;
    code.mentions.push({ text, place, mayBeKey: !hasConfig, role, at: { source, node } });
  });
}

/** What the code below a folder, and in the workspace packages that it imports, asks of the catalogs. */
export function readCode(folder: string, project: Project): Code {
  if (!fs.existsSync(folder)) throw new Error(`${folder}  There is no such folder of code.`);
  const root = fs.realpathSync(folder);
  const i18n = fs.realpathSync(path.join(project.dir, '..'));
  const graph = new Graph((file) => Boolean(project.config) && isRuntimeFile(i18n, file));
  graph.reach(entriesBelow(root));
  const files = graph.files();

  // With no config this is another library's app, and any string may be a key.
  const modules = project.config ? files.flatMap((file) => graph.moduleOf(file) ?? []) : [];
  const defaultNamespace = project.config?.defaultNamespace ?? 'common';
  const uses = modules.flatMap((it) => [
    ...usesIn(it, graph, root, i18n, defaultNamespace).uses,
    ...serverUsesIn(it, graph, root, defaultNamespace),
  ]);
  const code: Code = {
    root,
    uses: uses.filter((it) => !showsFormErrors(it)),
    mentions: [],
    handedOn: new Map(project.config && [['error', 'LocaleProvider']]),
  };
  for (const ns of project.config?.publicCatalogs ?? [])
    code.handedOn.set(ns, '"publicCatalogs" in config.json');

  const importedBy = ({ source, imports }: Module) =>
    [...imports.values()].flatMap(({ specifier }) => graph.targetsOf(source.file, specifier));
  const reading: Reading = {
    code,
    graph,
    hasConfig: Boolean(project.config),
    followed: new Set(
      uses.flatMap(({ lookups }) => lookups.flatMap(({ node }) => [node, ...leavesOf(node)])),
    ),
    hooked: new Set(uses.flatMap(({ namespaces = [] }) => namespaces)),
    nearForms: new Set(
      modules.filter(mayHoldFormErrors).flatMap((it) => [it.source.file, ...importedBy(it)]),
    ),
  };
  const addQuoted = (file: string, more: Partial<Mention>) => {
    const text = fs.readFileSync(file, 'utf8');
    for (const it of quotedIn(text, (index) => `${pathFrom(root, file)}:${lineAt(text, index)}`))
      code.mentions.push({ ...it, ...more });
  };
  for (const file of files) {
    const module = graph.moduleOf(file);
    if (module && !file.endsWith('.mdx')) readModule(module, reading);
    else addQuoted(file, {});
  }
  for (const file of formsOfRuntime(i18n)) addQuoted(file, { mayBeKey: false, role: 'error' });
  return code;
}
