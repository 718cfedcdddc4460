import type { Element, Node } from '@xmldom/xmldom';
import { descendants, inherited } from './xml';

const TAGS: Record<string, string> = { bold: 'b', italic: 'i', 'xlf:b': 'b', 'xlf:i': 'i' };

/** An inline element as the text that it stands for. Throws if the file does not say. */
function inline(element: Element, unit: Element): string {
  const name = element.localName!;
  const get = (attribute: string) => element.getAttribute(attribute) || undefined;
  const inside = () => contentOf(element, unit);
  const data = (attribute: string) => {
    const found = descendants(unit, 'data').find((it) => it.getAttribute('id') === get(attribute));
    return found && contentOf(found, unit);
  };
  const tag =
    TAGS[get('ctype') ?? get('subType') ?? ''] ??
    /^x-(?:html-)?(\w+)$/.exec(get('ctype') ?? '')?.[1];
  // An editor may give a target's code nothing but the id that it has in the source.
  const asInSource = () => {
    const idOf = (it: Element) => it.getAttribute('id') || it.getAttribute('startRef');
    const codes = descendants(unit, 'source').flatMap((it) => descendants(it, name));
    const twin = codes.find((it) => idOf(it) === idOf(element));
    return twin && twin !== element ? inline(twin, unit) : undefined;
  };
  let text: string | undefined;

  if (get('subFlows') ?? get('subFlowsStart') ?? get('subFlowsEnd')) text = undefined;
  else if (name === 'mrk' || name === 'sm' || name === 'em') text = inside();
  else if (name === 'cp' && /^(10|[\da-f])?[\da-f]{1,4}$/i.test(get('hex') ?? '-'))
    text = String.fromCodePoint(parseInt(get('hex')!, 16));
  else if (/^(ph|x|bx|ex|bpt|ept|it|sc|ec)$/.test(name))
    text = inside() || (data('dataRef') ?? get('equiv-text') ?? get('equiv') ?? asInSource());
  else if (name === 'pc' || name === 'g') {
    const start = data('dataRefStart') ?? get('equivStart') ?? (tag && `<${tag}>`);
    const end = data('dataRefEnd') ?? get('equivEnd') ?? (tag && `</${tag}>`);
    // With no type, and no counterpart in the source, it stands for no code: it is an editor's own wrapper.
    const isWrapper =
      name === 'g' &&
      !get('ctype') &&
      descendants(unit, 'source').every((it) => !descendants(it, 'g').length);
    text = start && end ? start + inside() + end : isWrapper ? inside() : undefined;
  }
  if (text !== undefined) return text;
  throw new Error(
    `has the inline code <${name}${get('id') ? ` id="${get('id')}"` : ''}>, and the file does not say what it stands for.`,
  );
}

function contentOf(parent: Element, unit: Element): string {
  const pieces = [...parent.childNodes].map((node: Node) => {
    if (node.nodeType === node.ELEMENT_NODE) return inline(node as Element, unit);
    return node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE
      ? node.nodeValue
      : '';
  });
  return pieces.join('');
}

/** The text of a `<source>` or `<target>`, less the indentation that an XML editor has given it. */
export function textOf(element: Element | undefined, unit: Element): string {
  if (!element) return '';
  const text = contentOf(element, unit);
  const isLayout =
    inherited(element, 'xml:space') !== 'preserve' &&
    (element.parentNode as Element).localName !== 'ignorable';
  if (!isLayout || !/^[ \t]*\n|\n[ \t]+/.test(text)) return text;
  return text
    .split('\n')
    .map((line) => line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ''))
    .filter(Boolean)
    .join(' ');
}
