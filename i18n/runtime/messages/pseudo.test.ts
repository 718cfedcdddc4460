import { expect, test } from 'vitest';
import { accented, mirrored } from './pseudo';

const MARKUP = ['{{price, currency(EUR)}}', '<link>', '</link>', '$t(a.b, {"count": 2})'];

test('en-XA is accented, bracketed and 40% longer', () => {
  expect(accented('Save file!')).toBe('[Šåṽé ƒîļé! ···]');
});

test.each([accented, mirrored])('%o changes words, and leaves markup alone', (change) => {
  const text = change(MARKUP.join(' word '));
  for (const markup of MARKUP) expect(text).toContain(markup);
  expect(text).not.toContain(' word ');
});
