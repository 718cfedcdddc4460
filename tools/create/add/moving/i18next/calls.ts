import { splitKey } from '../../../../../i18n/runtime/messages/syntax';
import { selectedBy } from '../../../../../i18n/runtime/messages/selectors';
import { leavesOf, optionNames, stringsOf } from '../../../../messages/keys-in-code';
import { Reader, type Use } from '../../../../messages/use-reader';
import type { Edits } from '../../../../source/edits';
import type { Node } from '../../../../source/parse';
import { parentOf } from '../../../../source/scope';
import { fieldOf, keyOf, stringOf } from '../../../../source/values';
import type { App } from '../../app';
import type { Meaning, Parameter } from './own-code';
import type { OldSetup } from './read';

// A call of the app's `getT` or hook becomes a call of ours.

type Call = Extract<Node, { type: 'CallExpression' }>;

/** What cannot be moved, with the cure. */
export class Unmovable extends Error {}

/** There any `t` reaches every namespace, and falls back to `fallbackNS`. Here a call names them. */
function otherNamespaces(edits: Edits, { lookups }: Use, own: string, setup: OldSetup): string[] {
  const has = (ns: string, key: string) => setup.keys.get(ns)?.some(selectedBy([key]));
  return lookups.flatMap(({ node, ns, prefix }) => {
    if (ns) return stringsOf(ns).filter((it) => setup.keys.has(it));
    return leavesOf(node).flatMap((leaf) => {
      const [key = '*'] = stringsOf(leaf);
      const [named] = splitKey(key);
      if (named && setup.keys.has(named)) return named;
      if (prefix || stringOf(leaf) === undefined || has(own, key)) return [];
      const fallback = setup.fallbackNamespaces.find((it) => has(it, key));
      if (fallback) edits.insert(leaf.start + 1, `${fallback}:`);
      return fallback ?? [];
    });
  });
}

function namespacesFor(
  app: App,
  edits: Edits,
  call: Call,
  given: Node | undefined,
  setup: OldSetup,
) {
  const own = setup.config.defaultNamespace ?? 'common';
  const reader = new Reader(app.graph, app.root, own);
  reader.hook(edits.source, call.callee, false);
  const items = given?.type === 'ArrayExpression' ? given.elements : [given];
  const written = given ? items.map(stringOf) : [own];
  const names = written.map((it) => (it === setup.defaultName ? own : it));
  const others = otherNamespaces(edits, reader.result.uses[0]!, names[0] ?? own, setup);
  const all = [...new Set([...names, ...others])];
  if (String(all) === String([...new Set(written)])) return given && edits.textOf(given);
  if (all.includes(undefined))
    throw new Unmovable(
      `reads keys of ${others[0]}, beside a computed namespace. Spell them all out.`,
    );
  const quoted = all.map((it) => edits.quote(it!));
  return quoted.length > 1 ? `[${quoted.join(', ')}]` : quoted[0];
}

/** Ours gives `t` and `i18n` too, and `locale` for `lng`. */
function followResult(edits: Edits, call: Call): void {
  const value = parentOf(call)?.type === 'AwaitExpression' ? parentOf(call)! : call;
  const holder = parentOf(value)!;
  const pattern = holder.type === 'VariableDeclarator' ? holder.id : undefined;
  if (pattern?.type === 'ArrayPattern')
    throw new Unmovable('reads its result as a list. Write { t }.');
  const members = pattern?.type === 'ObjectPattern' ? pattern.properties : [holder];
  for (const member of members) {
    const name = /^(Property|MemberExpression)$/.test(member.type) ? keyOf(member) : 't';
    if (name === 't' || name === 'i18n') continue;
    if (name !== 'lng')
      throw new Unmovable(`reads ${name}, which our translator lacks. Do without it.`);
    if (member.type === 'Property') edits.replace(member, `locale: ${edits.textOf(member.value)}`);
    if (member.type === 'MemberExpression') edits.replace(member.property, 'locale');
  }
}

export function rewriteCall(
  app: App,
  edits: Edits,
  call: Call,
  meaning: Meaning,
  setup: OldSetup,
): void {
  const { role, parameters = [] } = meaning;
  const argument = (name: Parameter) =>
    call.arguments[parameters.indexOf(name)] as Node | undefined;
  const options = argument('options');
  const isKnown = optionNames(options)?.every(
    (it) => /^(keyPrefix|useSuspense)$/.test(it) || (it === 'lng' && role === 'server'),
  );
  if (!isKnown || call.arguments.some((it, at) => !parameters[at] || it.type === 'SpreadElement'))
    throw new Unmovable(
      'has an argument or an option that ours lacks. Keep to the namespace and keyPrefix.',
    );

  const ns = namespacesFor(app, edits, call, argument('ns'), setup);
  // A hook could only ever show the page's language.
  const locale = role === 'server' ? (argument('locale') ?? fieldOf(options, 'lng')) : undefined;
  const fields = Object.entries({ locale, keyPrefix: fieldOf(options, 'keyPrefix') }).flatMap(
    ([name, value]) => {
      const code = value && edits.textOf(value);
      return code ? (code === name ? name : `${name}: ${code}`) : [];
    },
  );
  const list = fields.length ? `${ns ?? 'undefined'}, { ${fields.join(', ')} }` : (ns ?? '');
  const isSame =
    call.arguments.length < 2 && list === call.arguments.map((it) => edits.textOf(it)).join();
  if (!isSame || call.typeArguments)
    edits.replace({ start: call.callee.end, end: call.end }, `(${list})`);
  followResult(edits, call);
}
