import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createFormat } from '#site/formats';
import { fill } from '../hooks/fill';
import { getInstance } from '../translate/instance';
import { withVersion } from './load';
import { withMissingForms } from './other-form';
import { flattenLayers, keysFor, prepare } from './prepare';

const prepared = (messages, key = 'a') => prepare(flattenLayers({ en: messages }), key);

test.each([
  [{ a: 'Hi {{ name }}' }, 'Hi {{ name }}'],
  [{ a: '$t(b.c)!', b: { c: 'Hi $t(d)' }, d: '{{name}}' }, 'Hi {{name}}!'],
  [
    { a_one: 'One $t(b)', a_other: '{{count}}', b: 'B' },
    [['en', { one: 'One B', other: '{{count}}' }]],
  ],
])('%j is prepared', (messages, expected) => {
  expect(prepared(messages)).toEqual(expected);
});

test.each([
  { a: '{{n, currency}}' },
  { a: '{{n, number(minimumFractionDigits: 2)}}' },
  { a: '{{user.name}}' },
  { a: '{{lng}}' },
  { a: '$t(b, {"count": 2})', b: 'B' },
  { a: '$t(b)', b_one: '1', b_other: '2' },
  { a: '$t(other:b)' },
  { a: '$t(a)' },
  { a: { b: 'B' } },
  {},
])('%j is left to i18next', (messages) => {
  expect(prepared(messages)).toBeUndefined();
});

test('a star stands for each key below it, and for a plural by each name', () => {
  const layers = flattenLayers({ en: { g: { a: 'a', b_one: '1', b_other: '2' }, h: 'h' } });
  expect(keysFor(layers, ['g.*'])).toEqual(['g.a', 'g.b', 'g.b_one', 'g.b_other']);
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
  ];
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces.slice(0, 5)), weight: 6 },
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
    ),
    fc.string(),
  );
  const count = fc.oneof(
    fc.constantFrom(0, -0, 1, -1, 2, 1.5, 11, 100, 1e21, NaN, Infinity, '1', null, undefined),
    fc.nat(200),
  );
  const values = fc.record({ name: value, other: value, count }, { requiredKeys: [] });

  let compared = 0;
  const property = fc.property(
    fc.constantFrom('ar', 'zh-CN', 'sv'),
    messages,
    messages,
    values,
    (locale, own, source, given) => {
      const layers = { [locale]: own, en: source };
      const message = withMissingForms(prepare(flattenLayers(layers), 'a'));
      const small = fill(message, given, createFormat(locale));
      if (small === undefined) return;
      compared++;
      expect(small).toBe(getInstance(locale, ['ns'], [withVersion(layers)]).t('a', { ...given }));
    },
  );
  fc.assert(property, { seed: 18, numRuns: 5000 });
  expect(compared).toBeGreaterThan(1000);
});
