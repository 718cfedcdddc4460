import fs from 'node:fs';
import path from 'node:path';
import { appFolder, codeFolder } from '../../site-folders';
import { declaredBy, ownExports } from '../../source/exports';
import { ALL, Graph, type Module } from '../../source/graph';
import { walk, type Node, type Source } from '../../source/parse';
import { isFunction, linkParents, referencesTo, type FunctionNode } from '../../source/scope';
import { isRuntimeFile, modulesBelow, realI18nFolder } from '../../source/site-code';
import { keyOf, stringOf } from '../../source/values';

const ROUTE_FILE =
  /^(page|layout|template|default|loading|error|not-found|global-not-found|forbidden|unauthorized)\./;
const SAMPLE_DATA =
  /(^|[\\/._-])(placeholder|sample|mock|fake|dummy|demo)[._-]?data|(^|[\\/])(seeds?|mocks?|fixtures?)[\\/.]/i;
const BY_NEXT = /^(route|sitemap|robots|manifest|(apple-)?icon\d?|(opengraph|twitter)-image\d?)\./;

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

/** A site's code, and what the import graph says about each of its files. */
export class CodeBase {
  readonly root: string;
  readonly runtime: string;
  readonly graph: Graph;
  readonly files: string[];
  /** The strings that some code compares a value with. */
  readonly compared = new Set<string>();
  private readonly sides;
  private readonly withoutLayout: Set<string>;
  /** Who imports each export, by `file name`. */
  private readonly importers = new Map<string, { module: Module; local: string }[]>();
  /** Files of which some module takes all exports at once. */
  private readonly takenWhole = new Set<string>();

  constructor(root: string) {
    this.root = fs.realpathSync(root);
    this.runtime = realI18nFolder(root);
    this.graph = new Graph((file) => isRuntimeFile(this.runtime, file));
    this.files = modulesBelow(this.root).filter((file) => !isRuntimeFile(this.runtime, file));

    const below = (folder: string) =>
      this.files.filter((file) => file.startsWith(path.join(this.root, folder, path.sep)));
    const inApp = below(appFolder(root));
    const named = (pattern: RegExp) => inApp.filter((file) => pattern.test(path.basename(file)));
    this.sides = this.graph.reach(named(ROUTE_FILE));
    const bare = [
      ...named(/^global-error\./),
      ...named(BY_NEXT),
      ...below(path.join(codeFolder(root), 'pages')),
    ];
    const hasJsx = (file: string) =>
      /x$/.test(file) || bare.includes(file) || !this.sides.has(file);
    this.withoutLayout = new Set(
      [...this.graph.reach(bare, { onlyUsed: true }).keys()].filter(hasJsx),
    );
    for (const file of this.files) this.index(file);
  }

  runs(file: string): Runs {
    const sides = this.sides.get(file);
    const said = this.graph.moduleOf(file)?.side;
    if (said) return said;
    return sides?.size === 1 ? [...sides][0]! : 'shared';
  }

  /** Why no text of a file can be moved, if none can. */
  whyClosed(file: string): string | undefined {
    const name = path.relative(this.root, file);
    if (file.endsWith('.mdx')) return 'it is MDX. Write a file for each language';
    if (SAMPLE_DATA.test(name)) return 'it is sample data';
    if (this.withoutLayout.has(file))
      return 'it runs outside the root layout: in global-error, a route handler, an image or pages/';
    const imports = [...(this.graph.moduleOf(file)?.imports.values() ?? [])];
    if (imports.some(({ specifier }) => /react-email|react-pdf/.test(specifier)))
      return 'it is rendered outside a page. Call createTranslation with a locale';
  }

  /** The reads of a module's export in other modules. */
  importedUses = (source: Source, name: string): Use[] =>
    (ownExports(source).has(name) ? this.importersOf(source.file, name) : []).flatMap(
      ({ module, local }) =>
        referencesTo(local, module.source.program).map((node) => ({ source: module.source, node })),
    );

  /** The parameter in which a component of the site's own takes its props. */
  propsOf = (from: Source, name: string): Use | undefined => {
    const binding = this.graph.moduleOf(from.file)?.imports.get(name);
    const origin = binding && this.graph.originOfImport(from.file, binding);
    const source = origin ? this.graph.moduleOf(origin.file)?.source : from;
    if (!source || (origin && !this.files.includes(origin.file))) return;
    const locals = new Map(source.program.body.flatMap(declaredBy));
    const value = origin ? ownExports(source).get(origin.name) : locals.get(name);
    const props = functionBehind(value, locals)?.params[0];
    return props && { source, node: props };
  };

  importersOf(file: string, name: string) {
    return this.importers.get(`${file} ${name}`) ?? [];
  }

  /** Whether an export also reaches other modules in a way that has no name to change. */
  isPassedOn(file: string, name: string): boolean {
    return this.takenWhole.has(file) || this.takenWhole.has(`${file} ${name}`);
  }

  private index(file: string): void {
    const module = this.graph.moduleOf(file);
    if (!module) return;
    linkParents(module.source);
    for (const [local, binding] of module.imports) {
      const origin = this.graph.originOfImport(file, binding);
      if (origin.name === ALL) this.takenWhole.add(origin.file);
      const key = `${origin.file} ${origin.name}`;
      this.importers.set(key, [...(this.importers.get(key) ?? []), { module, local }]);
    }
    for (const { specifier } of module.loads)
      for (const target of this.graph.targetsOf(file, specifier)) this.takenWhole.add(target);
    for (const binding of module.passedOn.values()) {
      const origin = this.graph.originOfImport(file, binding);
      this.takenWhole.add(origin.name === ALL ? origin.file : `${origin.file} ${origin.name}`);
    }

    const note = (node: Node | null | undefined) => void this.compared.add(stringOf(node) ?? '');
    walk(module.source.program, (node) => {
      if (node.type === 'BinaryExpression' && /^[!=]==?$/.test(node.operator))
        [node.left, node.right].forEach(note);
      if (node.type === 'SwitchCase') note(node.test);
      if (
        node.type === 'CallExpression' &&
        /^(includes|startsWith|has)$/.test(keyOf(node.callee) ?? '')
      )
        note(node.arguments[0]);
    });
  }
}
