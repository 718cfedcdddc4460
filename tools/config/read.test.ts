import fs from 'node:fs';
import { expect, test } from 'vitest';
import { configJsonSchema, formatConfig, parseConfig, readConfig } from './read';
import { scratch } from '../cli/test-support';

const config = readConfig();
const named = { name: 'a', dir: 'ltr' };

test.each([
  [{ fallback: 'xx' }, 'fallback: found "xx", expected one of the locales ('],
  [
    { locales: { en_us: { name: 'a', dir: 'ltr' } } },
    'locales.en_us: found "en_us", expected a language tag',
  ],
  [
    { locales: { en: { name: 'a', dir: 'up' } } },
    'locales.en.dir: found "up", expected one of "ltr"|"rtl"',
  ],
  [{ cookie: { name: 'a', maxAge: '1y' } }, 'cookie.maxAge: found "1y", expected number'],
  [{ timeZone: undefined }, 'timeZone: found nothing, expected string'],
  [{ timezone: 'UTC' }, 'timezone: no such field'],
  [{ publicPaths: ['about'] }, 'publicPaths.0: found "about", expected a path'],
  [
    { sources: [{ type: 'http', url: 'https://example.com/a.json' }] },
    'expected an http(s) URL with {{lng}} and {{ns}}',
  ],
  [
    { fallback: 'de', locales: { de: { ...named, fallback: 'de-CH' }, 'de-CH': named } },
    'expected no circle, but de falls back to de-CH falls back to de',
  ],
  [
    { fallback: 'de', locales: { de: { ...named, fallback: 'fr' } } },
    'locales.de.fallback: found "fr"',
  ],
  [{ cleanUrls: 'default', languageUrls: false }, 'expected "languageUrls": true'],
  [{ cleanUrls: 'prebuilt' }, 'expected "languageUrls": false'],
  [{ locales: { ...config.locales, fi: { ...named, prefix: '/a' } } }, 'expected one segment'],
  [{ locales: { ...config.locales, fi: { ...named, prefix: 'api' } } }, '/api is taken'],
  [{ locales: { ...config.locales, fi: named, et: { ...named, prefix: 'fi' } } }, 'but fi has it'],
  [{ sources: [{ type: 'ftp' }] }, "'http'"],
])('%j is refused, by field, value and what is allowed', (change, message) => {
  expect(() => parseConfig({ ...config, ...change })).toThrow(message);
});

test('a config that is written back reads the same', () => {
  expect(JSON.parse(formatConfig(config))).toEqual(config);
});

test('the JSON Schema is current', () => {
  expect(JSON.parse(fs.readFileSync('i18n/config.schema.json', 'utf8'))).toEqual(
    JSON.parse(configJsonSchema()),
  );
});

test.each([
  ['{\n  "a": 1,\n}', /config.json:2 {2}has a trailing comma/],
  ['{\n\n  // a\n}', /config.json:3 {2}has a comment/],
  ['{\n  "a" 1\n}', /config.json:2 {2}is not valid JSON: colon expected/],
])('%j is named with its line', (text, message) => {
  const file = scratch({}).write('../config.json', text);
  expect(() => readConfig(file)).toThrow(message);
});
