import { DOMParser, type Element } from '@xmldom/xmldom';
import { MAX_DEPTH } from '../store/text-file';

export function parseXml(text: string): Element {
  if (/<!ENTITY/i.test(text))
    throw new Error('declares XML entities, which are not read. Export it without a DOCTYPE.');
  let depth = 0;
  for (const [, closing, single] of text
    .replace(/<!\[CDATA\[.*?(\]\]>|$)|<!--.*?(-->|$)/gs, '')
    .matchAll(/<(\/?)[^<>!?][^<>]*?(\/?)>/g)) {
    depth += closing ? -1 : single ? 0 : 1;
    if (depth > MAX_DEPTH) throw new Error(`is nested deeper than ${MAX_DEPTH} levels.`);
  }
  let fault = '';
  const parser = new DOMParser({
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
    onError(_level, message, context) {
      if (/replacement character/i.test(message)) return;
      fault ||= `is not valid XML near line ${context?.locator?.lineNumber ?? 1}: ${message}`;
      throw new Error(fault);
    },
  });
  try {
    return parser.parseFromString(text.trimStart(), 'text/xml').documentElement!;
  } catch (error) {
    throw fault ? new Error(fault) : error;
  }
}

export const childrenOf = (parent: Element, ...names: string[]): Element[] =>
  [...parent.childNodes].filter((node): node is Element => names.includes(node.localName ?? ''));

export const descendants = (parent: Element, name: string): Element[] => [
  ...parent.getElementsByTagNameNS('*', name),
];

/** An attribute that holds for all below the element that has it, such as `xml:space`. */
export function inherited(element: Element | null, name: string): string | undefined {
  if (!element?.getAttribute) return;
  return element.getAttribute(name) || inherited(element.parentNode as Element, name);
}
