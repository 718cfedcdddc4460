import { expect, test } from 'vitest';
import { scratch } from '../test-support';
import { findProblems } from '../rules/find-problems';
import { exportStrings } from './export';
import { importStrings } from './import';
import { status } from './status';
import { translate } from './translate';

const found = (site, locale) =>
  findProblems(site.project())
    .findings.filter((it) => it.locale === locale && it.rule !== 'unused')
    .map(({ rule, key }) => `${rule} ${key}`);

test('what a region takes from its language is inherited, not missing', async () => {
  const site = scratch(
    {
      'en/app.json': { a: 'A', b: 'B', c: 'C', n_one: '{{count}}', n_other: '{{count}}s' },
      'de/app.json': { a: 'Ä', b: 'ß', n_one: '{{count}}', n_other: '{{count}}e' },
      'de-CH/app.json': { b: 'ss' },
      '../terms.json': {},
    },
    ['en', 'en-GB', 'de', 'de-CH'],
  );
  expect([found(site, 'en-GB'), found(site, 'de-CH')]).toEqual([[], ['missing c']]);
  status(site.project());
  expect(site.printed()).toMatch(/Inherited\n.*\nen-GB +100% .* 5\n.*\nde-CH +80% +5 +1 .* 3$/);
  exportStrings(site.project(), {
    locale: 'de-CH',
    format: 'csv',
    out: site.at('o.csv'),
    missing: true,
  });
  expect(site.text('o.csv').match(/^app,\w+/gm)).toEqual(['app,c']);
  await translate(site.project(), { locale: 'en-GB', batchSize: 30 });
  expect(site.printed()).toContain('en-GB: strings to translate: 0.');
});

const items = '{n, plural, one {# item} other {# items}}';
const who = '{g, select, female {She} other {They}} <b>left</b>';

test.each([
  [items, '{n, plural, one {# a} few {# b} many {# c} other {# d}}', []],
  [items, '{n, plural, one {# a} other {# d}}', ['plural m']],
  [items, '{n, plural, one {# a}', ['icu m']],
  [items, '{{n}} a', ['icu m']],
  [items, '{n, number, fancy}', ['icu m']],
  [items, '{x} a', ['placeholder m']],
  [items, 'a', ['placeholder m']],
  [who, '<b>a</b>', []],
  [who, '{g, select, ona {a} other {b}} <b>c</b>', ['placeholder m']],
  [who, '{g, select, other {b}}', ['tag m']],
])('check on the ICU message %s, as %s', (source, text, findings) => {
  const files = { 'en/shop.json': { m: source }, 'ru/shop.json': { m: text } };
  expect(found(scratch(files, ['en', 'ru'], { icu: ['shop'] }), 'ru')).toEqual(findings);
});

test.each(['xliff', 'po', 'csv', 'arb'])('ICU messages go through %s as they are', (format) => {
  const sv = {
    items: "{n, plural, offset:1 =0 {'{'} one {# sak} other {# saker}}",
    who,
    a_one: 'x',
    a_other: 'y',
  };
  const en = { items, who, a_one: 'a', a_other: 'b' };
  const site = scratch({ 'en/shop.json': en, 'sv/shop.json': sv }, ['en', 'sv'], { icu: ['shop'] });
  const out = site.at(`out.${format}`);
  exportStrings(site.project(), { locale: 'sv', format, out });
  site.write('sv/shop.json', {});
  expect(importStrings(site.project(), out, {})).toBe(0);
  expect(site.json('sv/shop.json')).toEqual(sv);
});

test('a misspelt format, and ICU where it is not read, are findings', () => {
  const en = { a: '{{p, curency}}', b: '{{d, datetime}} {{n, shout}}', items };
  const formats = 'export const defineFormats = () => ({ shout: (text) => text });';
  const site = scratch({ 'en/app.json': en, '../formats.ts': formats }, ['en']);
  expect(found(site, 'en')).toEqual(['icu items', 'format a']);
});
