import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fill, find } from './fill';
import { formatsFor } from '../client/hooks/formats';
import { getInstance } from './translate/instance';
import { withVersion } from './load';
import { preparedPart } from './parts';
import { flattenLayers, prepare } from './prepare';

const prepared = (messages, key = 'a') =>
  prepare(flattenLayers({ en: messages }), [key]).texts?.map(([, ...it]) => it.join(' = '));

test.each([
  [{ a: 'Hi {{ name }}', ab: 'x' }, ['a = Hi {{ name }}']],
  [{ a: '$t(b.c)!', b: { c: 'Hi $t(d)' }, d: '{{name}}' }, ['a = Hi {{name}}!']],
  [
    { a_one: 'One $t(b)', a_male: '{{n, currency(EUR)}}', b: 'B' },
    ['a_one = One B', 'a_male = {{n, currency(EUR)}}'],
  ],
])('%j is prepared', (messages, expected) => {
  expect(prepared(messages)).toEqual(expected);
});

test.each([
  { a: '{{n, number, isolate}}' },
  { a: '{{n, relativetime(day)}}' },
  { a: '{{user.name}}' },
  { a: '{{lng}}' },
  { a: '$t(b, {"count": 2})', b: 'B' },
  { a: '$t(b)', b_one: '1', b_other: '2' },
  { a: '$t(b)', b: 'B', b_male: 'He' },
  { a: '$t(other:b)' },
  { a: '$t(a)' },
  { a: { b: 'B' } },
  {},
])('%j is left to i18next', (messages) => {
  expect(prepared(messages)).toBeUndefined();
});

test('a star stands for each key below it', () => {
  expect(prepared({ g: { a: 'a', b_one: '1' }, h: 'h' }, 'g.*')).toEqual([
    'g.a = a',
    'g.b_one = 1',
  ]);
});

test('a module whose hook has no formats does not get a text that has come to need them', () => {
  const catalogs = { ns: withVersion({ en: { a: '{{n, number}}' } }) };
  const orders = [
    { wanted: { ns: ['a'] }, moduleIds: ['plain'] },
    { wanted: { ns: ['a'] }, moduleIds: ['formats'], hasFormats: true },
  ];
  expect(preparedPart('en', catalogs, orders).modules).toEqual(['formats']);
});

test('what the small hook says, i18next says', () => {
  const pieces = [
    'x',
    ' ',
    '{{name}}',
    '{{ count }}',
    '{{other}}',
    '$t(b)',
    '$t(c.d)',
    '<b>',
    '{',
    '}',
    '$&',
    "'",
    '\\u0041',
    '{{count, number}}',
    '{{name,number}}',
    ...`currency|currency(CHF)|currency(currency: USD; minimumFractionDigits: 0)|number(maximumFractionDigits: 1)|percent|compact|unit(meter)|date|date(long)|datetime|datetime(month: long)|time|list|isolate|misspelt`
      .split('|')
      .map((format) => `{{other, ${format}}}`),
  ];
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces.slice(0, 5)), weight: 3 },
    fc.constantFrom(...pieces),
  );
  const text = fc.array(piece, { maxLength: 4 }).map((it) => it.join(''));
  const keys = [
    'a',
    'a_zero',
    'a_one',
    'a_two',
    'a_few',
    'a_many',
    'a_other',
    ...'a_male a_male_one a_male_other a_1 a_ordinal_one a_ordinal_other a_male_ordinal_two'.split(
      ' ',
    ),
    'b',
    'b_other',
    'c.d',
  ];
  const messages = fc.dictionary(fc.constantFrom(...keys), text).map((it) => ({ ...it }));
  const value = fc.oneof(
    fc.constantFrom(
      '{{other}}',
      '{{name}}',
      '$t(b)',
      '<b>x</b>',
      '$&',
      '\\u003c',
      '',
      null,
      undefined,
      false,
      0,
      1234.567,
      ['x', 'y'],
      new Date(1e12),
    ),
    fc.string(),
  );
  const count = fc.oneof(
    fc.constantFrom(0, -0, 1, -1, 2, 1.5, 11, 100, 1e21, NaN, Infinity, '1', null, undefined),
    fc.nat(200),
  );
  const values = fc.record(
    {
      name: value,
      other: value,
      count,
      context: fc.constantFrom('male', 'none', '', 1, null),
      ordinal: fc.boolean(),
      currency: fc.constantFrom('JPY', 'wrong'),
      maximumFractionDigits: fc.constant(2),
      formatParams: fc.constant({ other: { currency: 'SEK' } }),
    },
    { requiredKeys: [] },
  );

  let compared = 0;
  const property = fc.property(
    fc.constantFrom('ar', 'zh-CN', 'sv'),
    messages,
    messages,
    values,
    (locale, own, source, given) => {
      const layers = { [locale]: own, en: source };
      const order = { wanted: { ns: ['a'] }, moduleIds: ['id'], hasFormats: true };
      const part = preparedPart(locale, { ns: withVersion(layers) }, [order]);
      if (!part.modules.length) return;
      const text = find(part, 'ns:a', given);
      const small = text === undefined ? 'a' : fill(text, given, formatsFor(locale));
      compared++;
      expect(small).toBe(getInstance(locale, ['ns'], [withVersion(layers)]).t('a', { ...given }));
    },
  );
  fc.assert(property, { seed: 18, numRuns: 8000 });
  expect(compared).toBeGreaterThan(1000);
});
