import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { createFormatter, createTranslator } from 'use-intl/core';
import { expect, test } from 'vitest';
import { compile } from '../messages/compile/catalog';
import { asMessage } from '../messages/raw-values';
import { createT } from '../messages/translate/translate';
import { formatterFor } from './formatter';
import { pathOf } from './href';
import { translatorOn } from './translator';

// Held to next-intl's own engine, which is the package use-intl.

const PIECES = [
  'Text ',
  "it's '{'",
  '{name}',
  '{count, number}',
  '{count, number, ::percent}',
  '{count, number, currency}',
  '{count, number, percent}',
  '{when, time, short}',
  '{count, plural, =0 {none} one {# thing} other {# <b>things</b>}}',
  '{count, selectordinal, one {#st} other {#th}}',
  '{context, select, a {first} other {{name}}}',
  '{when, date, medium}',
  '<b>bold <i>{name}</i></b>',
  '<br></br>',
];
const locales = fc.constantFrom('en', 'de', 'ar');
const zones = fc.constantFrom('UTC', 'America/Denver', 'Asia/Tokyo');
const OPTIONS = { seed: 37, numRuns: 300 };

/** `party` is the demo's ICU namespace. */
function translators(locale, messages, namespace, timeZone = 'UTC') {
  const currency = { style: 'currency', currency: locale === 'de' ? 'CHF' : 'JPY' };
  // `medium` and `percent` are also the names of built-in styles.
  const percent = { minimumFractionDigits: 1 };
  const formats = { number: { currency, percent }, dateTime: { medium: { weekday: 'long' } } };
  const settings = { timeZone, formats };
  const layer = JSON.parse(JSON.stringify(messages), asMessage);
  const catalog = compile({ version: '', layers: { [locale]: layer } }, locale, 'party');
  const ours = translatorOn(
    createT({ locale, namespaces: ['party'], catalogs: [catalog] }, namespace),
    settings,
  );
  return [ours, createTranslator({ locale, messages, namespace, ...settings, onError() {} })];
}

test('rich and markup give what next-intl gives', () => {
  const message = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 });
  const property = fc.property(
    locales,
    message,
    fc.nat(30),
    fc.string(),
    zones,
    (locale, pieces, count, name, timeZone) => {
      const values = { count, name, context: 'a', when: new Date(0) };
      const tags = (make) =>
        Object.fromEntries(['b', 'i', 'br'].map((tag) => [tag, (chunks) => make(tag, chunks)]));
      const [ours, theirs] = translators(
        locale,
        { shop: { cart: { it: pieces.join('') } } },
        'shop',
        timeZone,
      ).map((t) => [
        renderToStaticMarkup(
          t.rich('cart.it', { ...values, ...tags((tag, chunks) => <a id={tag}>{chunks}</a>) }),
        ),
        t.markup('cart.it', { ...values, ...tags((tag, chunks) => `[${tag} ${chunks}]`) }),
      ]);
      expect(ours).toEqual(theirs);
    },
  );
  fc.assert(property, OPTIONS);
});

test('so do a plain call, raw, has and a missing key', () => {
  const group = { x: '<b>y</b>', html: '<a href="/">y</a>', isNew: true, none: null };
  const messages = { shop: { hello: 'Hello {name}', unit: '', list: ['a', 0, 2.5], group } };
  const [ours, theirs] = translators('en', messages, 'shop').map((t) => [
    [t('hello', { name: 'Ada' }), t('gone'), t('unit')],
    ['hello', 'list', 'group'].map((key) => t.raw(key)),
    ['hello', 'group', 'gone', 'unit'].map((key) => t.has(key)),
  ]);
  expect(ours).toEqual(theirs);
});

test('so does the formatter', () => {
  const seconds = fc.tuple(
    fc.integer({ min: -90, max: 90 }),
    fc.constantFrom(1, 60, 3600, 86_400, 2e6),
  );
  const unit = fc.constantFrom(undefined, undefined, 'day', 'quarters');
  const property = fc.property(
    locales,
    seconds,
    unit,
    zones,
    (locale, [count, size], unit, timeZone) => {
      const [now, then] = [new Date(1e12), new Date(1e12 + count * size * 1000)];
      const settings = { timeZone, now, formats: { dateTime: { clock: { timeStyle: 'short' } } } };
      const [ours, theirs] = [
        formatterFor(locale, settings),
        createFormatter({ locale, ...settings }),
      ].map((format) => [
        format.relativeTime(then, unit ? { now, unit } : now),
        format.dateTime(then, { dateStyle: 'long', timeStyle: 'short' }),
        format.relativeTime(then),
        format.dateTime(then, 'clock'),
        format.dateTimeRange(now, then, { dateStyle: 'short' }),
        format.number(count / 7, { style: 'currency', currency: 'EUR' }),
        format.list(['a', 'b', 'c'], { type: 'disjunction' }),
        renderToStaticMarkup(format.list([<b key="a" />, <i key="b" />])),
      ]);
      expect(ours).toEqual(theirs);
    },
  );
  fc.assert(property, OPTIONS);
});

test.each([
  [
    { pathname: '/shop/[id]', params: { id: 'a b' }, query: { size: [1, 2] } },
    '/shop/a%20b?size=1&size=2',
  ],
  [{ pathname: '/shop/[id]', params: { id: 'a%20b 100%' } }, '/shop/a%20b%20100%25'],
  [{ protocol: 'https', host: 'a.test', pathname: '/b', search: 'c=1' }, 'https://a.test/b?c=1'],
  [{ pathname: '/[[...rest]]', params: {} }, '/'],
  [{ pathname: '/docs/[...rest]', params: { rest: ['a', 'b'] }, hash: 'top' }, '/docs/a/b#top'],
])('%j is %s', (href, path) => {
  expect(pathOf(href)).toBe(path);
});

test('a value that cannot be formatted does not stop the page', () => {
  const format = formatterFor('en');
  const texts = [format.relativeTime(NaN), format.dateTime(NaN), format.dateTimeRange(NaN, 0)];
  expect(texts).toEqual(['–', '–', '–']);
});
