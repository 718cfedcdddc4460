import { expect, test } from 'vitest';
import { ancestorsOf, chainOf } from './locale-chain';

const tags =
  'en en-GB de de-CH gsw zh zh-CN zh-TW zh-Hant zh-HK sr sr-Latn es es-419 es-MX pt-BR pt-PT';
const locales = Object.fromEntries(tags.split(' ').map((tag) => [tag, {}]));
Object.assign(locales, { gsw: { fallback: 'de-CH' }, 'es-MX': { fallback: 'es-419' } });
const config = { locales, fallback: 'en' };

test.each([
  ['de-CH', 'de en', 'de'],
  ['en-GB', 'en', 'en'],
  ['gsw', 'de-CH de en', ''],
  ['es-MX', 'es-419 es en', 'es-419 es'],
  ['zh-CN', 'zh en', 'zh'],
  ['zh-TW', 'zh-Hant en', 'zh-Hant'],
  ['sr-Latn', 'en', ''],
  ['pt-PT', 'en', ''],
])('%s falls back to %s, and inherits from "%s"', (locale, chain, ancestors) => {
  expect(chainOf(config, locale).join(' ')).toBe(`${locale} ${chain}`);
  expect(ancestorsOf(config, locale).join(' ')).toBe(ancestors);
});
