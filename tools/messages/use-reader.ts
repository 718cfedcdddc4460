import path from 'node:path';
import { I18NEXT_OPTIONS } from '../../i18n/runtime/messages/options';
import { MESSAGES } from '../config/messages-file';
import { pathFrom } from '../files/paths';
import { declaredBy, ownExports } from '../source/exports';
import type { Graph } from '../source/graph';
import { lineAt, type Node, type Source } from '../source/parse';
import {
  ancestorsOf,
  isFunction,
  linkParents,
  parentOf,
  scopeOf,
  usesOf,
  withWrappers,
} from '../source/scope';
import { fieldOf, keyOf, nameOf, stringOf, unwrap } from '../source/values';
import { optionNames, stringsOf } from './keys-in-code';
import { type WrapperHook } from './wrapper-hooks';

// Follows a hook's `t` and `Trans` to the keys that they look up.

/** A call of `t`, or a `Trans`. */
export interface Lookup {
  source: Source;
  /** What gives the key. */
  node: Node;
  /** The hook's `keyPrefix`, with a dot after it. */
  prefix: string;
  /** Its `ns` option or prop. */
  ns?: Node;
  /** Whether it has options that cannot be read, and that may name a namespace. */
  hasUnreadOptions?: boolean;
}

export interface Use {
  /** The call or the element that names the namespaces. Nothing for a hook that wraps ours. */
  call?: { source: Source; node: Node };
  /** In a call of next-intl's kind: what it calls the namespace, which is a key prefix. */
  prefixAt?: { source: Source; node: Node };
  lookups: Lookup[];
  /** The hook's namespaces, the first of which is the default. Nothing if only the running code knows. */
  namespaces?: string[];
  /** Selectors, which may start with `namespace:`. */
  keys: string[];
  /** Whether a key may be looked up in any of the namespaces, and not just the first. */
  isInAny?: boolean;
  /** react-i18next reaches every namespace that was sent, and not just those that it names. */
  isTheirs?: boolean;
  /** Whether its `t` goes to a parameter whose type may name its namespaces. */
  isTypedElsewhere?: boolean;
  /** The file and line of the hook. */
  place: string;
  /** Why it takes a namespace whole. */
  whyWhole?: string;
}

/** `inCode` is for a message that is written in code, and has more than plain values. */
export type Extra = 'format' | 'Trans' | 'inCode';

export type Unseen = 'options' | 't' | 'i18n';

export interface Uses {
  uses: Use[];
  /** Why the module needs i18next. */
  whyI18next?: string;
  /** Where it has `options` that cannot be read, hands on a `t`, or hands on what has the `i18n` too. */
  whyUnseen: Partial<Record<Unseen, string>>;
  /** The other extras of the hook that it uses. */
  extras: Set<Extra>;
  /** Its local names for our hook and for `Message`, with the export that each stands for. */
  imported: Map<string, string>;
  /** Its local names for hooks that only wrap ours. */
  wrappers: Map<string, WrapperHook>;
}

type Opening = Extract<Node, { type: 'JSXOpeningElement' }>;
/** A `t` or `Trans` that is being followed. */
type Hook = { use: Use; prefix: string; isNextIntl?: boolean };

const PROPS_FOR_CODE = ['children', 'defaults', 'tOptions', 't', 'i18n', 'shouldUnescape'];
/** `{{n, number}}` or `$t(other)`. */
const MORE_THAN_VALUES = /\{\{[^{}]*,|\$t\(/;
const HAS_DEPENDENCIES = /^use(Memo|Callback|Effect|LayoutEffect|ImperativeHandle)$/;
const READS_NO_TEXT = /^(language|languages|resolvedLanguage|dir|isInitialized)$/;

export function attributeValue({ attributes }: Opening, name: string): Node | undefined {
  const attribute = attributes.find((it) => it.type === 'JSXAttribute' && nameOf(it.name) === name);
  return (attribute?.type === 'JSXAttribute' && attribute.value) || undefined;
}

/** The `t` of `all.t`, or the `Trans` of `<all.Trans>`. */
const memberName = (node: Node) =>
  node.type === 'JSXMemberExpression' ? node.property.name : keyOf(node);

export const placeOf = (root: string, { file, text }: Source, node: Node): string =>
  `${pathFrom(root, file)}:${lineAt(text, node.start)}`;

export class Reader {
  readonly result: Uses = {
    uses: [],
    whyUnseen: {},
    extras: new Set(),
    imported: new Map(),
    wrappers: new Map(),
  };
  private readonly followed = new Set<string>();

  constructor(
    private readonly graph: Graph,
    private readonly root: string,
    private readonly defaultNamespace: string,
  ) {}

  /** `useTranslation(…)`, ours or react-i18next's, and `await createTranslation(…)`. */
  hook(source: Source, reference: Node, isTheirs: boolean): void {
    const call = parentOf(reference);
    if (call?.type !== 'CallExpression' || call.callee !== reference)
      return this.escapes(
        source,
        reference,
        this.newHook(source, reference, undefined, isTheirs),
        'the hook is handed on',
      );

    const [ns, options] = call.arguments;
    const hook = this.newHook(source, reference, this.namespacesIn(ns), isTheirs);
    hook.use.call = { source, node: call };
    // `cond ? 'a' : 'b'` names two, and either may be the default.
    hook.use.isInAny =
      ns && unwrap(ns).type !== 'ArrayExpression' && hook.use.namespaces?.length !== 1;

    const keyPrefix = fieldOf(options, 'keyPrefix');
    const hasOtherOptions =
      options && (!optionNames(options) || (keyPrefix && stringOf(keyPrefix) === undefined));
    if (hasOtherOptions) this.takesWhole(source, call, hook, 'its keyPrefix is not written out');
    else hook.prefix = keyPrefix ? `${stringOf(keyPrefix)}.` : '';
    const awaited = parentOf(call)?.type === 'AwaitExpression' ? parentOf(call)! : call;
    // With a prefix that is not known, its calls say nothing of which keys it uses.
    const use = hasOtherOptions ? { ...hook.use, keys: [], lookups: [] } : hook.use;
    this.returned(source, awaited, { ...hook, use });
  }

  /** `useTranslations('shop.cart')`, and `await getTranslations({ namespace: 'shop' })`. */
  nextIntlHook(source: Source, reference: Node): void {
    const call = parentOf(reference);
    const hook = { ...this.newHook(source, reference, [MESSAGES], false), isNextIntl: true };
    if (call?.type !== 'CallExpression' || call.callee !== reference)
      return this.takesWhole(source, reference, hook, 'the hook is handed on');

    const [given] = call.arguments;
    const node =
      given?.type === 'ObjectExpression' && optionNames(given)
        ? fieldOf(given, 'namespace')
        : given;
    if (node && stringOf(node) === undefined) {
      for (const prefix of stringsOf(node).map((it) => it.replace(/\*$/, '')))
        this.takesWhole(source, call, { ...hook, prefix }, 'its namespace is not written out');
      return;
    }
    hook.prefix = node ? `${stringOf(node)}.` : '';
    hook.use.prefixAt = node && { source, node };
    const t = parentOf(call)?.type === 'AwaitExpression' ? parentOf(call)! : call;
    const holder = parentOf(withWrappers(t));
    const isNamed = holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier';
    for (const it of isNamed ? usesOf(holder.id) : [t]) this.t(source, it, hook);
  }

  wrapper(
    source: Source,
    reference: Node,
    { ns = this.defaultNamespace, options, givesOnlyT }: WrapperHook,
  ): void {
    const { keyPrefix } = Object(options) as { keyPrefix?: string };
    const hook = {
      ...this.newHook(source, reference, [ns].flat().map(String), false),
      prefix: keyPrefix ? `${keyPrefix}.` : '',
    };
    const call = parentOf(reference);
    if (call?.type !== 'CallExpression' || call.callee !== reference)
      return this.escapes(source, reference, hook, 'the hook is handed on');
    if (!givesOnlyT) return this.returned(source, call, hook);
    const holder = parentOf(withWrappers(call));
    const isNamed = holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier';
    this.member(source, 't', isNamed ? usesOf(holder.id) : [call], hook);
  }

  /** `<Message ns>`, or react-i18next's `<Trans>`, which takes its namespace from around it. */
  component(source: Source, reference: Node, isTheirs: boolean): void {
    const element = parentOf(reference);
    if (element?.type !== 'JSXOpeningElement')
      return this.escapes(
        source,
        reference,
        this.newHook(source, reference, undefined, isTheirs),
        'a component is handed on',
      );
    // The hook that it has this `t` from counts it.
    if (isTheirs && attributeValue(element, 't')) return;
    // A spread may give it any `ns`, unless one is written after that.
    const last = element.attributes.findLast(
      (it) => it.type === 'JSXSpreadAttribute' || nameOf(it.name) === 'ns',
    );
    const namespaces =
      last?.type === 'JSXSpreadAttribute'
        ? undefined
        : this.namespacesIn(attributeValue(element, 'ns'));
    const hook = this.newHook(source, reference, namespaces, isTheirs);
    hook.use.call = { source, node: element };
    this.trans(source, element, hook, true);
  }

  /** `withTranslation('ns')` and the like. */
  unknown(source: Source, reference: Node, isTheirs: boolean): void {
    const call = parentOf(reference);
    const namespaces =
      call?.type === 'CallExpression' ? this.namespacesIn(call.arguments[0]) : undefined;
    this.escapes(
      source,
      reference,
      this.newHook(source, reference, namespaces, isTheirs),
      `${nameOf(reference)} cannot be followed`,
    );
  }

  needsI18next(source: Source, node: Node, why: string | undefined): void {
    if (why) this.result.whyI18next ??= this.at(source, node, why);
  }

  /** What the hook returns goes out of sight, so any part of it may be used. */
  mayNeedAll(source: Source, node: Node, why: string): void {
    for (const extra of ['format', 'Trans', 'inCode'] as const) this.result.extras.add(extra);
    this.result.whyUnseen.t ??= this.at(source, node, why);
    this.result.whyUnseen.i18n ??= this.at(source, node, why);
    if (this.goesToPackage(source, node)) this.needsI18next(source, node, `${why} to a package`);
  }

  private namespacesIn(node: Node | undefined): string[] | undefined {
    if (!node || (node.type === 'Identifier' && node.name === 'undefined'))
      return [this.defaultNamespace];
    const names = stringsOf(node);
    return names.some((name) => name.endsWith('*')) ? undefined : names;
  }

  private at(source: Source, node: Node, why: string): string {
    return `${placeOf(this.root, source, node)}  ${why}`;
  }

  private newHook(
    source: Source,
    node: Node,
    namespaces: string[] | undefined,
    isTheirs: boolean,
  ): Hook {
    const use: Use = {
      namespaces,
      keys: [],
      lookups: [],
      isTheirs,
      place: placeOf(this.root, source, node),
    };
    this.result.uses.push(use);
    return { use, prefix: '' };
  }

  private takesWhole(source: Source, node: Node, { use, prefix }: Hook, why: string): void {
    use.keys.push(`${prefix}*`);
    use.isInAny = true;
    use.whyWhole ??= this.at(source, node, why);
  }

  private escapes(source: Source, node: Node, hook: Hook, why: string): void {
    this.takesWhole(source, node, hook, why);
    this.mayNeedAll(source, node, why);
  }

  /** Whether a value is an argument or a prop of something from a package, whose code is not read. */
  private goesToPackage(source: Source, value: Node): boolean {
    const taker = ancestorsOf(value).find((it) =>
      /^(Call|New)Expression$|^JSXOpeningElement$|Function/.test(it.type),
    );
    let target =
      taker &&
      (('callee' in taker ? taker.callee : 'name' in taker ? taker.name : undefined) as
        Node | undefined);
    while (target && 'object' in target) target = target.object as Node;
    const binding = target && this.graph.moduleOf(source.file)!.imports.get(nameOf(target) ?? '');
    const file = binding && this.graph.originOfImport(source.file, binding).file;
    return Boolean(file && file !== 'react' && !path.isAbsolute(file));
  }

  /** The options of `t`, or the values of `Trans`. Says whether they could be read. */
  private options(source: Source, at: Node, options: Node | undefined): boolean {
    const names = optionNames(options);
    if (!names)
      this.result.whyUnseen.options ??= this.at(source, at, 'its options are not written out');
    const option = names?.find((name) => I18NEXT_OPTIONS.has(name));
    this.needsI18next(source, at, option && `it has the option ${option}`);
    this.defaultValue(fieldOf(options, 'defaultValue'));
    return names !== undefined;
  }

  private defaultValue(node: Node | undefined): void {
    if (stringsOf(node).some((it) => MORE_THAN_VALUES.test(it))) this.result.extras.add('inCode');
  }

  /** What the hook returns. */
  private returned(source: Source, call: Node, hook: Hook): void {
    const holder = parentOf(withWrappers(call));
    if (holder?.type === 'MemberExpression')
      return this.member(source, keyOf(holder), [holder], hook);
    const pattern = holder?.type === 'VariableDeclarator' ? holder.id : undefined;
    if (pattern?.type === 'ArrayPattern') {
      pattern.elements.forEach(
        (it, at) => it && this.member(source, ['t', 'i18n', 'ready'][at], usesOf(it), hook),
      );
      return;
    }
    const isLocal =
      pattern?.type === 'Identifier' &&
      parentOf(parentOf(holder!)!)?.type !== 'ExportNamedDeclaration';
    const members = isLocal ? usesOf(pattern).map(parentOf) : [undefined];
    if (members.every((it) => it && /^(JSX)?MemberExpression$/.test(it.type) && memberName(it))) {
      for (const it of members) this.member(source, memberName(it!), [it!], hook);
      return;
    }
    if (pattern?.type !== 'ObjectPattern')
      return this.escapes(source, call, hook, 'what the hook returns is handed on');
    for (const property of pattern.properties) {
      const isNamed = property.type === 'Property' && property.value.type === 'Identifier';
      if (isNamed) this.member(source, keyOf(property), usesOf(property.value), hook);
      else if (keyOf(property) === 'format') this.result.extras.add('format');
      else this.escapes(source, property, hook, 'what the hook returns is handed on');
    }
  }

  private member(source: Source, name: string | undefined, references: Node[], hook: Hook): void {
    if (name === 'locale' || name === 'dir' || name === 'ready') return;
    if (name === 'format') this.result.extras.add('format');
    for (const reference of name === 'format' ? [] : references) {
      const parent = parentOf(reference)!;
      if (name === 't') this.t(source, reference, hook);
      else if (name === 'Trans' && parent.type === 'JSXOpeningElement')
        this.trans(source, parent, hook);
      else if (name === 'i18n') this.i18n(source, reference, hook);
      else if (parent.type !== 'JSXClosingElement')
        this.escapes(source, reference, hook, `it uses ${name} in its own way`);
    }
  }

  private i18n(source: Source, reference: Node, hook: Hook): void {
    this.needsI18next(source, reference, 'it uses i18n');
    if (!READS_NO_TEXT.test(keyOf(parentOf(reference)!) ?? ''))
      this.takesWhole(source, reference, { ...hook, prefix: '' }, 'it uses i18n in its own way');
  }

  private addKeys(
    source: Source,
    node: Node,
    key: Node | undefined,
    { use, prefix }: Hook,
    ns?: Node,
  ): void {
    use.lookups.push({ source, node: key ?? node, prefix, ns });
    const keys = stringsOf(key).map((it) => prefix + it);
    use.keys.push(...keys);
    if (keys.includes('*')) use.whyWhole ??= this.at(source, node, 'its key is made at run time');
  }

  /** An `ns` option or prop leads a key to another namespace. */
  private mayLeave(hook: Hook, ns: Node | undefined, isUnread: boolean): void {
    if (ns || isUnread) hook.use.isInAny = true;
    hook.use.lookups.at(-1)!.hasUnreadOptions = isUnread;
    if (ns && hook.use.isTheirs) hook.use.namespaces?.push(...(this.namespacesIn(ns) ?? []));
  }

  private t(source: Source, wrapped: Node, hook: Hook): void {
    const reference = withWrappers(wrapped);
    const parent = parentOf(reference)!;
    if (
      hook.isNextIntl &&
      /^(rich|markup|raw|has)$/.test(keyOf(parent) ?? '') &&
      parent.type === 'MemberExpression'
    )
      return this.t(source, parent, hook);
    if (parent.type === 'CallExpression' && parent.callee === reference) {
      const [key, ...options] = parent.arguments;
      if (hook.isNextIntl) return this.addKeys(source, parent, key, hook);
      const ns = fieldOf(options.at(-1), 'ns');
      this.addKeys(source, parent, key, hook, ns);
      this.defaultValue(options[0]);
      const isRead = this.options(source, parent, options.at(-1));
      return this.mayLeave(hook, ns, !isRead);
    }
    const outer = parentOf(parent);
    const hookName =
      outer?.type === 'CallExpression' && (keyOf(outer.callee) ?? nameOf(outer.callee));
    if (parent.type === 'ArrayExpression' && HAS_DEPENDENCIES.test(hookName || '')) return;
    if (parent.type === 'TSTypeQuery') return;

    const element =
      outer?.type === 'JSXAttribute' && nameOf(outer.name) === 't' && (parentOf(outer) as Opening);
    if (element && nameOf(element.name) === 'Trans') return this.trans(source, element, hook);
    if (parent.type === 'CallExpression' && this.followArgument(source, parent, reference, hook))
      return;
    this.takesWhole(source, reference, hook, 't is handed on');
    if (!hook.isNextIntl) this.result.whyUnseen.t ??= this.at(source, reference, 't is handed on');
  }

  /** Goes on inside a function of the site's own that is given `t`. Says whether it could. */
  private followArgument(
    source: Source,
    call: Extract<Node, { type: 'CallExpression' }>,
    argument: Node,
    hook: Hook,
  ): boolean {
    const name = call.callee.type === 'Identifier' ? call.callee.name : '';
    if (
      scopeOf(name, call) !== source.program ||
      call.arguments.some((it) => it.type === 'SpreadElement')
    )
      return false;
    const binding = this.graph.moduleOf(source.file)!.imports.get(name);
    const origin = binding && this.graph.originOfImport(source.file, binding);
    const home = origin
      ? path.isAbsolute(origin.file)
        ? this.graph.moduleOf(origin.file)?.source
        : undefined
      : source;
    if (!home) return false;

    const fn = origin
      ? ownExports(home).get(origin.name)
      : new Map(home.program.body.flatMap(declaredBy)).get(name);
    const parameter = isFunction(fn)
      ? fn.params[call.arguments.findIndex((it) => it === argument)]
      : undefined;
    if (parameter?.type !== 'Identifier') return false;
    const id = `${this.result.uses.indexOf(hook.use)} ${home.file} ${parameter.start}`;
    if (this.followed.has(id)) return true;
    this.followed.add(id);
    const type = parameter.typeAnnotation?.typeAnnotation.type;
    hook.use.isTypedElsewhere ||= type !== undefined && type !== 'TSAnyKeyword';
    linkParents(home);
    for (const reference of usesOf(parameter)) this.t(home, reference, hook);
    return true;
  }

  private trans(source: Source, element: Opening, hook: Hook, namesNamespace = false): void {
    this.result.extras.add('Trans');
    const names = element.attributes.map((it) =>
      it.type === 'JSXAttribute' ? nameOf(it.name)! : '...',
    );
    if (!element.selfClosing || names.some((it) => it === '...' || PROPS_FOR_CODE.includes(it)))
      this.result.extras.add('inCode');
    if (names.includes('...')) {
      this.result.whyUnseen.options ??= this.at(source, element, 'its props cannot be read');
      return this.takesWhole(source, element, hook, 'its props cannot be read');
    }
    const ns = namesNamespace ? undefined : attributeValue(element, 'ns');
    this.addKeys(source, element, attributeValue(element, 'i18nKey'), hook, ns);
    this.mayLeave(hook, ns, names.includes('tOptions'));

    for (const name of ['values', 'tOptions'])
      this.options(source, element, attributeValue(element, name));
  }
}
