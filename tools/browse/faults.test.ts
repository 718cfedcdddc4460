import { expect, test } from 'vitest';
import { faultsOfPage, rawKeysOf } from './faults';

test.each([
  ['cart.title', 'error'],
  ['addToCart', 'error'],
  ['shop:today', 'error'],
  ['Hello {{name}}', 'error'],
  // A calendar's own button may say this.
  ['today', 'warning'],
  ['Today', undefined],
])('the text %j is a raw key: %s', (text, severity) => {
  const keys = ['cart.title', 'addToCart', 'today'].flatMap((key) => rawKeysOf('shop', key));
  const page = { lang: 'en', dir: 'ltr', mirroredCode: [], texts: [{ text }] };
  const [fault] = faultsOfPage(page, page, new Set(keys));
  expect(fault?.severity).toBe(severity);
});
