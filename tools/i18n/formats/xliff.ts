import { DOMParser, type Element, type Node } from '@xmldom/xmldom';
import { MAX_DEPTH } from '../text-file';
import { groupBy, noteFor, type Unit } from '../units';
import type { Export, Format, Row } from './format';

// Written as text: an XML serializer leaves a carriage return bare, and readers then drop it.
function escape(text: string, attribute = false): string {
  const banned = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/.exec(text)?.[0];
  if (banned)
    throw new Error(
      `XML cannot hold the control character in ${JSON.stringify(text)}. Remove it, or export as CSV.`,
    );
  const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  const special = attribute ? /[&<>"\t\n\r\x85\u2028\u2029]/g : /[&<>\r\x85\u2028\u2029]/g;
  return text.replace(special, (character) => named[character] ?? `&#${character.charCodeAt(0)};`);
}

const element = (name: string, text: string, attributes = '') =>
  text ? `<${name}${attributes}>${escape(text)}</${name}>` : '';
const indented = (depth: number, lines: string[]) =>
  lines.filter(Boolean).map((line) => '  '.repeat(depth) + line);

function unit12(unit: Unit, locale: string): string[] {
  const state = unit.outdated || unit.machine ? 'needs-review-translation' : 'translated';
  return [
    `<trans-unit id="${escape(unit.key, true)}" resname="${escape(unit.key, true)}" xml:space="preserve">`,
    ...indented(1, [
      element('source', unit.source),
      element('target', unit.text, ` state="${state}"`) ||
        '<target state="needs-translation"></target>',
      element('note', noteFor(unit, locale)),
    ]),
    '</trans-unit>',
  ];
}

// In 2.0 an id cannot hold a space, so the key goes in `name`.
function unit20(unit: Unit, locale: string, index: number): string[] {
  const note = element('note', noteFor(unit, locale));
  return [
    `<unit id="u${index + 1}" name="${escape(unit.key, true)}" xml:space="preserve">`,
    ...indented(1, [
      note && `<notes>${note}</notes>`,
      `<segment state="${unit.text && !unit.outdated ? 'translated' : 'initial'}">`,
      ...indented(1, [
        element('source', unit.source),
        element('target', unit.text) || '<target></target>',
      ]),
      '</segment>',
    ]),
    '</unit>',
  ];
}

function write({ sourceLocale, locale, units }: Export, version: '1.2' | '2.0'): string {
  const files = [...groupBy(units, (unit) => escape(unit.ns, true))].flatMap(
    ([ns, group], index) =>
      version === '1.2'
        ? [
            `<file original="${ns}" datatype="plaintext" source-language="${sourceLocale}" target-language="${locale}">`,
            ...indented(1, [
              '<body>',
              ...indented(
                1,
                group.flatMap((unit) => unit12(unit, locale)),
              ),
              '</body>',
            ]),
            '</file>',
          ]
        : [
            `<file id="f${index + 1}" original="${ns}">`,
            ...indented(
              1,
              group.flatMap((unit, at) => unit20(unit, locale, at)),
            ),
            '</file>',
          ],
  );
  const languages = version === '2.0' ? ` srcLang="${sourceLocale}" trgLang="${locale}"` : '';
  const root = `<xliff xmlns="urn:oasis:names:tc:xliff:document:${version}" version="${version}"${languages}>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    root,
    ...indented(1, files),
    '</xliff>',
    '',
  ].join('\n');
}

function parseXml(text: string): Element {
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

const childrenOf = (parent: Element, ...names: string[]) =>
  [...parent.childNodes].filter((node): node is Element => names.includes(node.localName ?? ''));
const descendants = (parent: Element, name: string) => [
  ...parent.getElementsByTagNameNS('*', name),
];

/** An element's text. A tool's inline placeholder gives the text that it stands for. */
function textOf(node: Node | undefined): string {
  if (!node || node.nodeType === node.COMMENT_NODE) return '';
  if (node.nodeType !== node.ELEMENT_NODE) return node.nodeValue ?? '';
  const inside = [...node.childNodes].map(textOf).join('');
  return (
    inside ||
    ((node as Element).getAttribute('equiv-text') ?? (node as Element).getAttribute('equiv') ?? '')
  );
}

function toRow(unit: Element, ns: string | undefined): Row {
  // In 2.0 a tool may split a text into sentences, with the spaces between them as `ignorable`.
  const parts = unit.localName === 'unit' ? childrenOf(unit, 'segment', 'ignorable') : [unit];
  const side = (part: Element, name: string) => textOf(childrenOf(part, name)[0]);
  const targets = parts.map(
    (part) => side(part, 'target') || (part.localName === 'ignorable' ? side(part, 'source') : ''),
  );
  const done = parts
    .filter((part) => part.localName !== 'ignorable')
    .map((part) => Boolean(side(part, 'target')));
  return {
    ns,
    key: unit.getAttribute('resname') || unit.getAttribute('name') || unit.getAttribute('id') || '',
    source: parts.map((part) => side(part, 'source')).join(''),
    text: done.includes(true) ? targets.join('') : '',
    note: textOf(descendants(unit, 'note')[0]),
    refusal: done.includes(false) ? 'is only partly translated.' : undefined,
  };
}

export const xliff = (version: '1.2' | '2.0'): Format => ({
  write: (contents) => write(contents, version),
  read(text) {
    const root = parseXml(text);
    if (root.localName !== 'xliff')
      throw new Error(`starts with <${root.localName}>, not <xliff>.`);
    const files = childrenOf(root, 'file');
    const locales = new Set(
      [
        root.getAttribute('trgLang'),
        ...files.map((file) => file.getAttribute('target-language')),
      ].filter(Boolean),
    );
    if (locales.size > 1)
      throw new Error(`holds ${[...locales].join(' and ')}. Import one language at a time.`);
    const rows = files.flatMap((file) =>
      [...descendants(file, 'trans-unit'), ...descendants(file, 'unit')].map((unit) =>
        toRow(unit, file.getAttribute('original') || file.getAttribute('id') || undefined),
      ),
    );
    return { locale: [...locales][0] ?? undefined, rows: () => rows };
  },
});
