import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createFormat } from '#site/formats';
import { readNumber } from './read-number';

test.each([
  ['de', '19,99', 19.99],
  ['de', '1.234', 1234],
  ['de', '1 234,5', 1234.5],
  ['de', ',5', 0.5],
  ['de', '1.5', undefined],
  ['de', '0.123', undefined],
  ['de', '1,234.5', undefined],
  ['de-CH', "1'234.50", 1234.5],
  ['en', '19,99', undefined],
  ['en', '1,234', 1234],
  ['en', '1.2.3', undefined],
  ['en', '1e3', undefined],
  ['en', '0x10', undefined],
  ['en', '-', undefined],
  ['en', '', undefined],
  ['en-IN', '12,34,567', 1234567],
  ['sv', '−1 234,5', -1234.5],
  ['ar', '١٢٣', 123],
  ['ar', '١٢٫٥', 12.5],
  ['fa', '۱۲٫۵', 12.5],
  ['fa', '۱٬۲۳۴', 1234],
  ['zh-CN', '１２．５', 12.5],
])('in %s, %j is %s', (locale, text, number) => {
  expect(readNumber(text, locale)).toBe(number);
});

test("it reads back whatever the site's own formatter prints", () => {
  const locales =
    'ar ar-EG bn de de-AT de-CH en en-IN es fa fr he hi mr my ne pl ps pt-PT ru sv th ur zh-CN';
  const numbers = fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.constantFrom(1, 10, 1000));
  const property = fc.property(
    fc.constantFrom(...locales.split(' ')),
    numbers,
    (locale, [whole, by]) => {
      const text = createFormat(locale).number(whole / by);
      expect(readNumber(text, locale), text).toBe(whole / by);
    },
  );
  fc.assert(property, { seed: 24, numRuns: 3000 });
});
