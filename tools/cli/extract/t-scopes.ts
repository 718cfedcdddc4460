import { contains, hasDirective, isTypeScript, type Node, type Source } from '../../source/parse';
import {
  ancestorsOf,
  isFunction,
  oncePerNode,
  parentOf,
  usesOf,
  withWrappers,
  type FunctionNode,
} from '../../source/scope';
import { keyOf, nameOf, stringOf } from '../../source/values';
import type { CodeBase } from './code-base';

// A scope of `t` is the place that gets `t` for a text: a component, an action, or a module's own constant.

export type Declarator = Extract<Node, { type: 'VariableDeclarator' }>;

export type TScope =
  /** `isInProps` is for the default of a prop, which can have `t` only in the function's body. */
  | { kind: 'hook' | 'await'; node: FunctionNode; isInProps?: boolean }
  /** `metadata` becomes `generateMetadata`, and any other constant a function of `t`. */
  | { kind: 'metadata' | 'constant'; node: Declarator }
  /** A function that its callers give `t`, and one that they would have to. */
  | { kind: 'given' | 'helper'; node: FunctionNode };

export const fieldNamesOf = (object: Node): string[] =>
  object.type === 'ObjectExpression' ? object.properties.flatMap((it) => keyOf(it) ?? []) : [];

const WRAPPERS = ['forwardRef', 'memo', 'observer'];

/** What a function is called: by its own name, or by that of the variable that holds it. */
export function functionName(fn: FunctionNode): string | undefined {
  if (fn.type !== 'ArrowFunctionExpression' && fn.id) return fn.id.name;
  let holder = parentOf(withWrappers(fn));
  while (
    holder?.type === 'CallExpression' &&
    WRAPPERS.includes(keyOf(holder.callee) ?? nameOf(holder.callee) ?? '')
  )
    holder = parentOf(withWrappers(holder));
  if (holder?.type === 'ExportDefaultDeclaration') return 'Default';
  return holder?.type === 'VariableDeclarator' ? nameOf(holder.id) : undefined;
}

const saysItself = (fn: FunctionNode, directive: string) =>
  fn.body?.type === 'BlockStatement' &&
  fn.body.body.some(
    (it) => it.type === 'ExpressionStatement' && it.directive?.startsWith(directive),
  );

function moduleSays(node: Node, directive: string): boolean {
  const program = ancestorsOf(node).at(-1);
  return program?.type === 'Program' && hasDirective(program, directive);
}

const isTopLevel = (node: Node) => !ancestorsOf(node).some(isFunction);

export const isAction = (fn: FunctionNode): boolean =>
  saysItself(fn, 'use server') || (fn.async && isTopLevel(fn) && moduleSays(fn, 'use server'));

export const isExported = (declarator: Node): boolean =>
  parentOf(parentOf(declarator)!)?.type === 'ExportNamedDeclaration';

export const isMetadata = (node: Node): boolean =>
  node.type === 'VariableDeclarator' && nameOf(node.id) === 'metadata' && isExported(node);

const isHook = (fn: FunctionNode) => /^use[A-Z]/.test(functionName(fn) ?? '');

function isComponent(fn: FunctionNode): boolean {
  const isDefault = parentOf(fn)?.type === 'ExportDefaultDeclaration' && hasJsx(fn);
  const name = functionName(fn) ?? '';
  return (
    isDefault ||
    (/^[A-Z]/.test(name) && !/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|Default)$/.test(name)) ||
    (name === 'Default' && hasJsx(fn))
  );
}

const hasJsx = oncePerNode((root: Node) => contains(root, (node) => node.type.startsWith('JSX')));

const callsHook = oncePerNode((fn: FunctionNode) =>
  contains(fn, (node) => {
    if (node.type !== 'CallExpression') return false;
    return /^use($|[A-Z])/.test(keyOf(node.callee) ?? nameOf(node.callee) ?? '');
  }),
);

/** Whether some code calls it as a function, where a hook or an `await` would break. */
function isCalledDirectly(fn: FunctionNode, source: Source, code: CodeBase): boolean {
  const holder = parentOf(fn);
  const id = holder?.type === 'VariableDeclarator' ? holder.id : 'id' in fn && fn.id;
  if (!id) return false;
  const imported = code.importedUses(source, nameOf(id) ?? '').map(({ node }) => node);
  return [...usesOf(id), ...imported].some((use) => {
    const call = parentOf(use);
    return call?.type === 'CallExpression' && (call.callee === use || keyOf(call.callee) === 'map');
  });
}

function canBecomeAsync(fn: FunctionNode): boolean {
  const isWrapped = parentOf(withWrappers(fn))?.type === 'CallExpression';
  const holder = parentOf(fn);
  const isTyped =
    fn.returnType || (holder?.type === 'VariableDeclarator' && holder.id.typeAnnotation);
  return isTopLevel(fn) && !isWrapped && !isTyped && !callsHook(fn);
}

const isKey = (node?: Node) => stringOf(node) !== undefined || node?.type === 'TemplateLiteral';

/** `const getLinks = (t) => [t('home')]`. Another `t` may be a time. */
function isGivenT(fn: FunctionNode): boolean {
  const t = fn.params.find((it) => nameOf(it) === 't');
  const isUsedAsOurs = (use: Node) => {
    const call = parentOf(use);
    return (
      call?.type === 'CallExpression' &&
      (call.callee === use ? isKey(call.arguments[0]) : /^get[A-Z]/.test(nameOf(call.callee) ?? ''))
    );
  };
  return Boolean(t && usesOf(t).some(isUsedAsOurs));
}

/** Whether `({ title = '…' })` can become `(props)`, and keep its type. */
function canTakePropsApart(fn: FunctionNode, node: Node, source: Source): boolean {
  const [props] = fn.params;
  if (props?.type !== 'ObjectPattern' || node.end > props.end) return false;
  const holder = parentOf(fn);
  const isTypedOutside =
    holder?.type === 'VariableDeclarator'
      ? holder.id.typeAnnotation
      : holder?.type === 'CallExpression' && holder.typeArguments;
  return !isTypeScript(source.file) || Boolean(props.typeAnnotation || isTypedOutside);
}

const HTTP_METHOD = /^(GET|POST|PUT|PATCH|DELETE)$/;

export const NO_SCOPE = 'it is outside a component and an action. Pass `t` to that function';

function componentScope(
  fn: FunctionNode,
  source: Source,
  code: CodeBase,
): { kind: 'hook' | 'await'; node: FunctionNode } | string {
  const runs = code.runs(source.file);
  if (fn.async)
    return runs === 'server'
      ? { kind: 'await', node: fn }
      : 'its component is async, and the browser imports it too';
  if (!isHook(fn) && isCalledDirectly(fn, source, code))
    return 'its component is called as a function';
  const becomesAsync = runs === 'server' && !isHook(fn) && canBecomeAsync(fn);
  return { kind: becomesAsync ? 'await' : 'hook', node: fn };
}

export const IN_CACHED_CODE = 'it is in cached code, which needs its locale as an argument';

/** The scope of `t` of a node, or the reason why it has none. */
export function tScopeOf(node: Node, source: Source, code: CodeBase): TScope | string {
  const above = ancestorsOf(node);
  const functions = above.filter(isFunction).reverse();
  const isCached = source.program.body.some(
    (it) => it.type === 'ExpressionStatement' && it.directive?.startsWith('use cache'),
  );
  const isInCacheCall = above.some(
    (it) => it.type === 'CallExpression' && nameOf(it.callee) === 'unstable_cache',
  );
  if (isCached || isInCacheCall || functions.some((fn) => saysItself(fn, 'use cache')))
    return IN_CACHED_CODE;

  // An action cannot close over `t`, so it gets its own even inside a component.
  const action = functions.findLast(isAction);
  const fn =
    action ??
    functions.find(
      (it) => isComponent(it) || isHook(it) || functionName(it) === 'generateMetadata',
    );
  if (fn) {
    const isInProps = !fn.body || node.start < fn.body.start;
    if (isInProps && !canTakePropsApart(fn, node, source))
      return 'it is the default of a parameter, which is set before `t` is. Set it in the body';
    const isAwaited = action || functionName(fn) === 'generateMetadata';
    const tScope = isAwaited
      ? { kind: 'await' as const, node: fn }
      : componentScope(fn, source, code);
    return typeof tScope === 'string' ? tScope : { ...tScope, isInProps };
  }
  const [outer] = functions;
  if (outer && isGivenT(outer)) return { kind: 'given', node: outer };
  if (outer && code.isHandler(source.file) && HTTP_METHOD.test(functionName(outer) ?? ''))
    return { kind: 'await', node: outer };
  const isHelper =
    outer &&
    (outer.type === 'FunctionDeclaration' || parentOf(outer)?.type === 'VariableDeclarator');
  if (isHelper && node.start >= outer.body!.start) return { kind: 'helper', node: outer };

  const declarator = above.findLast((it) => it.type === 'VariableDeclarator');
  const isConstant =
    declarator &&
    isTopLevel(declarator) &&
    !isFunction(declarator.init) &&
    declarator.id.type === 'Identifier';
  if (isConstant)
    return { kind: isMetadata(declarator) ? 'metadata' : 'constant', node: declarator };
  return NO_SCOPE;
}
