import { awaitsReview, groupBy, type Unit } from '../store/units';
import { noteWithId, noteWithReview, type Export } from './format';
import { withCodes, type Code } from './inline-codes';

// Written as text: an XML serializer leaves a carriage return bare, and readers then drop it.
function escape(text: string, attribute = false): string {
  const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  const special = attribute ? /[&<>"\t\n\r\x85\u2028\u2029]/g : /[&<>\r\x85\u2028\u2029]/g;
  return text.replace(special, (character) => named[character] ?? `&#${character.charCodeAt(0)};`);
}

const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/gu;
const hex = (character: string) =>
  character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');

/** XLIFF 2.0 has an element for such a character, but only in a source or target. */
function refuseControls(units: Unit[], version: string): void {
  for (const { ns, key, note = '', inherited = '', source, text } of units) {
    const found = (key + note + inherited + (version === '1.2' ? source + text : '')).match(
      NOT_IN_XML,
    )?.[0];
    if (found)
      throw new Error(
        `${ns}:${JSON.stringify(key).slice(1, -1)}: XML cannot hold its control character U+${hex(found)}. Remove it, or export as CSV.`,
      );
  }
}

const content = (text: string) =>
  escape(text).replace(NOT_IN_XML, (it) => `<cp hex="${hex(it)}"/>`);
const element = (name: string, xml: string, attributes = '') =>
  xml && `<${name}${attributes}>${xml}</${name}>`;

/** A unit's two texts as XML, with each placeholder and tag as a protected code. */
function sidesOf({ source, text, icu = false }: Unit, write: (code: Code) => string) {
  const ids = new Map<string, number>();
  const toXml = (message: string) =>
    withCodes(message, icu, ids)
      .map((piece) => (typeof piece === 'string' ? content(piece) : write(piece)))
      .join('');
  return { source: toXml(source), target: toXml(text) };
}

const code12 = ({ text, id, kind }: Code) =>
  element({ alone: 'ph', start: 'bpt', end: 'ept' }[kind], content(text), ` id="${id}"`);

const indented = (depth: number, lines: string[]) =>
  lines.filter(Boolean).map((line) => '  '.repeat(depth) + line);

function unit12(unit: Unit, locale: string, ids: Set<string>): string[] {
  // An id need only be unique in its file, but `xliff2po` drops a unit whose id and text it has seen.
  const id = ids.has(unit.key) ? `${unit.ns}/${unit.key}` : unit.key;
  ids.add(id);
  const needsReview = awaitsReview(unit);
  const state = needsReview ? 'needs-review-translation' : 'translated';
  const origin = unit.machine ? ' state-qualifier="leveraged-mt"' : '';
  // translate-toolkit, and the editors built on it, take any other unit for a fuzzy one.
  const approved = unit.text && !needsReview ? ' approved="yes"' : '';
  const { source, target } = sidesOf(unit, code12);
  return [
    `<trans-unit id="${escape(id, true)}" resname="${escape(unit.key, true)}" xml:space="preserve"${approved}>`,
    ...indented(1, [
      element('source', source),
      element('target', target, ` state="${state}"${origin}`) ||
        '<target state="needs-translation"></target>',
      element('note', content(noteWithId(unit, locale)), ' from="developer"'),
    ]),
    '</trans-unit>',
  ];
}

// In 2.0 an id cannot hold a space, so the key goes in `name`.
function unit20(unit: Unit, locale: string, index: number): string[] {
  const data: string[] = [];
  const refer = (text: string) =>
    `d${data.includes(text) ? data.indexOf(text) + 1 : data.push(text)}`;
  const { source, target } = sidesOf(unit, ({ text, id, kind }) => {
    const shown = escape(text.replace(NOT_IN_XML, ''), true);
    if (kind === 'alone') return `<ph id="${id}" dataRef="${refer(text)}" disp="${shown}"/>`;
    if (kind === 'end') return '</pc>';
    const end = text.replace('<', '</');
    return `<pc id="${id}" dataRefStart="${refer(text)}" dataRefEnd="${refer(end)}">`;
  });
  const originals = data.map((text, at) => element('data', content(text), ` id="d${at + 1}"`));
  const isDone = unit.text && !awaitsReview(unit);
  const why = unit.text && !isDone ? ' subState="parlance:needs-review"' : '';
  return [
    `<unit id="u${index + 1}" name="${escape(unit.key, true)}" xml:space="preserve">`,
    ...indented(1, [
      element('notes', element('note', content(noteWithReview(unit, locale)))),
      element('originalData', originals.join('')),
      `<segment state="${isDone ? 'translated' : 'initial'}"${why}>`,
      ...indented(1, [element('source', source), element('target', target) || '<target></target>']),
      '</segment>',
    ]),
    '</unit>',
  ];
}

export function writeXliff(
  { sourceLocale, locale, units }: Export,
  version: '1.2' | '2.0',
): string {
  refuseControls(units, version);
  const groups = groupBy(units, (unit) => escape(unit.ns, true));
  // The schemas want a file, and in 2.0 something in it, even if there is nothing to translate.
  if (!groups.size) groups.set('empty', []);
  const ids = new Set<string>();
  const files = [...groups].flatMap(([ns, group], index) =>
    version === '1.2'
      ? [
          `<file original="${ns}" datatype="plaintext" source-language="${sourceLocale}" target-language="${locale}">`,
          ...indented(1, [
            '<body>',
            ...indented(
              1,
              group.flatMap((unit) => unit12(unit, locale, ids)),
            ),
            '</body>',
          ]),
          '</file>',
        ]
      : [
          `<file id="f${index + 1}" original="${ns}">`,
          ...indented(
            1,
            group.length
              ? group.flatMap((unit, at) => unit20(unit, locale, at))
              : ['<group id="g1"/>'],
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
