import { declaredBy } from '../../../../source/exports';
import { importDeclarations } from '../../../../source/imports';
import { contains, nodesIn, type Node, type Source } from '../../../../source/parse';
import { freeNamesIn, isFunction, linkParents, type FunctionNode } from '../../../../source/scope';
import { importedName } from '../../../../source/swap-import';
import { fieldOf, keyOf, nameOf, namesIn } from '../../../../source/values';
import type { App } from '../../app';
import { evaluate } from '../evaluate';
import { hasJsx, sourcesOf } from '../steps';

// Which of an app's code sets i18next up, and which of its functions give a `t`.

export type Parameter = 'ns' | 'locale' | 'options';

export interface Meaning {
  /** `server` and `client` give a `t`. An `instance` is i18next itself, or what makes or extends one. */
  role:
    | 'server'
    | 'client'
    | 'instance'
    | 'provider'
    | 'resources'
    | 'params'
    | 'change'
    | 'Trans'
    | 'proxy'
    | 'type';
  parameters?: (Parameter | undefined)[];
}

/** One of the app's own functions that give a `t`. */
export interface Wrapper {
  source: Source;
  fn: FunctionNode;
}

const INSTANCE: Meaning = { role: 'instance' };

const OF_NEXT_I18NEXT: Record<string, Meaning> = {
  getT: { role: 'server', parameters: ['ns', 'options'] },
  useT: { role: 'client', parameters: ['ns', 'options'] },
  I18nProvider: { role: 'provider' },
  getResources: { role: 'resources' },
  generateI18nStaticParams: { role: 'params' },
  useChangeLanguage: { role: 'change' },
  Trans: { role: 'Trans' },
  createProxy: { role: 'proxy' },
  createMiddleware: { role: 'proxy' },
  I18nConfig: { role: 'type' },
};

function meaningInPackage(from: string, name: string): Meaning | undefined {
  if (/^next-i18next(\/|$)/.test(from)) return OF_NEXT_I18NEXT[name] ?? INSTANCE;
  if (name === 'I18nextProvider') return { role: 'provider' };
  const isInstance =
    from === 'i18next'
      ? /^(default|createInstance|use|init|t|getFixedT|changeLanguage)$/.test(name)
      : from.startsWith('i18next-');
  return isInstance || name === 'initReactI18next' ? INSTANCE : undefined;
}

function parameterOf(node: Node): Parameter | undefined {
  const name = nameOf(node.type === 'AssignmentPattern' ? node.left : node) ?? '';
  if (/^(ns|namespaces?)$/i.test(name)) return 'ns';
  if (/^(lng|lang|language|locale)$/i.test(name)) return 'locale';
  if (/^(options|opts)$/i.test(name)) return 'options';
}

const calledName = (node: Node) =>
  node.type === 'CallExpression' ? (keyOf(node.callee) ?? nameOf(node.callee) ?? '') : '';
const setsUp = (root: Node) =>
  contains(root, (it) => /^(init|createInstance|(init|create)ServerI18next)$/.test(calledName(it)));

export class OwnCode {
  /** The top-level statements that go. */
  readonly removed = new Set<Node>();
  readonly wrappers: Wrapper[] = [];
  /** By file and top-level name, or `default`. */
  private readonly meanings = new Map<string, Meaning>();

  constructor(private readonly app: App) {
    const sources = sourcesOf(app);
    sources.forEach(linkParents);
    // What one module sets up, another may build on.
    for (let before = -1; before < this.removed.size;) {
      before = this.removed.size;
      for (const source of sources.filter((it) => this.isAffected(it)))
        for (const statement of source.program.body)
          if (!this.removed.has(statement) && this.takes(source, statement))
            this.removed.add(statement);
    }
  }

  /** What a module's top-level name stands for, if that goes. */
  meaningOf(source: Source, local: string): Meaning | undefined {
    for (const { specifiers, source: from } of importDeclarations(source)) {
      const found = specifiers.find((it) => it.local.name === local);
      if (found) return this.meaningOfImport(source, from.value, importedName(found) ?? 'default');
    }
    return this.meanings.get(`${source.file} ${local}`);
  }

  /** The namespace that the app's own functions read when they are given none. */
  defaultNamespace(): string | undefined {
    const values = this.wrappers.flatMap(({ source, fn }) =>
      fn.params.flatMap((it) =>
        it.type === 'AssignmentPattern' && parameterOf(it) === 'ns'
          ? [evaluate(this.app.graph, source, it.right)].flat()
          : [],
      ),
    );
    return values.find((it) => typeof it === 'string');
  }

  private meaningOfImport(source: Source, specifier: string, imported: string) {
    const { file, name } = this.app.graph.originOfImport(source.file, {
      specifier,
      name: imported,
    });
    return this.meanings.get(`${file} ${name}`) ?? meaningInPackage(file, name);
  }

  private isAffected(source: Source): boolean {
    return (
      this.app.graph.moduleOf(source.file)!.passedOn.size > 0 ||
      importDeclarations(source).some(({ specifiers }) =>
        specifiers.some((it) => this.meaningOf(source, it.local.name)),
      )
    );
  }

  private usesInstance(source: Source, root: Node): boolean {
    return [...freeNamesIn(root)].some((it) => this.meaningOf(source, it) === INSTANCE);
  }

  private meaningOfFunction(source: Source, name: string, fn: FunctionNode): Meaning | undefined {
    if (hasJsx(fn)) return;
    const parameters = fn.params.map(parameterOf);
    const returned = nodesIn(fn, (it) => it.type === 'ReturnStatement');
    const givesT = returned.some((it) => 'argument' in it && fieldOf(it.argument, 't'));
    const { imports } = this.app.graph.moduleOf(source.file)!;
    const wrapsHook =
      name.startsWith('use') &&
      [...imports.keys()].some((it) => this.meaningOf(source, it) === INSTANCE) &&
      contains(fn, (it) => imports.get(calledName(it))?.name === 'useTranslation');
    const role = wrapsHook
      ? 'client'
      : fn.async && givesT && this.usesInstance(source, fn) && 'server';
    if (role && parameters.includes('ns')) {
      this.wrappers.push({ source, fn });
      return { role, parameters };
    }
    return !givesT && setsUp(fn) && this.usesInstance(source, fn) ? INSTANCE : undefined;
  }

  /** Whether a statement goes. If so, it notes what its names meant. */
  private takes(source: Source, statement: Node): boolean {
    const note = (name: string, meaning: Meaning | undefined) =>
      Boolean(meaning && this.meanings.set(`${source.file} ${name}`, meaning));

    if (statement.type === 'ExpressionStatement' || statement.type === 'IfStatement')
      return setsUp(statement) && this.usesInstance(source, statement);
    if (
      statement.type === 'ExportDefaultDeclaration' &&
      statement.declaration.type === 'Identifier'
    )
      return note('default', this.meaningOf(source, statement.declaration.name));
    if (statement.type === 'ExportNamedDeclaration' && statement.specifiers.length) {
      const { specifiers, source: from } = statement;
      const noted = specifiers.map(({ local, exported }) =>
        note(
          nameOf(exported)!,
          from
            ? this.meaningOfImport(source, from.value, nameOf(local)!)
            : this.meaningOf(source, nameOf(local)!),
        ),
      );
      return noted.every(Boolean);
    }
    const declared = declaredBy(statement);
    const [name, value] = declared[0] ?? [];
    if (!name) return false;
    if (isFunction(value) && declared.length === 1) {
      const meaning = this.meaningOfFunction(source, name, value);
      if (statement.type === 'ExportDefaultDeclaration') note('default', meaning);
      return note(name, meaning);
    }
    if (hasJsx(statement) || !setsUp(statement) || !this.usesInstance(source, statement))
      return false;
    for (const [it] of declared) note(it, INSTANCE);
    // `const { getT } = createServerI18next(config)`
    for (const it of nodesIn(statement, (node) => node.type === 'ObjectPattern'))
      for (const property of it.type === 'ObjectPattern' ? it.properties : [])
        if (property.type === 'Property')
          note(namesIn(property.value)[0]!, OF_NEXT_I18NEXT[keyOf(property) ?? '']);
    return true;
  }
}
