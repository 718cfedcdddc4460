import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '../../files/paths';
import { appFolder, codeFolder } from '../../files/site-folders';
import { declaredBy, ownExports } from '../../source/exports';
import { ALL, Graph, type Binding, type Module } from '../../source/graph';
import { contains, walk, type Node, type Source } from '../../source/parse';
import {
  isFunction,
  linkParents,
  oncePerNode,
  referencesTo,
  scopeOf,
  type FunctionNode,
} from '../../source/scope';
import { isRuntimeFile, modulesBelow, modulesBeside, realI18nFolder } from '../../source/site-code';
import { keyOf, literalOf, nameOf, stringOf } from '../../source/values';

const ROUTE_FILE =
  /^(page|layout|template|default|loading|error|not-found|global-not-found|forbidden|unauthorized)\./;
const HAS_METADATA = /^(page|layout|not-found|global-not-found)\./;
const SAMPLE_DATA =
  /(^|[\\/._-])(placeholder|sample|mock|fake|dummy|demo)[._-]?data|(^|[\\/])(seeds?|mocks?|fixtures?)[\\/.]/i;
const BY_NEXT = /^(route|sitemap|robots|manifest|(apple-)?icon\d?|(opengraph|twitter)-image\d?)\./;

const FOR_MACHINES = /(^|[\\/-])(webhooks?|cron)[\\/]/;
const isSignatureHeader = (node: Node) => /^[\w-]+-signature[\w-]*$/i.test(stringOf(node) ?? '');

const NOT_A_PAGE = 'it is rendered outside a page. Call createTranslation with a locale';
export const SAMPLE = 'it is sample data';

export const mayHaveMetadata = (file: string): boolean => HAS_METADATA.test(path.basename(file));

/** Where a module runs, by the import graph. */
export type Runs = 'server' | 'client' | 'shared';

export interface Use {
  source: Source;
  node: Node;
}

/** The function that a value stands for, through a name and through `memo()` or `forwardRef()`. */
function functionBehind(
  value: Node | undefined,
  locals: Map<string, Node | undefined>,
): FunctionNode | undefined {
  if (value?.type === 'CallExpression') return functionBehind(value.arguments[0], locals);
  if (value?.type !== 'Identifier') return isFunction(value) ? value : undefined;
  const others = new Map([...locals].filter(([name]) => name !== value.name));
  return functionBehind(locals.get(value.name), others);
}

const localsOf = oncePerNode(
  (block: Node & { body: Node[] }) => new Map(block.body.flatMap(declaredBy)),
);

/** A site's code, and what the import graph says about each of its files. */
export class CodeBase {
  readonly root: string;
  readonly runtime: string;
  readonly graph: Graph;
  readonly files: string[];
  /** The strings that some code compares a value with, or has as a key. */
  readonly compared = new Set<string>();
  private readonly sides;
  private readonly withoutLayout: Set<string>;
  /** What the proxy and the Pages Router import. */
  private readonly besideApp;
  /** Who imports each export, by `file name`. */
  private readonly importers = new Map<string, { module: Module; local: string }[]>();
  /** Files of which some module takes all exports at once. */
  private readonly takenWhole = new Set<string>();
  private readonly metadataRoutes: { route: Source; from: string }[] = [];

  /** `places` may name workspace packages. What the site imports from those is then read as its own. */
  constructor(root: string, places: string[] = []) {
    this.root = fs.realpathSync(root);
    this.runtime = realI18nFolder(root);
    this.graph = new Graph((file) => isRuntimeFile(this.runtime, file));
    this.files = modulesBelow(this.root).filter((file) => !isRuntimeFile(this.runtime, file));
    const isWanted = (file: string) =>
      !isInside(file, this.root) && places.some((place) => isInside(file, place));
    if (places.some((place) => !isInside(place, this.root)))
      this.files.push(...[...this.graph.reach(this.files).keys()].filter(isWanted));
    for (const file of this.files) this.namingFile(file, () => this.link(file));

    const below = (folder: string) =>
      this.files.filter((file) => file.startsWith(path.join(this.root, folder, path.sep)));
    const inApp = below(appFolder(root));
    const named = (pattern: RegExp) => inApp.filter((file) => pattern.test(path.basename(file)));
    this.sides = this.graph.reach(named(ROUTE_FILE));
    const rendered = [...named(/^global-error\./), ...below(path.join(codeFolder(root), 'pages'))];
    const bare = [...rendered, ...named(BY_NEXT)];
    const hasJsx = (file: string) =>
      /x$/.test(file) || bare.includes(file) || !this.sides.has(file);
    // To a route handler, a client module is only a name. It never runs there.
    const inHandlers = [...this.graph.reach(named(BY_NEXT), { onlyUsed: true })].flatMap(
      ([file, sides]) => (sides.has('server') ? file : []),
    );
    this.withoutLayout = new Set(
      [...this.graph.reach(rendered, { onlyUsed: true }).keys(), ...inHandlers].filter(hasJsx),
    );
    const proxies = this.files.filter((file) =>
      /^(own-)?(proxy|middleware)\./.test(path.basename(file)),
    );
    this.besideApp = this.graph.reach([...proxies, ...below(path.join(codeFolder(root), 'pages'))]);
    for (const file of this.files) this.namingFile(file, () => this.index(file));
    for (const file of modulesBeside(this.root))
      this.namingFile(file, () => this.keepImports(file));
  }

  runs(file: string): Runs {
    const sides = this.sides.get(file);
    const said = this.graph.moduleOf(file)?.side;
    if (said) return said;
    if (this.isHandler(file)) return 'server';
    return sides?.size === 1 ? [...sides][0]! : 'shared';
  }

  isOutsideLayout(file: string): boolean {
    return this.withoutLayout.has(file) || this.whyClosed(file) === NOT_A_PAGE;
  }

  /** Whether only pages, actions and route handlers import a module, and none of them for the browser. */
  isOnlyOnServer(file: string): boolean {
    return this.runs(file) === 'server' && !this.besideApp.has(file);
  }

  isHandler(file: string): boolean {
    return this.withoutLayout.has(file) && /^route\.[jt]s$/.test(path.basename(file));
  }

  /** Why no text of a file can be moved, if none can. */
  whyClosed(file: string): string | undefined {
    const name = path.relative(this.root, file);
    if (file.endsWith('.mdx')) return 'it is MDX. Write a file for each language';
    if (SAMPLE_DATA.test(name)) return SAMPLE;
    if (this.isHandler(file) && this.graph.moduleOf(file)) {
      const { source } = this.graph.moduleOf(file)!;
      if (FOR_MACHINES.test(name) || contains(source.program, isSignatureHeader))
        return 'it answers a webhook or a job, and no person';
      const exports = ownExports(source);
      const isFixed =
        exports.has('revalidate') ||
        /force-static|error|edge/.test(
          String(['dynamic', 'runtime'].map((it) => String(literalOf(exports.get(it))))),
        );
      return isFixed
        ? 'its route handler is static or on the edge, and so has no language'
        : undefined;
    }
    if (this.withoutLayout.has(file))
      return 'it runs outside the root layout: in global-error, a route handler, an image or pages/';
    const imports = [...(this.graph.moduleOf(file)?.imports.values() ?? [])];
    if (imports.some(({ specifier }) => /react-email|react-pdf/.test(specifier))) return NOT_A_PAGE;
  }

  /** The names under which a module exports one of its own: `default` for `export default menu`. */
  exportedAs(source: Source, local: string): string[] {
    return source.program.body.flatMap((it) => {
      if (it.type === 'ExportDefaultDeclaration') {
        const { declaration } = it;
        return nameOf('id' in declaration ? declaration.id : declaration) === local
          ? 'default'
          : [];
      }
      if (it.type !== 'ExportNamedDeclaration' || it.source) return [];
      if (declaredBy(it).some(([name]) => name === local)) return local;
      return it.specifiers.flatMap((one) =>
        nameOf(one.local) === local ? nameOf(one.exported)! : [],
      );
    });
  }

  /** The reads in other modules of a name that a module declares. */
  importedUses = (source: Source, name: string): Use[] =>
    this.exportedAs(source, name)
      .flatMap((exported) => this.importersOf(source.file, exported))
      .flatMap(({ module, local }) =>
        referencesTo(local, module.source.program).map((node) => ({ source: module.source, node })),
      );

  /** The function or component of the site's own that a name stands for. */
  functionOf = (
    from: Source,
    identifier: Node,
  ): { source: Source; fn: FunctionNode } | undefined => {
    const name = nameOf(identifier) ?? '';
    const scope = scopeOf(name, identifier);
    if (scope?.type !== 'Program' && scope?.type !== 'BlockStatement') return;
    const binding = scope.type === 'Program' && this.graph.moduleOf(from.file)?.imports.get(name);
    const origin = binding && this.graph.originOfImport(from.file, binding);
    const source = origin
      ? this.isOwn(origin.file) && this.graph.moduleOf(origin.file)?.source
      : from;
    if (!source) return;
    const locals = localsOf(origin ? source.program : scope);
    const fn = functionBehind(
      origin ? ownExports(source).get(origin.name) : locals.get(name),
      locals,
    );
    return fn && { source, fn };
  };

  flowIn(source: Source) {
    return {
      source,
      importedUses: this.importedUses,
      functionOf: this.functionOf,
      isOwnName: this.isOwnName,
    };
  }

  private isOwnName = (source: Source, identifier: Node): boolean => {
    const name = nameOf(identifier) ?? '';
    const binding = this.graph.moduleOf(source.file)?.imports.get(name);
    return binding
      ? this.isOwn(this.graph.originOfImport(source.file, binding).file)
      : Boolean(scopeOf(name, identifier));
  };

  private isOwn = (file: string) => this.sides.has(file) || this.files.includes(file);

  /** The modules of workspace packages that the pages import, and that this run leaves out. */
  modulesOutside(): string[] {
    const own = new Set(this.files);
    return [...this.sides.keys()].filter((file) => !isInside(file, this.root) && !own.has(file));
  }

  importersOf(file: string, name: string) {
    return this.importers.get(`${file} ${name}`) ?? [];
  }

  /** Whether an export also reaches other modules in a way that has no name to change. */
  isPassedOn(file: string, name: string): boolean {
    return this.takenWhole.has(file) || this.takenWhole.has(`${file} ${name}`);
  }

  /** The pages and layouts that say `export { metadata } from` this file. */
  routesPassingOnMetadata(file: string): Source[] {
    return this.metadataRoutes.filter(({ from }) => from === file).map(({ route }) => route);
  }

  /** Every walk of a tree is recursive, so a very deep one overflows the stack. */
  namingFile<T>(file: string, work: () => T): T {
    try {
      return work();
    } catch (cause) {
      if (!(cause instanceof RangeError)) throw cause;
      const name = path.relative(this.root, file);
      throw new Error(
        `${name}  is nested too deeply to be read, so nothing was changed. Split it into components.`,
        { cause },
      );
    }
  }

  private link(file: string): void {
    const module = this.graph.moduleOf(file);
    if (module) linkParents(module.source);
  }

  /** A test or a script is not rewritten, so what it imports must stay as it is. */
  private keepImports(file: string): void {
    for (const binding of this.graph.moduleOf(file)?.imports.values() ?? [])
      this.keep(file, binding);
  }

  private keep(file: string, binding: Binding): void {
    const origin = this.graph.originOfImport(file, binding);
    this.takenWhole.add(origin.name === ALL ? origin.file : `${origin.file} ${origin.name}`);
  }

  private index(file: string): void {
    const module = this.graph.moduleOf(file);
    if (!module) return;
    for (const [local, binding] of module.imports) {
      const origin = this.graph.originOfImport(file, binding);
      if (origin.name === ALL) this.takenWhole.add(origin.file);
      const key = `${origin.file} ${origin.name}`;
      this.importers.set(key, [...(this.importers.get(key) ?? []), { module, local }]);
    }
    for (const { specifier } of module.loads)
      for (const target of this.graph.targetsOf(file, specifier)) this.takenWhole.add(target);
    for (const [exported, binding] of module.passedOn) {
      const origin = this.graph.originOfImport(file, binding);
      const isMetadata = [exported, binding.name, origin.name].every((it) => it === 'metadata');
      if (isMetadata && mayHaveMetadata(file))
        this.metadataRoutes.push({ route: module.source, from: origin.file });
      else this.keep(file, binding);
    }

    const note = (node: Node | null | undefined) => void this.compared.add(stringOf(node) ?? '');
    walk(module.source.program, (node) => {
      if (node.type === 'BinaryExpression' && /^[!=]==?$/.test(node.operator))
        [node.left, node.right].forEach(note);
      if (node.type === 'SwitchCase') note(node.test);
      if (node.type === 'MemberExpression' && node.computed) note(node.property);
      if (node.type === 'Property') this.compared.add(keyOf(node) ?? '');
      if (node.type === 'JSXAttribute' && /Key$/.test(nameOf(node.name) ?? '')) note(node.value);
      if (
        node.type === 'CallExpression' &&
        /^(includes|startsWith|has)$/.test(keyOf(node.callee) ?? '')
      )
        note(node.arguments[0]);
    });
  }
}
