import type { Nodes, PhrasingContent } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { spanOf } from './parse';
import type { Code } from './types';

// Inline Markdown as a message: `Read [the *docs*](/docs)` is `Read <a>the <em>docs</em></a>`.

export const EMPHASES = { em: 'emphasis', strong: 'strong', del: 'delete' } as const;

const TAGS: Partial<Record<Nodes['type'], string>> = {
  emphasis: 'em',
  strong: 'strong',
  delete: 'del',
  link: 'a',
  linkReference: 'a',
  image: 'img',
  imageReference: 'img',
  inlineCode: 'code',
  inlineMath: 'math',
  break: 'br',
  footnoteReference: 'note',
  mdxTextExpression: 'value',
};
const HOLDS_CODE = /^(code|pre|kbd|samp|var|style|script|svg|math|Code|CodeBlock)$/;
/** What the commands would take for markup of theirs, and the tags of template languages. */
const LOOKS_LIKE_MARKUP = /(\{\{[^{}]*\}\}|\{%[^{}]*%\}|<\/?\w[\w-]* ?\/?>|\$t\()/;

/** A tag's name with no number. */
export const typeOf = (name: string): string => name.replace(/\d+$/, '');

export const isEmphasis = ({ name }: Pick<Code, 'name'>): boolean => typeOf(name) in EMPHASES;

/** A line break in a paragraph is a space. No-break spaces stay. */
export const onOneLine = (text: string): string =>
  text.replace(/[ \0-\x1f\x85\u2028\u2029]+/g, ' ');

export const isVerbatim = ({ name, attributes }: MdxJsxFlowElement | MdxJsxTextElement): boolean =>
  HOLDS_CODE.test(name ?? '') ||
  attributes.some((it) => 'name' in it && it.name === 'translate' && it.value === 'no');

export class MessageReader {
  readonly codes: Code[] = [];
  private readonly counts = new Map<string, number>();

  /** `text` is the whole file. `asWritten` gives a string as it is written in Markdown. */
  constructor(
    private readonly text: string,
    private readonly asWritten = (it: string) => it,
  ) {}

  plain(value: string): string {
    const asCode = (it: string) =>
      `<${this.add('text', { id: it, spans: [], written: this.asWritten(it) })}/>`;
    return value
      .split(LOOKS_LIKE_MARKUP)
      .map((piece, at) => (at % 2 ? asCode(piece) : piece))
      .join('');
  }

  inline(nodes: PhrasingContent[]): string {
    let message = '';
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at]!;
      // In Markdown, each of `<code>`, its text and `</code>` is a node.
      const tag = node.type === 'html' && /^<(\w+)/.exec(node.value)?.[1];
      const isClosing = (it: PhrasingContent, index: number) =>
        index > at && it.type === 'html' && it.value === `</${tag}>`;
      if (tag && HOLDS_CODE.test(tag)) at = Math.max(at, nodes.findIndex(isClosing));
      message += node.type === 'text' ? this.plain(node.value) : this.markup(node, nodes[at]!);
    }
    return message;
  }

  private markup(node: PhrasingContent, last: PhrasingContent): string {
    const whole = { start: spanOf(node).start, end: spanOf(last).end };
    const isJsx = node.type === 'mdxJsxTextElement';
    const isBareAddress = node.type === 'link' && this.text[whole.start] !== '[';
    const type = isBareAddress ? 'url' : (TAGS[node.type] ?? 'html');
    const label = 'label' in node ? (node.label ?? '') : undefined;
    const definition = label && (type === 'note' ? `[^${label}]: a` : `[${label}]: a`);
    const id = ('url' in node && node.url) || label || (isJsx && node.name) || this.rawOf(whole);
    const children =
      'children' in node && !isBareAddress && !(isJsx && isVerbatim(node)) && node.children;
    if (!children || !children.length)
      return `<${this.add(type, { id, definition, spans: [whole] })}/>`;

    const spans = [
      { start: whole.start, end: spanOf(children[0]!).start },
      { start: spanOf(children.at(-1)!).end, end: whole.end },
    ];
    // `[docs]` finds its address by its text, which is about to change.
    const written =
      node.type === 'linkReference' && node.referenceType !== 'full' ? `][${label}]` : undefined;
    const name = this.add(type, { id: type in EMPHASES ? type : id, definition, spans, written });
    return `<${name}>${this.inline(children)}</${name}>`;
  }

  private rawOf = ({ start, end }: Code['spans'][number]) => this.text.slice(start, end);

  private add(type: string, code: Omit<Code, 'name'>): string {
    const count = this.counts.set(type, (this.counts.get(type) ?? 0) + 1).get(type)!;
    const name = count > 1 ? type + count : type;
    this.codes.push({ ...code, name });
    return name;
  }
}
