import { formsOf } from '../../../i18n/runtime/messages/plurals';
import type { Edits } from '../../source/edits';
import type { Node } from '../../source/parse';
import { keyOf, nameOf, unwrap } from '../../source/values';
import type { Text } from './find';
import { allParts, codeOf, type Part } from './parts';
import { attributesOf, tagOf, type Element } from './readable';
import type { Types } from './types';

/** A text as a catalog holds it, and the code that goes with it. */
export interface Message {
  /** By the ending of their keys: `''` alone, or `_one`, `_other` and maybe `_zero`. */
  forms: Record<string, string>;
  /** The code of each value and of each tag's element. It is made last, when all edits are known. */
  values: Map<string, () => string>;
  components: Map<string, () => string>;
  hasTags: boolean;
  /** The calls of `toLocaleString` whose work its formats do. */
  formatted: Node[];
}

/** Options of `t`, which a value must not be named after. */
const RESERVED =
  /^(count|context|ns|lngs?|replace|defaultValue|ordinal|format|formatParams|interpolation|keyPrefix|br)$/;
/** What i18next or `Trans` would take for markup. It goes in as a value, and so stays text. */
const LOOKS_LIKE_MARKUP = /(\{\{.*?\}\}|[{}]+|\$t\(|<\/?\w[^<>]*>|\\u00)/;
const SAYS_NOTHING =
  /^(length|size|value|current|to[A-Z]\w*|format|join|trim|slice|getValue|String|Number|round|floor|ceil|abs|min|max|reduce|filter|map|find|split|replace|at|t)$/;

const inSmallLetters = (name: string) => name.charAt(0).toLowerCase() + name.slice(1);
const withoutGet = (name: string) =>
  /^get[A-Z]/.test(name) ? inSmallLetters(name.replace(/^get(Full(?=.))?/, '')) : name;

/** Names for a value, best first: `name` for `user.name`, `pageCount` for `table.getPageCount()`. */
function namesFor(wrapped: Node | undefined): string[] {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type === 'MemberExpression') {
    const [key, outer] = [keyOf(node), namesFor(node.object)];
    if (!key || SAYS_NOTHING.test(key)) return outer;
    const name = withoutGet(key);
    return [name, ...outer.slice(0, 1).map((it) => it + name[0]!.toUpperCase() + name.slice(1))];
  }
  if (node?.type === 'CallExpression' || node?.type === 'NewExpression') {
    const callee = namesFor(node.callee).filter((it) => !SAYS_NOTHING.test(it));
    return [...namesFor(node.arguments[0]), ...callee.map(withoutGet).map(inSmallLetters)];
  }
  if (node?.type === 'LogicalExpression' || node?.type === 'BinaryExpression')
    return [node.left, node.right].flatMap(namesFor);
  if (node?.type === 'ConditionalExpression')
    return [node.consequent, node.alternate, node.test].flatMap(namesFor);
  if (node?.type === 'TemplateLiteral') return node.expressions.flatMap(namesFor);
  return node && 'argument' in node ? namesFor(node.argument ?? undefined) : [];
}

const needsParentheses = (node: Node) =>
  /^(Logical|Conditional|Binary|Assignment|Sequence|TSAs)/.test(node.type);

class Composer {
  readonly message: Message = {
    forms: {},
    values: new Map(),
    components: new Map(),
    hasTags: false,
    formatted: [],
  };
  /** The name that each value and element has got, by its code. */
  private readonly names = new Map<unknown, string>();

  constructor(
    private readonly text: Text,
    private readonly edits: Edits,
    private readonly types: Types,
    private readonly count?: Node,
  ) {
    if (count) this.message.values.set('count', this.countCode(count));
  }

  write(parts: Part[], form: 'one' | 'other'): string {
    const merged: Part[] = [];
    for (const part of parts.flatMap((it) => (it.kind === 'plural' ? it[form] : it))) {
      const last = merged.at(-1);
      if (last?.kind === 'text' && part.kind === 'text')
        merged[merged.length - 1] = { kind: 'text', text: last.text + part.text };
      else merged.push(part);
    }
    const write = (part: Part) => {
      if (part.kind === 'text') return this.plainText(part.text);
      if (part.kind === 'value') return this.value(part.node, part.isInTemplate);
      if (part.kind === 'tag') return this.tag(part.element, part.inside, form);
      return this.write(part.kind === 'plural' ? part[form] : [], form);
    };
    return merged.map(write).join('');
  }

  private countCode(node: Node): () => string {
    const kind = this.types.kindOf(this.text.source, node);
    if (kind === 'number or nothing') return () => `${this.operand(node)} ?? 0`;
    return () => this.edits.textOf(node);
  }

  private operand(node: Node): string {
    return needsParentheses(node) ? `(${this.edits.textOf(node)})` : this.edits.textOf(node);
  }

  private name(
    identity: unknown,
    wanted: string[],
    into: Message['values'],
    code: () => string,
  ): string {
    if (!this.names.has(identity)) {
      const fit = wanted
        .filter((it) => /^[A-Za-z]\w*$/.test(it))
        .map((it) => (RESERVED.test(it) ? `${it}Value` : it));
      const base = fit.find((it) => !into.has(it)) ?? fit[0] ?? 'value';
      let name = base;
      for (let number = 2; into.has(name); number++) name = base + number;
      this.names.set(identity, name);
      into.set(name, code);
    }
    return this.names.get(identity)!;
  }

  private plainText(text: string): string {
    const asValue = (signs: string) =>
      `{{${this.name(`"${signs}`, ['signs'], this.message.values, () => this.edits.quote(signs))}}}`;
    return text
      .split(LOOKS_LIKE_MARKUP)
      .map((piece, at) => (at % 2 ? asValue(piece) : piece))
      .join('');
  }

  private value(node: Node, isInTemplate = false): string {
    const { source } = this.text;
    const code = codeOf(source, node);
    if (this.count && code === codeOf(source, this.count)) return '{{count}}';
    const isCountInDigits = this.count && code === `${codeOf(source, this.count)}.toLocaleString()`;
    if (isCountInDigits) {
      this.message.formatted.push(node);
      return '{{count, number}}';
    }
    const kind = this.types.kindOf(source, node);
    const wanted = namesFor(node);

    if (kind === 'node' && !isInTemplate) {
      this.message.hasTags = true;
      const element = () =>
        node.type.startsWith('JSX') ? this.edits.textOf(node) : `<>{${this.edits.textOf(node)}}</>`;
      return `<${this.name(node, wanted, this.message.components, element)}/>`;
    }
    const asText = () => {
      if (kind === 'text' || kind === 'number') return this.edits.textOf(node);
      // A template writes "null" out, and JSX writes nothing.
      return isInTemplate
        ? `String(${this.edits.textOf(node)})`
        : `${this.operand(node)} ?? ${this.edits.quote('')}`;
    };
    return `{{${this.name(code, wanted, this.message.values, asText)}}}`;
  }

  private tag(element: Element, inside: Part[] | undefined, form: 'one' | 'other'): string {
    this.message.hasTags = true;
    const tag = tagOf(element);
    const isBare =
      !element.openingElement.attributes.length && nameOf(element.openingElement.name) === tag;
    if (tag === 'br' && isBare) return '<br/>';

    const opened = () => `${this.edits.textOf(element.openingElement).slice(0, -1).trimEnd()} />`;
    const isLink = tag === 'a' || attributesOf(element).some(({ name }) => nameOf(name) === 'href');
    const wanted = isLink ? 'link' : inSmallLetters(tag);
    const name = this.name(
      element,
      [wanted],
      this.message.components,
      inside ? opened : () => this.edits.textOf(element),
    );
    return inside ? `<${name}>${this.write(inside, form)}</${name}>` : `<${name}/>`;
  }
}

const pluralsIn = (parts: Part[]) => allParts(parts).filter((it) => it.kind === 'plural');

/** Why a text's plurals cannot be one message in the source language, if they cannot. */
export function whyNoPlural(text: Text, language: string): string | undefined {
  const plurals = pluralsIn(text.parts);
  const counts = new Set(plurals.map((it) => `${it.zeroIsOne} ${codeOf(text.source, it.count)}`));
  if (counts.size > 1) return 'it counts two things. Split it, or write it in ICU';
  const forms = formsOf(language, '').filter(
    (form) => form !== 'many' || !/^(fr|es|it|pt|ca)/.test(language),
  );
  if (counts.size && forms.join() !== 'one,other')
    return `its plural has two forms, and ${language} has others`;
}

/** `rows`, `row(s)` or `new rows`, after a number. */
const COUNTED = /^ (\p{L}+ )?\p{L}{2,}(s|\(s\))(?!\p{L})|^ (people|children)\b/u;

/** The number in `{n} orders`. English may need no plural there, but other languages cannot. */
function countIn({ parts, source }: Text, types: Types): Node | undefined {
  const flat = (all: Part[]): Part[] =>
    all.flatMap((it) => (it.kind === 'tag' && it.inside ? flat(it.inside) : it));
  const counts = flat(parts).filter((part, at, all) => {
    const next = all[at + 1];
    if (part.kind !== 'value' || next?.kind !== 'text' || !COUNTED.test(next.text)) return false;
    return keyOf(unwrap(part.node)) === 'length' || types.kindOf(source, part.node) === 'number';
  });
  return (counts.at(-1) as { node: Node } | undefined)?.node;
}

export function composeMessage(text: Text, edits: Edits, types: Types, language: string): Message {
  const [plural] = pluralsIn(text.parts);
  const count = plural?.count ?? countIn(text, types);
  const composer = new Composer(text, edits, types, count);
  const { forms } = composer.message;
  if (!plural) {
    const endings = count ? formsOf(language, '').map((form) => `_${form}`) : [''];
    for (const ending of endings) forms[ending] = composer.write(text.parts, 'other');
    return composer.message;
  }
  const zeroForm = plural.zeroIsOne ? 'one' : 'other';
  if (new Intl.PluralRules(language).select(0) !== zeroForm)
    forms._zero = composer.write(text.parts, zeroForm);
  for (const form of formsOf(language, ''))
    forms[`_${form}`] = composer.write(text.parts, form === 'one' ? 'one' : 'other');
  return composer.message;
}
