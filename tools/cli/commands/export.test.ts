import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scratch } from '../test-support';
import { accept } from './accept';
import { findProblems } from '../rules/find-problems';
import { exportStrings } from './export';
import { importStrings } from './import';

const FORMATS = [
  { format: 'xliff' },
  { format: 'xliff', xliffVersion: '2.0' },
  { format: 'po' },
  { format: 'csv' },
  { format: 'arb' },
];

const source = {
  'Note: done. Go on.': 'Done',
  group: {
    price: 'Pay {{ price, currency(EUR) }} <link>now</link>',
    '@price': { description: 'At the till' },
  },
  list: ['First', 'Second'],
  item_zero: 'None',
  item_one: '{{count}} item',
  item_other: '{{count, number}} items',
  place_ordinal_other: '{{count}}th',
};
const russian = {
  'Note: done. Go on.': '=Готово',
  group: { price: '<link>Платите</link> {{ price, currency(EUR) }}' },
  list: ['Раз', "Два #'{x}'"],
  item_zero: 'Нет',
  item_one: '{{count}} а',
  item_few: '{{count, number}} б',
  item_many: '{{count, number}} # в',
  item_other: '{{count, number}} г',
  place_ordinal_other: '{{count}}-й',
};

function exported(folder, options, locale = 'ru') {
  const out = folder.at(`../out.${options.format}`);
  exportStrings(folder.project(), { locale, out, ...options });
  return out;
}

describe.each(FORMATS)('%j', (options) => {
  test('export then import changes no byte, and fills an empty locale with the same strings', () => {
    const odd = `\uFEFF${JSON.stringify(russian, null, '\t').replaceAll('\n', '\r\n').replace('Раз', '\\u0420аз')}`;
    const folder = scratch({ 'en/ns.json': source, 'ru/ns.json': odd });
    const before = folder.snapshot();
    const file = exported(folder, options);
    expect(importStrings(folder.project(), file, {})).toBe(0);
    expect(folder.snapshot()).toEqual(before);

    fs.rmSync(folder.at('ru'), { recursive: true });
    expect(importStrings(folder.project(), file, {})).toBe(0);
    expect(folder.text('ru/ns.json')).toBe(`${JSON.stringify(russian, null, 2)}\n`);
    expect(findProblems(folder.project()).findings.filter(({ locale }) => locale === 'ru')).toEqual(
      [],
    );
  });

  test("--missing carries the source, the notes and the locale's own plural forms", () => {
    const folder = scratch({ 'en/ns.json': source, 'ru/ns.json': { list: ['Раз', 'Два'] } });
    accept(folder.project(), [], {});
    folder.write('en/ns.json', { ...source, list: ['First', 'Reworded'] });
    const text = fs.readFileSync(exported(folder, { ...options, missing: true }), 'utf8');
    for (const part of ['Done', 'At the till', 'few', 'many', 'Reworded'])
      expect(text).toContain(part);
    expect(text).not.toContain('First');
  });

  test('a translation of a source that has changed since the export counts as outdated', () => {
    const folder = scratch({ 'en/ns.json': { a: 'Old' }, 'ru/ns.json': { a: 'Старый' } });
    const file = exported(folder, options);
    folder.write('ru/ns.json', {});
    folder.write('en/ns.json', { a: 'New' });
    importStrings(folder.project(), file, {});
    expect(findProblems(folder.project()).findings).toMatchObject([{ rule: 'outdated' }]);
  });

  test('any keys and texts survive the round trip', () => {
    const nasty = fc.constantFrom(
      ...`" ' '' , ; \\ \\n # { } = + - @ < > & &amp; ]]> . : é 😀 1 \u2028 \u0085`.split(' '),
      ' ',
      '\n',
      '\t',
    );
    const text = fc
      .array(fc.oneof(nasty, fc.string({ unit: 'grapheme', maxLength: 3 })), { minLength: 1 })
      .map((parts) => parts.join(''))
      // A placeholder or an attribute would have to be in the source too.
      .filter((value) => value.trim() && !/\{\{|\uFFFD|<\w[^<>]*=/.test(value));
    const key = text.filter((value) => !value.startsWith('@'));
    const folder = scratch({});
    const property = fc.property(
      fc.uniqueArray(fc.tuple(key, text, text), {
        selector: ([name]) => name.trim().normalize(),
        minLength: 1,
      }),
      (rows) => {
        const translations = Object.fromEntries(
          rows.map(([name, , translation]) => [name, translation]),
        );
        folder.write(
          'en/ns.json',
          Object.fromEntries(rows.map(([name, original]) => [name, original])),
        );
        folder.write('ru/ns.json', translations);
        const file = exported(folder, options);
        folder.write('ru/ns.json', {});
        importStrings(folder.project(), file, {});
        expect(folder.json('ru/ns.json')).toEqual(translations);
        const { findings } = findProblems(folder.project());
        expect(findings.filter(({ rule }) => rule !== 'newline')).toEqual([]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test('CSV opens in Excel as UTF-8, and no cell is a formula', () => {
  const folder = scratch({ 'en/ns.json': { a: '=1+1', b: '+46', c: '-5', d: '@you', e: '1/2' } });
  const text = fs.readFileSync(exported(folder, { format: 'csv' }), 'utf8');
  expect(text.split('\r\n')).toEqual([
    '\uFEFFnamespace,key,locale,source,translation,note,status',
    ...["a,ru,'=1+1", "b,ru,'+46", "c,ru,'-5", "d,ru,'@you", "e,ru,'1/2"].map(
      (row) => `ns,${row},,,`,
    ),
    '',
  ]);
});
