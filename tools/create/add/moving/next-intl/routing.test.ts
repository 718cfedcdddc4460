import { expect, test } from 'vitest';
import { NOT_LITERAL } from '../../../../source/values';
import { configOf, lossesOf } from './routing';

const ROUTING = { locales: ['en', 'fr', 'de'], defaultLocale: 'en' };
const domains = [
  { domain: 'site.test', defaultLocale: 'en', locales: ['en'] },
  { domain: 'alps.test', defaultLocale: 'de', locales: ['fr', 'de'] },
];

/** Each language as the start of its addresses, in the config's order. */
const homesOf = (routing) =>
  Object.entries(configOf({ ...ROUTING, ...routing }, true).locales).map(
    ([tag, { origin, keepsPrefix }]) => origin.slice(8) + (keepsPrefix ? `/${tag}` : ''),
  );

test('a language keeps its domain, and its prefix there', () => {
  expect(homesOf({ domains })).toEqual(['site.test/en', 'alps.test/de', 'alps.test/fr']);
  expect(homesOf({ domains, localePrefix: 'as-needed' })).toEqual([
    'site.test',
    'alps.test',
    'alps.test/fr',
  ]);
  const mixed = [{ ...domains[0], localePrefix: 'never' }, domains[1]];
  expect(homesOf({ domains: mixed })).toEqual(['site.test', 'alps.test/de', 'alps.test/fr']);
});

test.each([
  [{ domains, localePrefix: 'never' }, 'no prefix for fr on alps.test'],
  [{ domains: domains.map((it) => ({ ...it, locales: undefined })) }, 'serves en on two domains'],
  [{ locales: NOT_LITERAL }, 'Spell it out'],
])('%j is refused', (routing, cause) => {
  expect(() => homesOf(routing)).toThrow(cause);
});

test.each([
  [undefined, undefined, 0],
  [false, false, 0],
  [NOT_LITERAL, false, 1],
])('localeDetection %s becomes %s', (localeDetection, kept, losses) => {
  const routing = { ...ROUTING, localeDetection };
  const config = configOf(routing, true);
  expect([config.localeDetection, lossesOf(routing, config).length]).toEqual([kept, losses]);
});
