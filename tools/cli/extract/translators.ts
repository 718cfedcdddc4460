import path from 'node:path';
import { Edits } from '../../source/edits';
import { contains, isTypeScript, walk, type Node, type Source } from '../../source/parse';
import { ancestorsOf, isFunction, namesDeclaredIn, type FunctionNode } from '../../source/scope';
import { importPath } from '../../source/site-code';
import { keyOf, nameOf, stringOf } from '../../source/values';
import type { CodeBase } from './code-base';
import type { TScope } from './t-scopes';
import { Memos } from './memos';

// Gives the scopes of `t` of one file their `t` and `Trans`: the ones that they have, or new ones.

type Member = 't' | 'Trans';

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
    walk(tScope.node.params[0]!, (it) => void (ns ??= stringOf(it)));
    return ns;
  }

  /** The name by which the code at `node` has `t` or `Trans` of a namespace. */
  use(tScope: TScope, ns: string, member: Member, node: Node): string {
    if (tScope.kind === 'constant' || tScope.kind === 'given') return 't';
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
        [member, member + capitalised(ns)],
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
    return contains(
      scope,
      (it) => (it.type === 'Identifier' || it.type === 'JSXIdentifier') && it.name === name,
    );
  }

  private runtimePath(name: string): string {
    const { graph, root, runtime } = this.code;
    return importPath(graph.resolve, root, this.source.file, path.join(runtime, `${name}.ts`));
  }

  private planOf(tScope: TScope): TScopePlan {
    if (!this.plans.has(tScope.node))
      this.plans.set(tScope.node, { tScope, translators: [], statements: new Set() });
    return this.plans.get(tScope.node)!;
  }

  private callFor(tScope: TScope, ns: string): string {
    const argument = `(${this.edits.quote(ns)})`;
    if (tScope.kind !== 'hook')
      return `await ${this.importName('createTranslation', 'server')}${argument}`;
    const isClient = this.code.runs(this.source.file) === 'client';
    return this.importName('useTranslation', isClient ? 'client' : 'shared') + argument;
  }

  private declare({ tScope, translators, statements }: TScopePlan): void {
    const lines: string[] = [];
    for (const { ns, names, pattern, added } of translators) {
      const members = added
        .sort()
        .reverse()
        .map((it) => (names[it] === it ? it : `${it}: ${names[it]}`));
      if (!pattern) lines.push(`const { ${members.join(', ')} } = ${this.callFor(tScope, ns)}`);
      else if (members.length)
        this.edits.insert(pattern.properties[0]!.start, `${members.join(', ')}, `);
    }
    lines.push(...statements);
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
