import { isTypeScript, type Node, type Source } from '../../source/parse';
import { parentOf, usesOf, variablesIn, type FunctionNode } from '../../source/scope';
import { nameOf } from '../../source/values';
import type { Use } from './code-base';
import type { Rewriting } from './rewriting';
import { functionName, tScopeOf, type TScope } from './t-scopes';
import type { FileRewrite } from './translators';

// A function outside the components can call no hook. So its callers give it `t` or the locale, as
// its first argument.

type Wanted = 't' | 'locale';
type Call = Extract<Node, { type: 'CallExpression' }>;

const idOf = (fn: FunctionNode): Node => {
  const holder = parentOf(fn)!;
  return holder.type === 'VariableDeclarator' ? holder.id : (fn as { id: Node }).id;
};

export class Helpers {
  private readonly done = { t: new Set<Node>(), locale: new Set<Node>() };

  constructor(private readonly run: Rewriting) {}

  /** Why a function cannot be given one more argument, if it cannot. */
  whyFixed(
    source: Source,
    fn: FunctionNode,
    wanted: Wanted,
    seen = new Set<Node>(),
  ): string | undefined {
    if (seen.has(fn)) return;
    seen.add(fn);
    const [name, id] = [functionName(fn), idOf(fn)];
    const cure = `Pass \`${wanted}\` to it by hand`;
    if (
      !name ||
      !id ||
      id.type !== 'Identifier' ||
      id.typeAnnotation ||
      variablesIn(fn).has(wanted)
    )
      return `its function cannot take another parameter. ${cure}`;
    const uses = this.usesOf(source, fn);
    const isPassedOn = this.run.code
      .exportedAs(source, name)
      .some((it) => this.run.code.isPassedOn(source.file, it));
    if (isPassedOn || !uses.length)
      return `its function has a caller in a test or a script, or one that cannot be seen. ${cure}`;

    for (const use of uses) {
      const call = parentOf(use.node);
      if (call?.type !== 'CallExpression' || call.callee !== use.node)
        return `its function is handed on, and not only called. ${cure}`;
      const tScope = this.tScopeOf(use);
      const isFit =
        typeof tScope !== 'string' &&
        this.run.isChosen(use.source.file) &&
        this.canGive(use, tScope, source, wanted, seen);
      if (!isFit) return `its function is also called where there is no language. ${cure}`;
    }
  }

  /** Gives a function the parameter, and each of its calls the argument. `ns` is that of a `t`. */
  give(source: Source, fn: FunctionNode, wanted: Wanted, ns = ''): void {
    if (this.done[wanted].has(fn)) return;
    this.done[wanted].add(fn);
    const rewrite = this.run.of(source);
    const locale = isTypeScript(source.file) ? 'locale: string' : 'locale';
    addFirst(rewrite, fn, fn.params, wanted === 't' ? rewrite.parameter(ns) : locale);

    for (const use of this.usesOf(source, fn)) {
      const [caller, tScope] = [this.run.of(use.source), this.tScopeOf(use) as TScope];
      const isPassedOn = !/^(hook|await|metadata)$/.test(tScope.kind);
      if (wanted === 't' || !isPassedOn) this.run.giveT(use.source, tScope, ns);
      else if (isPassedOn) this.give(use.source, tScope.node as FunctionNode, wanted);
      const name = isPassedOn
        ? wanted
        : wanted === 't'
          ? caller.use(tScope, ns, 't', use.node)
          : caller.useLocale(tScope, use.node);
      if (tScope.kind === 'hook') caller.memos.dependOn(name, use.node);
      const call = parentOf(use.node) as Call;
      addFirst(caller, call, call.arguments, name);
    }
  }

  private canGive(
    use: Use,
    tScope: TScope,
    home: Source,
    wanted: Wanted,
    seen: Set<Node>,
  ): boolean {
    if (tScope.kind === 'hook' || tScope.kind === 'await') return true;
    if (tScope.kind === 'metadata') return !this.run.whyNoT(use.source, tScope);
    if (wanted === 't')
      return (
        this.run.sharesT(home, use.source, tScope) && !this.run.whyNoT(use.source, tScope, seen)
      );
    const takesLocale = tScope.kind === 'helper' || tScope.kind === 'given';
    return takesLocale && !this.whyFixed(use.source, tScope.node, wanted, seen);
  }

  private usesOf(source: Source, fn: FunctionNode): Use[] {
    const own = usesOf(idOf(fn)).filter((it) => !parentOf(it)!.type.startsWith('Export'));
    return [
      ...own.map((node) => ({ source, node })),
      ...this.run.code.importedUses(source, nameOf(idOf(fn))!),
    ];
  }

  private tScopeOf({ source, node }: Use): TScope | string {
    return this.run.code.whyClosed(source.file) ?? tScopeOf(node, source, this.run.code);
  }
}

/** Somewhere between a function's or a call's name and the parenthesis that opens its list. */
const listStart = (owner: FunctionNode | Call) =>
  owner.type === 'CallExpression'
    ? (owner.typeArguments ?? owner.callee).end
    : (owner.typeParameters?.end ?? owner.start);

const notEmpty = new WeakSet<Node>();

/** Puts code at the start of a function's parameters, or of a call's arguments. */
function addFirst(
  { edits, source }: FileRewrite,
  owner: FunctionNode | Call,
  list: Node[],
  code: string,
): void {
  const [first] = list;
  if (!first) {
    const isCall = owner.type === 'CallExpression';
    const at = isCall
      ? owner.end - 1
      : source.text.lastIndexOf(')', (owner.returnType ?? owner.body!).start);
    edits.insert(at, notEmpty.has(owner) ? `, ${code}` : code);
    return void notEmpty.add(owner);
  }
  const before = source.text.slice(owner.start, first.start);
  // `value => …` has no parentheses yet.
  if (!before.includes('('))
    return edits.replace(
      first,
      () => `(${code}, ${edits.textOf(first).replace(/^\((.*)\)$/s, '$1')})`,
    );
  const space = /\r?\n[ \t]*$/.exec(before)?.[0] ?? ' ';
  edits.insert(
    source.text.indexOf('(', listStart(owner)) + 1,
    space === ' ' ? `${code}, ` : `${space}${code},`,
  );
}
