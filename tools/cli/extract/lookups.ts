import { isTypeScript, type Node } from '../../source/parse';
import { parentOf } from '../../source/scope';
import { keyOf, nameOf, unwrap } from '../../source/values';
import type { Project } from '../store/project';
import { textFlowIn, type Text } from './find';
import { readingAt } from './flow';
import type { KeyBook } from './keys';
import { codeOf } from './parts';
import { attributeOf, tagOf } from './readable';
import type { Rewrites } from './rewrites';
import { tScopeOf } from './t-scopes';
import type { Place } from './trail';
import { capitalised } from './translators';
import type { Types } from './types';

// A text that is data too, or that stands where there can be no `t`, keeps its value. It is translated
// where it is shown: t(`orderStatus.${order.status}`, { defaultValue: order.status }).

const LONGEST_KEY = 160;
/** i18next would read these in a key, or in a default value. */
const HAS_SYNTAX = /[{}<:\\\n]|\$t\(|^[@\s]|\s$|_(zero|one|two|few|many|other)$/;

/** `orderStatus` for `order.status`. */
function groupNameOf(read: Node): string {
  const node = unwrap(read);
  if (node.type !== 'MemberExpression') return nameOf(node)!;
  const [owner, key] = [groupNameOf(node.object), node.computed ? undefined : keyOf(node)];
  if (!key) return owner;
  return node.object.type !== 'Identifier' || owner.length < 3 || owner === 'props'
    ? key
    : owner + capitalised(key);
}

/** An `<option>` with no value sends its text. */
function isSent(read: Node): boolean {
  const element = parentOf(parentOf(read)!);
  return (
    element?.type === 'JSXElement' && tagOf(element) === 'option' && !attributeOf(element, 'value')
  );
}

export class Lookups {
  private readonly made = new Map<Node, { ns: string; group: string }>();

  constructor(
    private readonly project: Project,
    private readonly rewrites: Rewrites,
    private readonly keys: KeyBook,
    private readonly types: Types,
  ) {}

  has = (read: Node): boolean => this.made.has(read);

  /**
   * Gives the keys that are new, or nothing if the text is still shown somewhere as it is.
   * `isPartlyUnseen` is whether it also goes where it cannot be followed.
   */
  translate({ source, node, parts, place }: Text, file: string) {
    const [part, ...more] = parts;
    const value = part?.kind === 'text' && !more.length && place !== 'children' ? part.text : '';
    if (!value || value.length > LONGEST_KEY || HAS_SYNTAX.test(value) || value in Object.prototype)
      return;

    const flow = textFlowIn(source, this.rewrites.code, this.types);
    const { places, isPartlyUnseen } = readingAt(node, flow);
    const groups = places.map((it) => this.groupAt(it));
    const added = groups.flatMap((it) => {
      const isNew =
        it && this.keys.addMember(it.ns, it.group, value, `A value in ${file}, as it is shown.`);
      return isNew ? `${it.ns}:${it.group}.${value}` : [];
    });
    return groups.length && groups.every(Boolean) ? { added, isPartlyUnseen } : undefined;
  }

  private groupAt({ source, read, lookup }: Place) {
    const { code } = this.rewrites;
    const node = lookup?.t ?? read;
    if (!node || !this.rewrites.isChosen(source.file) || code.whyClosed(source.file)) return;
    if (this.made.has(node)) return this.made.get(node);
    const tScope = tScopeOf(node, source, code);
    if (typeof tScope === 'string') return;

    const rewrite = this.rewrites.of(source);
    const ofFile = this.rewrites.namespaceOf(source);
    if (lookup) return { ns: rewrite.namespaceOf(node, tScope) ?? ofFile, group: lookup.group };
    const kind = this.types.kindOf(source, node);
    if (!kind.startsWith('text') || isSent(node) || this.rewrites.whyNoT(source, tScope)) return;

    const own = rewrite.namespaceIn(tScope, node);
    const ns = own && !this.project.isIcu(own) ? own : ofFile;
    const group = this.keys.groupOf(ns, groupNameOf(node).replace(/\W|_/g, '') || 'value');
    this.rewrites.giveT(source, tScope, ns);
    const t = rewrite.use(tScope, ns, 't', node);
    if (tScope.kind === 'hook') rewrite.memos.dependOnText(t, node);

    const value = codeOf(source, node);
    const call = `${t}(\`${group}.\${${value}}\`, { defaultValue: ${value} })`;
    const isSure = kind === 'text' && isTypeScript(source.file);
    const isOperand = /^(Logical|Binary|Member)/.test(parentOf(node)!.type);
    const guarded = isSure ? call : isOperand ? `(${value} && ${call})` : `${value} && ${call}`;
    const holder = parentOf(node)!;
    const isShorthand = holder.type === 'Property' && holder.shorthand;
    rewrite.edits.replace(node, isShorthand ? `${value}: ${guarded}` : guarded);
    return this.made.set(node, { ns, group }).get(node);
  }
}
