import type { Nodes, Parent, PhrasingContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown, type Handle, type Options } from 'mdast-util-to-markdown';
import { TAG } from '../../../i18n/runtime/messages/syntax';
import { EMPHASES, isEmphasis, onOneLine, typeOf } from './message';
import type { Code, Segment, Span } from './types';

// A message as it is written in a file. Whatever a translator has typed stays text.

/** Inline markup that is written as the source has it, around any prose. */
interface Kept extends Parent {
  type: 'kept';
  open: string;
  close: string;
}

const writeKept: Handle & { peek?: Handle } = (node: Kept, _, state, info) => {
  const around = { ...info, before: node.open.at(-1)!, after: node.close[0] ?? '' };
  return node.open + state.containerPhrasing(node as never, around) + node.close;
};
writeKept.peek = (node: Kept) => node.open[0]!;

const OPTIONS: Options = {
  extensions: [gfmToMarkdown()],
  handlers: { kept: writeKept } as Options['handlers'],
  // For expressions, elements, maths, cells, the text of a link, and the end of a heading.
  unsafe: [...'{<$|]#'].map((character) => ({ character, inConstruct: 'phrasing' })),
};

function inlineMarkdown(children: PhrasingContent[]): string {
  const written = toMarkdown({ type: 'paragraph', children }, OPTIONS).slice(0, -1);
  // MDX takes a line that begins so for code, and has no escape for a letter.
  return written.replace(/^[ie](?=[mx]port\s)|^:(?=::)/gm, (it) => `&#${it.charCodeAt(0)};`);
}

export const escapeText = (value: string): string => inlineMarkdown([{ type: 'text', value }]);

/** A message's text and tags, in turn. A tag that the segment lacks is text. */
function* piecesOf(message: string, codes: Code[]) {
  let done = 0;
  for (const { 0: tag, 1: closing, 2: name = '', index } of message.matchAll(TAG)) {
    const isPaired = message.includes(`<${name}>`) && message.includes(`</${name}>`);
    const anyEmphasis = isEmphasis({ name }) && isPaired ? { name, id: '', spans: [] } : undefined;
    const code: Code | undefined = codes.find((it) => it.name === name) ?? anyEmphasis;
    if (!code) continue;
    yield message.slice(done, index);
    yield { code, isClosing: Boolean(closing) };
    done = index + tag.length;
  }
  yield message.slice(done);
}

/** Markdown has no emphasis that starts or ends with a space. */
const withSpacesOutside = (message: string) =>
  message
    .replace(/((?:<(?:em|strong|del)\d*>)+) /g, ' $1')
    .replace(/ ((?:<\/(?:em|strong|del)\d*>)+)/g, '$1 ');

function treeOf(message: string, codes: Code[], textAt: (span: Span) => string): PhrasingContent[] {
  const open: Nodes[][] = [[]];
  let followsAddress = false;
  for (const piece of piecesOf(message, codes)) {
    const siblings = open.at(-1)!;
    if (typeof piece === 'string') {
      // A bare address runs on to the next space.
      const gap = followsAddress && !/^[.,:;!?)]*( |$)/.test(piece) ? ' ' : '';
      if (piece) siblings.push({ type: 'text', value: gap + piece });
      continue;
    }
    const { name, spans, written } = piece.code;
    const [type, before] = [typeOf(name), siblings.at(-1)];
    const ends = [...spans.slice(0, written ? -1 : undefined).map(textAt), written ?? []].flat();
    followsAddress = type === 'url';
    if (followsAddress && before?.type === 'text' && !/[ (]$/.test(before.value))
      before.value += ' ';
    if (piece.isClosing) {
      if (open.length > 1) open.pop();
      continue;
    }
    const children: Nodes[] = [];
    const emphasis = EMPHASES[type as keyof typeof EMPHASES];
    const node = emphasis
      ? { type: emphasis }
      : { type: 'kept', open: ends[0], close: ends[1] ?? '' };
    siblings.push({ ...node, children } as Nodes);
    if (emphasis || ends.length > 1) open.push(children);
  }
  return open[0] as PhrasingContent[];
}

const asEntity = (sign: string) => `&#${sign.charCodeAt(0)};`;

/** `textAt` gives a part of the segment's own file. */
export function writeSegment(
  segment: Segment,
  text: string,
  textAt: (span: Span) => string,
): string {
  const message = onOneLine(withSpacesOutside(onOneLine(text.toWellFormed()))).trim();
  if (segment.syntax === 'markdown') return inlineMarkdown(treeOf(message, segment.codes, textAt));
  const plain = Array.from(piecesOf(message, segment.codes), (it) =>
    typeof it === 'string' ? it : (it.code.written ?? ''),
  ).join('');
  if (segment.syntax === 'alt') return escapeText(plain);
  // A bar would end a table's cell, even inside a string.
  if (segment.syntax === 'script') return JSON.stringify(plain).replaceAll('|', '\\x7c');
  if (segment.syntax === 'yaml') return JSON.stringify(plain);
  return `"${plain.replace(/["|\\]|&(?=\S)/g, asEntity)}"`;
}
