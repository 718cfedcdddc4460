import path from 'node:path';
import { Edits } from '../../source/edits';
import { isTypeScript, walk, type Node, type Source } from '../../source/parse';
import {
  ancestorsOf,
  isFunction,
  namesDeclaredIn,
  variablesIn,
  type FunctionNode,
} from '../../source/scope';
import { importPath } from '../../source/site-code';
import { keyOf, nameOf, stringOf } from '../../source/values';
import type { CodeBase } from './code-base';
import type { TScope } from './t-scopes';
import { Memos } from './memos';

// Gives the scopes of `t` of one file their `t` and `Trans`: the ones that they have, or new ones.

const MEMBERS = ['t', 'Trans', 'locale', 'dir'] as const;
type Member = (typeof MEMBERS)[number];

interface Translator {
  ns: string;
  names: Partial<Record<Member, string>>;
  /** The `{ t }` of a call that the scope of `t` has already. */
  pattern?: Extract<Node, { type: 'ObjectPattern' }>;
  added: Member[];
}

interface TScopePlan {
  tScope: TScope;
  translators: Translator[];
  /** Statements that follow them. */
  statements: Set<string>;
  /** Whether its props are taken apart after those, so that a default can use them. */
  movesProps?: boolean;
}

const TRANSLATES = ['useTranslation', 'createTranslation'];

export const capitalised = (text: string): string =>
  text.replace(/(?:^|[^\p{L}\p{N}]+)(.)/gu, (_, letter: string) => letter.toUpperCase());

/** `const { t } = useTranslation('a')` at the top level of a function, with no further options. */
function translatorsIn(fn: Node, before: Node): Translator[] {
  if (!isFunction(fn) || fn.body?.type !== 'BlockStatement') return [];
  const declarators = fn.body.body.flatMap((it) =>
    it.type === 'VariableDeclaration' ? it.declarations : [],
  );
  return declarators.flatMap(({ id, init, end }) => {
    const call = init?.type === 'AwaitExpression' ? init.argument : init;
    if (call?.type !== 'CallExpression' || !TRANSLATES.includes(nameOf(call.callee) ?? ''))
      return [];
    const ns = stringOf(call.arguments[0]);
    if (!ns || call.arguments.length > 1 || id.type !== 'ObjectPattern' || end > before.start)
      return [];
    const names = id.properties.map((it) => [
      keyOf(it),
      it.type === 'Property' && nameOf(it.value),
    ]);
    return { ns, names: Object.fromEntries(names), pattern: id, added: [] };
  });
}

export class FileRewrite {
  readonly edits: Edits;
  readonly memos = new Memos();
  private readonly plans = new Map<Node, TScopePlan>();
  private readonly paths: Record<string, string> = {};
  private readonly imports = new Map<string, Set<string>>();

  constructor(
    readonly source: Source,
    private readonly code: CodeBase,
  ) {
    this.edits = new Edits(source);
  }

  /** The namespace that a scope of `t` translates from already, if a text at `node` can use that too. */
  namespaceIn(tScope: TScope, node: Node): string | undefined {
    if (tScope.kind !== 'given') return translatorsIn(tScope.node, node)[0]?.ns;
    let ns: string | undefined;
    walk(
      tScope.node.params.find((it) => nameOf(it) === 't')!,
      (it) => void (ns ??= stringOf(it)),
    );
    return ns;
  }

  /** The namespace of a `t` that the code has already. */
  namespaceOf(t: Node, tScope: TScope): string | undefined {
    if (tScope.kind === 'given') return this.namespaceIn(tScope, t);
    return translatorsIn(tScope.node, t).find(({ names }) => names.t === nameOf(t))?.ns;
  }

  /** The name by which the code at `node` has the locale. It comes with a `t`, where there is one. */
  useLocale(tScope: TScope, node: Node): string {
    // `useLocale` is for the browser alone.
    const isShared = tScope.kind === 'hook' && this.code.runs(this.source.file) !== 'client';
    const ns = this.anyNamespaceIn(tScope, node) ?? (isShared && 'common');
    if (ns) return this.use(tScope, ns, 'locale', node);
    const name = this.freeName(tScope.node, ['locale', 'pageLocale']);
    const call =
      tScope.kind === 'hook'
        ? `${this.importName('useLocale', 'locale-provider')}()`
        : `await ${this.importName('getLocale', 'server')}()`;
    this.addStatement(tScope, `const ${name} = ${call}`);
    return name;
  }

  useDirection(tScope: TScope, node: Node): string {
    return this.use(tScope, this.anyNamespaceIn(tScope, node) ?? 'common', 'dir', node);
  }

  /** One that a scope has already, or gets in this run. */
  private anyNamespaceIn(tScope: TScope, node: Node): string | undefined {
    return this.namespaceIn(tScope, node) ?? this.planOf(tScope).translators[0]?.ns;
  }

  /** The name by which the code at `node` has `t` or `Trans` of a namespace. */
  use(tScope: TScope, ns: string, member: Member, node: Node): string {
    if (tScope.kind === 'constant' || tScope.kind === 'given' || tScope.kind === 'helper')
      return 't';
    const { translators } = this.planOf(tScope);
    const isShadowed = (name?: string) =>
      ancestorsOf(node).some(
        (it) =>
          it.start > tScope.node.start &&
          it !== (tScope.node as FunctionNode).body &&
          namesDeclaredIn(it).includes(name!),
      );
    const own = translatorsIn(tScope.node, node).find(
      (it) => it.ns === ns && !isShadowed(it.names[member]),
    );
    let translator = translators.find((it) => it.ns === ns && it.pattern === own?.pattern);
    if (!translator) translators.push((translator = own ?? { ns, names: {}, added: [] }));

    if (!translator.names[member]) {
      const taken = translators.flatMap(({ names }) => Object.values(names));
      translator.names[member] = this.freeName(
        tScope.node,
        [
          member,
          /^(locale|dir)$/.test(member) ? `page${capitalised(member)}` : member + capitalised(ns),
        ],
        taken,
      );
      translator.added.push(member);
    }
    return translator.names[member]!;
  }

  addStatement(tScope: TScope, statement: string): void {
    this.planOf(tScope).statements.add(statement);
  }

  /** Imports an export of the runtime or of a package, and gives the name that it has here. */
  importName(name: string, from: string): string {
    const specifier = from === 'react' ? from : this.runtimePath(from);
    const imports = this.code.graph.moduleOf(this.source.file)!.imports;
    const known = [...imports].find(([, it]) => it.name === name && it.specifier === specifier);
    if (known) return known[0];
    const isType = from === 'types';
    const isThere =
      isType &&
      this.source.text.includes(`${specifier}${this.edits.style.quote}`) &&
      this.usesName(this.source.program, name);
    const local = isThere
      ? name
      : this.freeName(this.source.program, [name, name.replace(/[A-Z]/, 'Our$&')]);
    if (!isThere)
      this.imports.set(
        specifier,
        (this.imports.get(specifier) ?? new Set()).add(
          local === name ? name : `${name} as ${local}`,
        ),
      );
    return local;
  }

  /** The parameter of a function that is given `t`. */
  parameter(ns: string): string {
    if (!isTypeScript(this.source.file)) return 't';
    return `t: ${this.importName('Translate', 'types')}<${this.edits.quote(ns)}>`;
  }

  /** The first of these names that no code in `scope` uses, or else one with a number. */
  freeName(scope: Node, wanted: string[], taken: string[] = []): string {
    const numbered = Array.from({ length: 99 }, (_, at) => `${wanted[0]}${at + 2}`);
    return [...wanted, ...numbered].find(
      (name) => !taken.includes(name) && !this.usesName(scope, name),
    )!;
  }

  /** The file's new text. */
  finish(): string {
    this.memos.write(this.edits);
    for (const plan of this.plans.values()) this.declare(plan);
    for (const [specifier, names] of this.imports)
      this.edits.addImport([...names], specifier, specifier === this.runtimePath('types'));
    return this.edits.toString();
  }

  private usesName(scope: Node, name: string): boolean {
    return variablesIn(scope).has(name);
  }

  runtimePath(name: string): string {
    const { graph, root, runtime } = this.code;
    const file = `${name}.${/^(navigation|locale-provider)$/.test(name) ? 'tsx' : 'ts'}`;
    return (this.paths[name] ??= importPath(
      graph.resolve,
      root,
      this.source.file,
      path.join(runtime, file),
    ));
  }

  private planOf(tScope: TScope): TScopePlan {
    if (!this.plans.has(tScope.node))
      this.plans.set(tScope.node, { tScope, translators: [], statements: new Set() });
    const plan = this.plans.get(tScope.node)!;
    plan.movesProps ||= 'isInProps' in tScope && tScope.isInProps;
    return plan;
  }

  private callFor(tScope: TScope, ns: string): string {
    const argument = `(${this.edits.quote(ns)})`;
    if (tScope.kind !== 'hook')
      return `await ${this.importName('createTranslation', 'server')}${argument}`;
    const isClient = this.code.runs(this.source.file) === 'client';
    return this.importName('useTranslation', isClient ? 'client' : 'shared') + argument;
  }

  private declare({ tScope, translators, statements, movesProps }: TScopePlan): void {
    const lines: string[] = [];
    for (const { ns, names, pattern, added } of translators) {
      const members = added
        .toSorted((a, b) => MEMBERS.indexOf(a) - MEMBERS.indexOf(b))
        .map((it) => (names[it] === it ? it : `${it}: ${names[it]}`));
      if (!pattern) lines.push(`const { ${members.join(', ')} } = ${this.callFor(tScope, ns)}`);
      else if (members.length)
        this.edits.insert(pattern.properties[0]!.start, `${members.join(', ')}, `);
    }
    lines.push(...statements);
    if (movesProps) lines.push(this.takePropsApart(tScope.node as FunctionNode));
    if (tScope.kind === 'metadata') return this.generateMetadata(tScope.node, lines);
    if (!lines.length || !isFunction(tScope.node)) return;

    const fn = tScope.node;
    if (tScope.kind === 'await' && !fn.async) {
      this.edits.insert(fn.start, 'async ');
      const type = fn.returnType?.typeAnnotation;
      const isPromise = type?.type === 'TSTypeReference' && nameOf(type.typeName) === 'Promise';
      if (type && !isPromise) this.edits.replace(type, () => `Promise<${this.edits.textOf(type)}>`);
    }
    this.edits.prependTo(fn.body!, lines);
  }

  /** Puts a name in place of `{ title = '…' }`, and gives the statement that takes that apart. */
  private takePropsApart(fn: FunctionNode): string {
    const { start, end, typeAnnotation } = fn.params[0] as Node & { typeAnnotation?: Node };
    const pattern = { start, end: typeAnnotation?.start ?? end };
    const code = this.edits.indented(this.edits.textOf(pattern));
    const name = this.freeName(fn, ['props', 'allProps']);
    this.edits.replace(pattern, name);
    // With no type, a default's own would be added to its prop's.
    const type = (typeAnnotation as { typeAnnotation?: Node } | undefined)?.typeAnnotation;
    const typeName = type?.type === 'TSTypeReference' ? this.edits.textOf(type) : `typeof ${name}`;
    return `const ${code}${isTypeScript(this.source.file) ? `: ${typeName}` : ''} = ${name}`;
  }

  private generateMetadata(
    { id, init }: Extract<Node, { type: 'VariableDeclarator' }>,
    lines: string[],
  ): void {
    const { edits } = this;
    const { indent, newline, semicolon } = edits.style;
    const statement = ancestorsOf(id).at(-2)!;
    const type = (id.typeAnnotation as { typeAnnotation?: Node } | null | undefined)
      ?.typeAnnotation;
    edits.replace(statement, () => {
      const body = [...lines, `return ${edits.indented(edits.textOf(init!))}`];
      const head = `export async function generateMetadata()${type ? `: Promise<${edits.textOf(type)}>` : ''} {`;
      return [head, ...body.map((line) => indent + line + semicolon), '}'].join(newline);
    });
  }
}
