import fs from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratch } from '../test-support';
import { importStrings } from './import';

const source = {
  a: 'One',
  b: 'Hi {{name}}',
  item_one: '{{count}} item',
  item_other: '{{count}} items',
};

function run(name, content, options = {}, files = {}) {
  const folder = scratch({ 'en/ns.json': source, 'de/ns.json': {}, ...files });
  const file = folder.write(`../${name}`, content);
  return {
    ...folder,
    go: () => importStrings(folder.project(), file, { locale: 'de', ...options }),
  };
}

const CSV = 'namespace,key,translation\nns,a,"Größe, 5 €"\n';
const PO =
  'msgid ""\nmsgstr "Content-Type: text/plain; charset=windows-1252\\n"\n\nmsgid "One"\nmsgstr "Größe, 5 €"\n';
const xliff12 = (units) =>
  `<xliff version="1.2"><file original="x.ext" target-language="de"><body>${units}</body></file></xliff>`;
const XLIFF = xliff12(
  '<group><trans-unit id="7"><source>One</source><target><![CDATA[Größe,]]> <g id="1">5</g> €</target><alt-trans><target>No</target></alt-trans></trans-unit></group>',
);

test.each([
  ['a.csv', 'a byte-order mark and CRLF', `\uFEFF${CSV.replaceAll('\n', '\r\n')}`],
  [
    'a.txt',
    'UTF-16 with tabs',
    iconv.encode('\uFEFFkey\ttranslation\r\na\tGröße, 5 €\r\n', 'utf-16le'),
  ],
  ['a.csv', 'UTF-16 with no mark', iconv.encode(CSV, 'utf-16be')],
  ['a.csv', 'a named code page', iconv.encode(CSV, 'cp1252'), { encoding: 'windows-1252' }],
  [
    'a.csv',
    'sep=, a title, empty rows and other headers',
    'sep=;\n"For Friday;;\n\n Translation ;KEY;\n;;\nGröße, 5 €;a;\n\n',
  ],
  ['a.po', 'a declared code page', iconv.encode(PO, 'cp1252')],
  ['a.po', 'a stale declaration', PO],
  ['a.po', 'CR line ends', `# A comment\n${PO}`.replaceAll('\n', '\r')],
  ['a.xlf', 'numbered units and inline markup', XLIFF],
  [
    'a.xlf',
    'a declared code page',
    iconv.encode(`<?xml version="1.0" encoding="windows-1252"?>${XLIFF}`, 'cp1252'),
  ],
  [
    'a.xlf',
    'version 2.0 in segments',
    `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" trgLang="de"><file id="ns"><unit id="a">
      <segment><source>One</source><target>Größe,</target></segment><ignorable><source> </source></ignorable>
      <segment><source/><target>5 €</target></segment></unit></file></xliff>`,
  ],
])('%s with %s gives the clean result', (name, _, content, options?) => {
  const folder = run(name, content, options);
  expect(folder.go()).toBe(0);
  expect(folder.json('de/ns.json')).toEqual({ a: 'Größe, 5 €' });
});

test.each([
  ['a.csv', iconv.encode(CSV, 'cp1252'), /line 2 is not valid UTF-8.*--encoding/],
  ['a.csv', 'a,b\n1,2', 'no row has the headers'],
  ['a.csv', `${CSV}ns,b,"open`, 'Quote Not Closed'],
  ['a.csv', '', 'is empty'],
  ['a.csv', 'PK\x03\x04', 'workbook'],
  ['a.csv', Buffer.alloc(21 * 1024 * 1024, 'a'), '20 MB'],
  ['a.xlf', `<!DOCTYPE x [<!ENTITY a "b">]>${XLIFF}`, 'XML entities'],
  ['a.xlf', xliff12('<g>'.repeat(50_000)), 'deeper than 32'],
  ['a.xlf', XLIFF.slice(0, -20), 'not valid XML'],
  ['a.po', 'msgid "One"\nmsgstr "a"b"', /a\.po/],
  ['a.arb', '{"a":'.repeat(50_000), 'deeper than 32'],
  ['a.arb', '{"a": }', /a\.arb:1 {2}is not valid JSON/],
])('bad file %#, %s, is refused with its cause, and changes nothing', (name, content, cause) => {
  const folder = run(name, content);
  const before = folder.snapshot();
  expect(folder.go).toThrow(cause);
  expect(folder.snapshot()).toEqual(before);
});

test("one language's file does not overwrite another's, but a template or a region's file comes in", () => {
  const files = { 'sv/ns.json': { a: 'Ett' }, 'de-AT/ns.json': {} };
  const wrong = run('a.xlf', XLIFF, { locale: 'sv' }, files);
  expect(wrong.go).toThrow(/a\.xlf {2}is in de, not sv/);
  expect(wrong.json('sv/ns.json')).toEqual({ a: 'Ett' });

  for (const [content, locale] of [
    [XLIFF, 'de-AT'],
    [XLIFF.replace('"de"', '"en"'), 'sv'],
  ]) {
    const folder = run('a.xlf', content, { locale }, files);
    expect(folder.go()).toBe(0);
    expect(folder.json(`${locale}/ns.json`)).toEqual({ a: 'Größe, 5 €' });
  }
});

test('it reports what it added, changed and skipped, and a dry run writes nothing', () => {
  const rows =
    'key,translation\nb,Hallo {{nom}}\na,Neu\nitem_one,{{count}} Ding\nitem_other,???? {{count}}\nz,Zett';
  const folder = run('a.csv', rows, { dryRun: true }, { 'de/ns.json': { a: 'Alt' } });
  const before = folder.snapshot();
  expect(folder.go()).toBe(1);
  expect(folder.printed().split('\n')).toEqual([
    'added    ns:item_one',
    'changed  ns:a: "Alt" → "Neu"',
    'skipped  ns:b: uses {{nom}}, but the source has {{name}}. Rename the placeholder.',
    expect.stringContaining('ns:item_other: was garbled'),
    'skipped  ns:z: is not in the source catalog.',
    'de: 1 added, 1 changed, 0 unchanged, 0 untranslated, 3 skipped. Dry run: nothing was written.',
  ]);
  expect(folder.snapshot()).toEqual(before);
});

test('an empty cell, a fuzzy entry or a key with two texts leaves the translation alone', () => {
  for (const [name, content] of [
    ['a.csv', 'key,translation\na,'],
    ['a.csv', 'key,translation\na,X\na,Y'],
    ['a.csv', 'key,translation\na,X, and Y'],
    ['a.po', '#, fuzzy\nmsgctxt "ns:a"\nmsgid "One"\nmsgstr "X"'],
  ]) {
    const folder = run(name, content, {}, { 'de/ns.json': { a: 'Alt' } });
    folder.go();
    expect(folder.json('de/ns.json')).toEqual({ a: 'Alt' });
  }
});

test('a write keeps order, indentation and line ends', () => {
  const folder = run(
    'a.csv',
    'key,translation\na,Neu\nb,{{name}}',
    {},
    { 'de/ns.json': '{\r\n\t"z": ["1"],\r\n\t"404": "2",\r\n\t"a": "Alt"\r\n}' },
  );
  folder.go();
  expect(folder.text('de/ns.json')).toBe(
    '{\r\n\t"z": ["1"],\r\n\t"404": "2",\r\n\t"a": "Neu",\r\n\t"b": "{{name}}"\r\n}',
  );
});

test('ICU plurals become suffix keys, and what cannot be mapped is named', () => {
  const folder = run(
    'a.arb',
    {
      cart: 'You have {n, plural, =0{nothing} =1{one thing} other{{n} things for {who}}}.',
      '@cart': { description: 'In the cart' },
      gender: '{g, select, male{He} other{They}}',
      dozen: '{n, plural, =12{a dozen} other{#}}',
    },
    { locale: 'en', namespace: 'app' },
  );
  expect(folder.go()).toBe(1);
  expect(folder.json('en/app.json')).toEqual({
    cart_zero: 'You have nothing.',
    '@cart': { description: 'In the cart' },
    cart_one: 'You have one thing.',
    cart_other: 'You have {{count}} things for {{who}}.',
  });
  expect(folder.printed()).toMatch(
    /app:gender: has an ICU select.*\n.*app:dozen: has the ICU case =12/,
  );
});

test("gettext's own plurals become the locale's forms", () => {
  const entry = `msgid "item"\nmsgid_plural "items"\n${['а', 'б', 'в'].map((text, index) => `msgstr[${index}] "{{count}} ${text}"`).join('\n')}`;
  const folder = run('a.po', entry, { locale: 'ru' });
  folder.go();
  expect(Object.entries(folder.json('ru/ns.json')).join()).toBe(
    'item_one,{{count}} а,item_few,{{count}} б,item_many,{{count}} в,item_other,{{count}} в',
  );
});

test('no name in a file, and no link, leads a write out of the folder', () => {
  const folder = run(
    'a.csv',
    'namespace,key,translation\n../../x,a,b\nns,__proto__,b',
    { locale: 'en' },
    { 'en/other.json': {} },
  );
  const before = folder.snapshot();
  expect(folder.go()).toBe(1);
  expect(folder.snapshot()).toEqual(before);
  expect(fs.readdirSync(folder.at('..')).sort()).toEqual(['a.csv', 'locales']);

  const file = folder.write('../b.csv', CSV);
  expect(() => importStrings(folder.project(), file, { locale: '../x' })).toThrow(
    'not a language tag',
  );
  expect(() => importStrings(folder.project(), file, { locale: 'de', namespace: '../x' })).toThrow(
    'cannot be a namespace',
  );
  fs.symlinkSync(folder.at('..'), folder.at('sv'), 'junction');
  expect(() => importStrings(folder.project(), file, { locale: 'sv' })).toThrow('leads outside');
});

test('when one file cannot be written, none is', () => {
  const folder = run('a.csv', `${CSV}second,a,b`, {}, { 'en/second.json': { a: 'a' } });
  fs.mkdirSync(folder.at(`de/second.json.${process.pid}.tmp`));
  const before = folder.snapshot();
  expect(folder.go).toThrow('Nothing was changed');
  expect(folder.snapshot()).toEqual(before);
});
