import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negotiate } from './negotiate';

const FIVE = 'en sv zh-CN de ar';

test.each([
  [FIVE, '', undefined],
  [FIVE, '*', undefined],
  [FIVE, 'x,;;q=,', undefined],
  [FIVE, 'zh', 'zh-CN'],
  [FIVE, 'zh-Hans-CN', 'zh-CN'],
  [FIVE, 'de-AT,en-US;q=0.7,en;q=0.3', 'de'],
  [FIVE, 'en;q=0.3,de;q=0.7', 'de'],
  [FIVE, 'sv;q=0,de;q=0.1', 'de'],
  [FIVE, 'sv_SE', 'sv'],
  [FIVE, 'sw,sv;q=0.5', 'sv'],
  [FIVE, 'gsw', 'de'],
  ['zh-CN zh-TW', 'zh-HK', 'zh-TW'],
  ['zh-CN zh-TW', 'zh-Hant', 'zh-TW'],
  ['en pt-BR no', 'pt_br', 'pt-BR'],
  ['en pt-BR no', 'nb-NO', 'no'],
  ['en pt-BR no', 'nn', 'no'],
  ['en pt-BR no', 'nn,en;q=0.5', 'no'],
  ['en pt-BR no', 'da,en;q=0.5', 'en'],
])('of %s, "%s" gets %s', (offered, header, expected) => {
  expect(negotiate(header, offered.split(' '))).toBe(expected);
});

test('the far end of a 10 kB header is not read', () => {
  expect(negotiate(`${'xx-YY;q=0.5,'.repeat(850)}sv`, FIVE.split(' '))).toBeUndefined();
});

test('no header makes it throw, or give a locale that is not offered', () => {
  const piece = fc.constantFrom(
    ...'en sv zh Hant und i x u ca 419 CN * - _ , , ; q= 0 1 .5 root __proto__'.split(' '),
    ' ',
  );
  const header = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(piece, { maxLength: 40 }).map((pieces) => pieces.join('')),
  );
  const offered = FIVE.split(' ');
  fc.assert(
    fc.property(
      header,
      (value) => void expect([...offered, undefined]).toContain(negotiate(value, offered)),
    ),
    { seed: 1, numRuns: 5000 },
  );
});
