import GithubSlugger from 'github-slugger';
import type { Heading, Nodes, Paragraph, TableCell } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { toString } from 'mdast-util-to-string';
import { TAG } from '../../../i18n/runtime/messages/syntax';
import { hasLetters } from '../extract/readable';
import { hash } from '../store/state';
import { fieldsOfScript, fieldsOfYaml, isReadable, type Field } from './fields';
import { escapeText } from './markdown';
import { isVerbatim, MessageReader, onOneLine } from './message';
import { parseMarkdown, spanOf, visit } from './parse';
import type { Document, Segment, Span } from './types';

// Finds the prose in a document, and notes what must stay the same around it.

/** GitHub's `[!NOTE]`, or the line that opens a `:::` box. */
const LEAD = /^(\[![A-Z]+\]|:::.*)\s*/;
/** The line that closes that box, or the id of a heading: `{#id}` or `[#id]`. */
const TAIL = /(\s:::|\s?[[{]#[\w-]+[\]}])$/;
const CODE = /^(code|inlineCode|math|inlineMath|mdx(Flow|Text)Expression)$/;

/** `write-one-message-3fa2c1`. Its words also tell which paragraph a changed one was. */
function keyFor(message: string): string {
  const words =
    message
      .slice(0, 200)
      .replace(TAG, ' ')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return [...words.slice(0, 4).map((it) => it.slice(0, 12)), hash(message).slice(0, 6)].join('-');
}

/** The first sign from `from` on that is neither escaped nor inside brackets of its own. */
function closingBracket(text: string, from: number): number {
  let [at, depth] = [from, 0];
  for (; at < text.length && (text[at] !== ']' || depth); at++) {
    if (text[at] === '\\') at++;
    else depth += Number(text[at] === '[') - Number(text[at] === ']');
  }
  return at;
}

class Reader {
  readonly document: Document;
  private readonly slugger = new GithubSlugger();
  private readonly keys = new Map<string, number>();

  constructor(
    private readonly text: string,
    isMdx: boolean,
  ) {
    const tree = parseMarkdown(text, isMdx);
    const blocks = tree.children.map(spanOf);
    this.document = { text, isMdx, blocks, segments: [], addresses: [], code: [], slugs: [] };
    visit(tree, (node, above) => this.enter(node, above));
    this.document.segments.sort((a, b) => a.start - b.start || b.end - a.end);
  }

  private enter(node: Nodes, above: Nodes[]): false | void {
    const { code, slugs } = this.document;
    if (CODE.test(node.type) && 'value' in node) code.push(node.value.replaceAll('\r', ''));
    if (node.type === 'heading') slugs.push(this.slugger.slug(toString(node)));
    if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell')
      return this.prose(node, [...above.slice(1), node].map(({ type }) => type).join(' '));
    if (node.type === 'yaml') {
      const { start, end } = spanOf(node);
      const from = this.text.indexOf('\n', start) + 1;
      const fields = fieldsOfYaml(
        this.text.slice(from, this.text.lastIndexOf('\n', end - 1) + 1),
        from,
      );
      for (const field of fields) this.string(field, 'yaml', true);
    }
    if (node.type === 'mdxjsEsm') {
      for (const field of fieldsOfScript(node.data?.estree, [])) this.string(field, 'script', true);
      for (const it of node.data?.estree?.body ?? []) {
        const range = 'source' in it && it.source?.range;
        if (range) this.document.addresses.push({ start: range[0] + 1, end: range[1] - 1 });
      }
    }
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement')
      return this.element(node);
    if ('url' in node || node.type === 'imageReference') this.linkOrImage(node);
  }

  private prose(node: Paragraph | Heading | TableCell, kind: string): void {
    // `{/* #id */}` after a heading.
    const hasId = node.type === 'heading' && node.children.at(-1)?.type === 'mdxTextExpression';
    const children = node.children.slice(0, hasId ? -1 : undefined).map((it) => ({ ...it }));
    const [first, last] = [children[0], children.at(-1)];
    if (!first || !last) return;
    let [{ start }, { end }] = [spanOf(first), spanOf(last)];
    if (first.type === 'text' && LEAD.test(first.value)) {
      start += LEAD.exec(this.text.slice(start, spanOf(first).end))?.[0].length ?? 0;
      // In a quote, the next line starts with its sign.
      if (kind.includes('blockquote'))
        start += /^[\s>]*/.exec(this.text.slice(start, end))![0].length;
      first.value = first.value.replace(LEAD, '');
    }
    if (last.type === 'text') {
      end =
        start +
        this.text
          .slice(start, end)
          .replace(TAIL, '')
          .replace(/[ \r\n]{1,40}$/, '').length;
      last.value = last.value.replace(TAIL, '');
    }
    const isWritten = (it: string) => this.text.slice(start, end).includes(it) && it[0] === '{';
    const reader = new MessageReader(this.text, (it) =>
      isWritten(it) && !this.document.isMdx ? it : escapeText(it),
    );
    const message = reader.inline(children);
    this.add({ start, end, kind, syntax: 'markdown', message, codes: reader.codes });
  }

  private element(node: MdxJsxFlowElement | MdxJsxTextElement): false | void {
    this.document.code.push(`<${node.name ?? ''}>`);
    if (isVerbatim(node)) return false;
    for (const it of node.attributes) {
      if (it.type !== 'mdxJsxAttribute' || !it.value) continue;
      if (typeof it.value !== 'string') {
        for (const field of fieldsOfScript(it.value.data?.estree, [it.name]))
          this.string(field, 'script');
        continue;
      }
      const { start, end } = spanOf(it);
      const field = {
        start: this.text.indexOf(this.text[end - 1]!, start),
        end,
        path: [it.name],
        value: it.value,
      };
      if (/^(href|src)$/.test(it.name))
        this.document.addresses.push({ start: field.start + 1, end: end - 1 });
      if (isReadable(field)) this.string(field, 'attribute');
    }
  }

  /** The tree has their address, `alt` and title, but not where those are written. */
  private linkOrImage(node: Extract<Nodes, { url: string } | { type: 'imageReference' }>): void {
    const { start, end } = spanOf(node);
    const labelEnd = closingBracket(this.text.slice(0, end), this.text.indexOf('[', start) + 1);
    const isAltItsOwn =
      node.type === 'image' || ('referenceType' in node && node.referenceType === 'full');
    if (isAltItsOwn && 'alt' in node && isReadable({ path: ['alt'], value: node.alt ?? '' }))
      this.string({ start: start + 2, end: labelEnd, path: ['alt'], value: node.alt! }, 'alt');
    if (!('url' in node)) return;

    const from = /[![]/.test(this.text[start]!) ? labelEnd : start;
    const at = this.text.slice(from, end).indexOf(node.url);
    if (at >= 0)
      this.document.addresses.push({ start: from + at, end: from + at + node.url.length });
    const title = /\s("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')\s*\)?$/d.exec(
      this.text.slice(from, end),
    );
    const [opens, closes] = title?.indices?.[1] ?? [];
    if (node.title && opens)
      this.string(
        { start: from + opens, end: from + closes!, path: ['title'], value: node.title },
        'title',
      );
  }

  private string(
    { path, value, ...span }: Field & Span,
    syntax: Segment['syntax'],
    isField?: true,
  ) {
    const reader = new MessageReader(this.text);
    const [message, kind] = [reader.plain(value), path.join('.')];
    this.add({ ...span, kind, syntax, isField, message, codes: reader.codes });
  }

  private add(segment: Omit<Segment, 'key'>): void {
    const message = onOneLine(segment.message).trim().normalize();
    if (!hasLetters(message.replace(TAG, ''))) return;
    const key = segment.isField ? segment.kind : keyFor(message);
    const count = this.keys.set(key, (this.keys.get(key) ?? 0) + 1).get(key)!;
    this.document.segments.push({ ...segment, message, key: count > 1 ? `${key}-${count}` : key });
  }
}

export function readDocument(text: string, isMdx: boolean): Document {
  // A line may end in a carriage return alone. This keeps every position.
  return { ...new Reader(text.replace(/\r(?!\n)/g, '\n'), isMdx).document, text };
}
