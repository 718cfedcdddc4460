import { expect, test } from 'vitest';
import { scratch } from '../test-support';
import { findProblems } from '../rules/find-problems';
import { moveIn } from './move-in';

function setUp(files) {
  const old = Object.entries(files).map(([name, json]) => [`../../old/${name}`, json]);
  const site = scratch(
    { 'en/common.json': { site: { name: 'Ours' } }, ...Object.fromEntries(old) },
    ['en'],
  );
  const errors = () =>
    findProblems(site.project()).findings.filter(({ severity }) => severity === 'error');
  return {
    ...site,
    errors,
    go: (options = {}) => moveIn(site.project(), site.at('../../old'), options),
  };
}

test("next-i18next's folders come in with v4 plurals, and the site's own text stays", () => {
  const site = setUp({
    'en/common.json': {
      site: { name: 'Theirs' },
      box: { n: '{{count}} day', n_plural: '{{count}} days' },
      on: true,
    },
    'ru/common.json': { box: { n_0: '{{count}} а', n_1: '{{count}} б', n_2: '{{count}} в' } },
    'lv/common.json': { box: { n_0: '{{count}} a', n_1: '{{count}} b', n_2: '{{count}} c' } },
    'pt_br/shop.json': { list: ['Um'] },
    'en/shop.json': { list: ['One', 'Two'] },
    'ja/common.json': { box: { n: '{{count}}日' } },
  });
  const before = site.snapshot();
  site.go({ dryRun: true });
  expect(site.snapshot()).toEqual(before);

  expect(site.go()).toBe(1);
  expect(site.printed()).toMatch(/on: is true, not text.*site.name: the site has "Ours"/s);
  const forms = (tag) =>
    Object.entries(site.json(`${tag}/common.json`).box)
      .join(' ')
      .replaceAll('{{count}}', '');
  expect(['en', 'ru', 'lv', 'ja'].map(forms)).toEqual([
    'n_one, day n_other, days',
    'n_one, а n_few, б n_many, в n_other, в',
    'n_one, a n_other, b n_zero, c',
    'n_other,日',
  ]);
  expect(site.json('pt-BR/shop.json')).toEqual({ list: ['Um'] });
  expect(Object.keys(site.json('../config.json').locales)).toEqual([
    'en',
    'ja',
    'lv',
    'pt-BR',
    'ru',
  ]);
  expect(site.errors()).toEqual([]);
});

test('a flat i18next file becomes one namespace, and a second run changes nothing', () => {
  const site = setUp({
    'en-US.json': { a: { b: 'Hi {{name}}' } },
    'ar.json': { a: { b: '{{name}} أهلا' } },
  });
  expect(site.go()).toBe(0);
  expect(site.json('en/translation.json')).toEqual({ a: { b: 'Hi {{name}}' } });
  expect(site.json('../config.json').locales.ar.dir).toBe('rtl');
  const before = site.snapshot();
  expect([site.go(), site.snapshot()]).toEqual([0, before]);
});

test("next-intl's groups become ICU namespaces", () => {
  const n = '{n, plural, one {# day} other {# days}}';
  const site = setUp({
    'en.json': {
      Home: { n, deep: { hi: 'Hi {name}' }, own: '{p, number, precise}' },
      Common: { ok: 'OK' },
      loose: 'Loose',
    },
    'sv.json': { Home: { n: '{n, plural, one {# dag', deep: { hi: 'Hej {name}' }, own: '{p}' } },
  });
  expect(site.go()).toBe(1);
  expect(site.json('../config.json').icu).toEqual(['Home', 'Common-app', 'messages']);
  expect([site.json('en/Home.json'), site.json('sv/Home.json')]).toEqual([
    { n, deep: { hi: 'Hi {name}' } },
    { deep: { hi: 'Hej {name}' } },
  ]);
  expect(site.printed()).toMatch(
    /en.json:\d+ {2}Home:own: .*"precise".*sv.json:\d+ {2}Home:n: is not a valid/s,
  );
  expect(site.errors()).toEqual([]);
});

test("an app with no text in the site's source language is refused", () => {
  expect(setUp({ 'fr.json': { a: 'a' } }).go).toThrow("has no en, which is the site's source");
});

test('a doubtful translation comes in for check to report, and a sound one with no finding', () => {
  const site = setUp({
    'en/app.json': {
      more: 'Read <0>the guide</0>.',
      hi: 'Hi {name}',
      of: 'Of {name}',
      del: '{count, plural, one {Delete {name}?} other {Delete # files?}}',
    },
    'ja/app.json': {
      more: '<0>ガイド</0>を読む',
      hi: 'こんにちは',
      of: "d'{name}",
      del: '{count, plural, other {#件を削除しますか?}}',
    },
  });
  expect(site.go()).toBe(0);
  expect(Object.keys(site.json('ja/app.json'))).toEqual(['more', 'hi', 'of', 'del']);
  expect(site.errors().map(({ key, message }) => `${key} ${message}`)).toEqual([
    expect.stringMatching(/^hi .*lacks \{name\}/),
    expect.stringMatching(/^of .*apostrophe before \{name\}/),
  ]);
});

test.each([
  [{ 'kab-KAB.json': { a: 'a' } }, 'Rename it to kab'],
  [{ 'sr@latin.json': { a: 'a' } }, 'Rename it to sr'],
  [{ 'ku-TR.json': { a: 'سڵاو {{name}}' } }, 'its text runs right to left'],
  [
    { 'en.json': { a: { w: '{kg, number, precise}' } } },
    /no number style "precise". Spell it out as a skeleton.*icuStyles/,
  ],
])('%j is answered with %s', (files, advice) => {
  const site = setUp({ 'en.json': { a: 'a' }, ...files });
  site.go();
  expect(site.printed()).toMatch(advice);
});

test('a comment is named, wherever it stands', () => {
  for (const text of ['// Shop\n{"a":"a"}', '{\n/* Shop */ "a":"a"}'])
    expect(setUp({ 'en/shop.json': text }).go).toThrow(/shop.json:\d .*has a comment/);
});

test('a message of 1,000 nested choices is refused by the limit', () => {
  const deep = '{a, select, other {'.repeat(1000) + '}}'.repeat(1000);
  const site = setUp({ 'en/app.json': { deep } });
  site.go();
  expect(site.printed()).toContain('nested deeper than 32 levels');
});

test('a format that may mean something else here is named', () => {
  const site = setUp({ 'en/app.json': { share: '{{value, percent}}' } });
  site.go();
  expect(site.printed()).toContain('it shows 0.42 as 42%');
});

test("nested folders come in whole, and i18next-icu's one file is one ICU namespace", () => {
  const nested = setUp({ 'en/shop/cart/items.json': { a: 'A' } });
  expect([nested.go(), nested.json('en/shop-cart-items.json')]).toEqual([0, { a: 'A' }]);

  const messages = { shop: { n: '{n, plural, other {# things}}' } };
  const icu = setUp({
    'en.json': messages,
    '../package.json': { dependencies: { 'i18next-icu': '2' } },
  });
  icu.go();
  expect([icu.json('en/translation.json'), icu.json('../config.json').icu]).toEqual([
    messages,
    ['translation'],
  ]);
});
