import { splitKey } from '../../i18n/runtime/messages/syntax';
import type { Graph, Module, Side } from '../source/graph';
import { walk, type Node } from '../source/parse';
import { keyOf, nameOf, stringOf } from '../source/values';
import type { Catalogs } from './catalogs';
import { type Use } from './use-reader';
import { mayHoldFormErrors, serverUsesIn, showsFormErrors } from './uses';

// A hook whose namespace is a variable gets what the code of its route spells out.

interface Site {
  graph: Graph;
  root: string;
  catalogs: Catalogs;
}

/** A string that names a namespace, or a key with its namespace. */
interface Spelled {
  ns: string;
  /** A selector. Nothing for a bare namespace. */
  key?: string;
  /** The prop or the field that it is the value of. */
  holder?: string;
  isPropOfComponent: boolean;
}

/** `'shop:' + key` and `` `shop:${key}` `` are both `shop:*`. */
function textOf(node: Node, parent: Node | undefined): string | undefined {
  if (node.type === 'TemplateLiteral')
    return node.quasis[0]!.value.cooked + (node.expressions.length ? '*' : '');
  const text = node.type === 'Literal' ? stringOf(node) : undefined;
  const goesOn = parent?.type === 'BinaryExpression' && parent.operator === '+';
  return text && goesOn ? `${text}*` : text;
}

function findSpelled(module: Module, { graph, root, catalogs }: Site): Spelled[] {
  const onServer = new Set(
    serverUsesIn(module, graph, root, catalogs.defaultNamespace).flatMap(({ call, lookups }) => [
      call?.node,
      ...lookups.map(({ node }) => node),
    ]),
  );
  const found: Spelled[] = [];
  walk(module.source.program, (node, parents) => {
    if (onServer.has(node)) return false;
    const text = textOf(node, parents.at(-1));
    if (!text) return;
    const [prefix, key] = splitKey(text);
    const ns = prefix ?? text;
    if (!catalogs.namespaces.includes(ns)) return;
    if (prefix && !catalogs.canShow(ns, key)) return;
    const at = parents.findLastIndex(({ type }) => /^(JSXAttribute|Property)$/.test(type));
    const [holder, element] = [parents[at], parents[at - 1]];
    found.push({
      ns,
      key: prefix && key,
      holder: holder?.type === 'JSXAttribute' ? nameOf(holder.name) : holder && keyOf(holder),
      isPropOfComponent:
        element?.type === 'JSXOpeningElement' && /^[A-Z]/.test(nameOf(element.name) ?? 'A'),
    });
  });
  return found;
}

const known = new WeakMap<Module, Spelled[]>();

/** The namespaces and selectors that a route's modules spell out for these hooks. */
export function* spelledOutIn(
  reached: Map<string, Set<Side>>,
  hooks: { file: string; use: Use }[],
  site: Site,
): Generator<[ns: string, selector: string]> {
  for (const [file, sides] of hooks.length ? reached : []) {
    const module = site.graph.moduleOf(file)!;
    if (!known.has(module)) known.set(module, findSpelled(module, site));
    for (const { ns, key, holder = '', isPropOfComponent } of known.get(module)!) {
      for (const hook of hooks) {
        const isAnyText = !showsFormErrors(hook.use);
        if (key) {
          const mayBeError =
            sides.has('client') || mayHoldFormErrors(module) || /^(key|error)$/.test(holder);
          if (isAnyText || mayBeError) yield [ns, key];
          continue;
        }
        const isHandedOver = isPropOfComponent || /^(ns|namespace)$/.test(holder);
        if (file === hook.file || (isAnyText && isHandedOver))
          for (const selector of hook.use.keys) yield [ns, selector];
      }
    }
  }
}
