import { hasDirective, walk, type Node, type Source } from '../../source/parse';
import { ancestorsOf, isFunction, parentOf, usesOf } from '../../source/scope';
import { keyOf, nameOf, unwrap } from '../../source/values';
import type { Use } from './code-base';
import type { Rewriting } from './rewriting';
import { tScopeOf, isExported, type Declarator, type TScope } from './t-scopes';
import { capitalised } from './translators';

// `t` cannot be called at a module's top level. So a constant with text in it becomes a function of
// `t`, and each component that reads it starts with `const links = getLinks(t)`.

const CHANGES_IT = /^(push|pop|shift|unshift|splice|set|add|delete)$/;

const nameOfConstant = (constant: Declarator) => nameOf(constant.id)!;
const isInType = (node: Node) => ancestorsOf(node).some(({ type }) => type === 'TSTypeQuery');

const isDefaultExport = (node: Node) => parentOf(node)?.type === 'ExportDefaultDeclaration';

function isChanged(use: Node): boolean {
  let outer = use;
  while (parentOf(outer)?.type === 'MemberExpression') outer = parentOf(outer)!;
  const parent = parentOf(outer);
  return (
    (parent?.type === 'AssignmentExpression' && parent.left === outer) ||
    CHANGES_IT.test(keyOf(outer) ?? '')
  );
}

/** Whether a value may be a store, a component or a client, of which there must be just one. */
function makesSomething(wrapped: Node | null): boolean {
  const value = wrapped && unwrap(wrapped);
  if (value?.type !== 'CallExpression') return value?.type === 'NewExpression';
  // Other methods are those of a schema or a list. What a plain function makes, nobody can tell.
  const method = value.callee.type === 'MemberExpression' ? keyOf(value.callee) : undefined;
  return !method || /^(create|make|init|define|memo|forwardRef|lazy|cache)/.test(method);
}

export class Constants {
  private readonly reasons = new Map<Node, string | undefined>();
  private readonly done = new Map<Node, string>();

  constructor(private readonly run: Rewriting) {}

  /** Why a constant must stay one, if it must. */
  whyFixed(source: Source, constant: Declarator, seen?: Set<Node>): string | undefined {
    // An answer that leaves out those that wait for it is not the whole answer, and is not kept.
    if (seen) return this.findWhyFixed(source, constant, seen);
    if (!this.reasons.has(constant))
      this.reasons.set(constant, this.findWhyFixed(source, constant, new Set()));
    return this.reasons.get(constant);
  }

  private findWhyFixed(source: Source, constant: Declarator, seen: Set<Node>): string | undefined {
    if (seen.has(constant)) return;
    seen.add(constant);
    const name = nameOfConstant(constant);
    const declaration = parentOf(constant);
    const isOwnConst = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
    if (!isOwnConst) return `${name} is a variable of the module`;
    const exported = this.run.code.exportedAs(source, name);
    if (exported.some((it) => this.run.code.isPassedOn(source.file, it)))
      return `${name} is imported by a test or a script, or passed on by another module`;

    if (isExported(constant) && hasDirective(source.program, 'use server'))
      return `${name} is an action, and is built before any request. Make its schema inside it`;

    let hasOwnT = false;
    walk(constant, (node) => {
      hasOwnT ||= nameOf(node) === 't' && node.type === 'Identifier';
      hasOwnT ||= node.type === 'AwaitExpression' && !ancestorsOf(node).some(isFunction);
    });
    if (hasOwnT || makesSomething(constant.init))
      return `${name} cannot be made anew for each language`;
    return this.usesOf(source, constant)
      .map((use) => this.whyUnfit(use, source, name, seen))
      .find(Boolean);
  }

  /** Makes a function of a constant, and of each constant that is built from it. Gives its name. */
  convert(source: Source, constant: Declarator, ns: string): string {
    if (this.done.has(constant)) return this.done.get(constant)!;
    const [rewrite, name] = [this.run.of(source), nameOfConstant(constant)];
    const words = name === name.toUpperCase() ? name.toLowerCase() : name;
    const getter = rewrite.freeName(source.program, [`get${capitalised(words)}`]);
    this.done.set(constant, getter);

    const { edits } = rewrite;
    const type = (constant.id.typeAnnotation as { typeAnnotation?: Node } | null)?.typeAnnotation;
    const parameter = rewrite.parameter(ns);
    edits.replace(constant, () => {
      const value = edits.textOf(constant.init!);
      const returns = type ? `: ${edits.textOf(type)}` : '';
      // What stood between the `=` and the value, and after it: parentheses and line breaks.
      const equals = source.text.indexOf('=', constant.id.end);
      const [before, after] = [
        source.text.slice(equals + 1, constant.init!.start),
        source.text.slice(constant.init!.end, constant.end),
      ];
      const body = value.startsWith('{') && !after ? `(${value})` : value;
      return `${getter} = (${parameter})${returns} =>${before}${body}${after}`;
    });

    const importers = this.run.code
      .exportedAs(source, name)
      .flatMap((it) => this.run.code.importersOf(source.file, it));
    for (const { module, local } of importers) {
      const imports = module.source.program.body.filter((it) => it.type === 'ImportDeclaration');
      const specifier = imports
        .flatMap((it) => it.specifiers)
        .find((it) => it.local.name === local)!;
      this.run.of(module.source).edits.replace(specifier, getter);
    }
    for (const use of this.usesOf(source, constant)) this.redirect(use, getter, ns);
    return getter;
  }

  private usesOf(source: Source, constant: Declarator): Use[] {
    const own = usesOf(constant.id).map((node) => ({ source, node }));
    return [...own, ...this.run.code.importedUses(source, nameOfConstant(constant))];
  }

  private tScopeOf({ source, node }: Use): TScope | string {
    return this.run.code.whyClosed(source.file) ?? tScopeOf(node, source, this.run.code);
  }

  private whyUnfit(use: Use, home: Source, name: string, seen: Set<Node>): string | undefined {
    if (!this.run.isChosen(use.source.file))
      return `${name} is read in a file that is not among the paths`;
    if (isDefaultExport(use.node)) return;
    if (isInType(use.node))
      return parentOf(use.node)?.type === 'TSTypeQuery'
        ? undefined
        : `a type is made from a field of ${name}`;
    if (isChanged(use.node)) return `${name} is changed while the site runs`;
    if (
      hasDirective(home.program, 'use client') &&
      this.run.code.runs(use.source.file) !== 'client'
    )
      return `${name} is passed on by the server, which cannot call a client module's function`;
    const tScope = this.tScopeOf(use);
    const noT = `${name} is also read where there can be no \`t\``;
    if (typeof tScope === 'string') return noT;
    if (tScope.kind === 'hook' || tScope.kind === 'await') return;
    if (tScope.kind === 'metadata') return this.run.whyNoT(use.source, tScope);
    if (!this.run.sharesT(home, use.source, tScope))
      return `${name} is also read by a constant or a function of another namespace`;
    const reason = this.run.whyNoT(use.source, tScope, seen);
    return reason && tScope.kind === 'helper' ? noT : reason;
  }

  private redirect(use: Use, getter: string, ns: string): void {
    const [rewrite, local] = [this.run.of(use.source), nameOf(use.node)!];
    const parent = parentOf(use.node)!;
    if (isDefaultExport(use.node)) return rewrite.edits.replace(use.node, getter);
    if (isInType(use.node)) return rewrite.edits.replace(parent, `ReturnType<typeof ${getter}>`);

    const tScope = this.tScopeOf(use) as TScope;
    this.run.giveT(use.source, tScope, ns);
    if (tScope.kind === 'constant' || tScope.kind === 'given' || tScope.kind === 'helper') {
      const isShorthand = parent.type === 'Property' && parent.shorthand;
      return rewrite.edits.replace(use.node, `${isShorthand ? `${local}: ` : ''}${getter}(t)`);
    }
    // At the top of the scope of `t`, before any `t` that it declares further down.
    const top = isFunction(tScope.node) ? tScope.node.body! : tScope.node;
    const t = rewrite.use(tScope, ns, 't', top);
    // A list that is new on each render would run the effects that depend on it each time.
    const isKept = tScope.kind === 'hook' && this.run.code.runs(use.source.file) !== 'server';
    const value = isKept
      ? `${rewrite.importName('useMemo', 'react')}(() => ${getter}(${t}), [${t}])`
      : `${getter}(${t})`;
    if (isKept) rewrite.memos.dependOn(local, use.node);
    rewrite.addStatement(tScope, `const ${local} = ${value}`);
  }
}
