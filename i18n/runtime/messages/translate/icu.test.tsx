import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { buildCatalog, flatten } from '../load';
import { vet } from '../../live/vet';
import { accented } from '../pseudo';
import { inBrowser, onServer } from '../../../../tools/messages/test-support';

vi.mock('#site/config', () => ({
  default: {
    locales: Object.fromEntries(
      ['en', 'en-GB', 'de', 'ru', 'ar', 'ja'].map((tag) => [
        tag,
        { dir: tag === 'ar' ? 'rtl' : 'ltr' },
      ]),
    ),
    fallback: 'en',
    cookie: {},
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
    currency: 'EUR',
    icu: ['shop'],
  },
}));

const catalogOf = (locale, files) => buildCatalog(locale, 'shop', async (tag) => files[tag] ?? {});
const translator = async (locale, files) =>
  onServer(locale, { shop: await catalogOf(locale, files) });

const { message } = fc.letrec((tie) => ({
  message: fc.array(tie('part'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' ')),
  part: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      ...[
        'word',
        "it's",
        "it''s",
        "'{'x'}'",
        "'{{name}}'",
        '#',
        "'#'",
        '$t(m)',
        '1 < 2',
        '\\u0041',
      ],
      ...['{name}', '{n}', '{n, number}', '{n, number, integer}', '{n, number, percent}'],
      ...[
        '{n, number, ::currency/USD}',
        '{n, number, ::compact-short}',
        '{n, number, ::.00 sign-always}',
      ],
      ...[
        '{n, number, ::percent scale/100}',
        '{d, date}',
        '{d, time}',
        '{d, date, ::yMMMd}',
        '{d, time, ::jmm}',
      ],
      ...['short', 'medium', 'long', 'full'].flatMap((it) => [
        `{d, date, ${it}}`,
        `{d, time, ${it}}`,
      ]),
    ),
    fc
      .tuple(
        fc.constantFrom('n, plural,', 'count, plural, offset:1', 'n, selectordinal,', 'g, select,'),
        fc.subarray(['=0', '=2', 'one', 'two', 'few', 'many', 'female']),
        fc.array(tie('message'), { minLength: 3, maxLength: 3 }),
      )
      .map(([head, names, texts]) => {
        const allowed = names.filter((name) => head.startsWith('g') === (name === 'female'));
        return `{${head} ${[...allowed, 'other'].map((name, at) => `${name} {${texts[at % 3]} }`).join(' ')}}`;
      }),
  ),
}));

test('t says what intl-messageformat says, on the server and in the browser', async () => {
  const values = fc.record({
    n: fc.oneof(fc.nat(30), fc.constantFrom(1.5, -1, 12_345)),
    count: fc.nat(25),
    d: fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
    g: fc.constantFrom('female', 'male', 'constructor'),
    name: fc.constantFrom('Ada', '{n}', '{{n}}', '$t(m)', '<b>x</b>', "'", '\\u0041'),
  });
  const locales = fc.constantFrom('en', 'de', 'ru', 'ar', 'ja');
  const property = fc.asyncProperty(locales, message, values, async (locale, m, given) => {
    const files = { en: { m: 'x' }, [locale]: { m } };
    const expected = new IntlMessageFormat(m, locale).format(given);
    expect((await translator(locale, files)).t('m', given)).toBe(expected);
    expect(inBrowser(locale, { shop: await catalogOf(locale, files) })('m', given)).toBe(expected);
  });
  await fc.assert(property, { seed: 10, numRuns: 1500 });
});

test.each([
  ...'ns lng lngs replace context ordinal nest returnObjects joinArrays postProcess keyPrefix'
    .split(' ')
    .map((name) => [{ m: `Is {${name}}` }, { [name]: 'de' }]),
  [{ m: 'A {count}', m_other: 'B', m_one: 'C' }, { count: 2 }],
  [
    { m: 'Plain', m_other: 'B', m_male: 'C' },
    { count: 2, context: 'male' },
  ],
])("in %j, i18next's options are arguments like any other", async (en, values) => {
  const catalogs = { shop: await catalogOf('en', { en }) };
  const expected = new IntlMessageFormat(en.m, 'en').format(values);
  expect(onServer('en', catalogs).t('m', values)).toBe(expected);
  expect(inBrowser('en', catalogs)('m', values)).toBe(expected);
});

const en = {
  items: '{n, plural, one {# item} other {# items}}',
  rich: "<b>{name}</b> '<i>'reads <terms-link>terms</terms-link><br/>",
  day: '{d, date, short}',
  price: '{n, number, currency}',
};

test('tags go through Trans, and a value or a quoted tag stays text', async () => {
  const { Trans } = await translator('en', { en });
  const props = { values: { name: '<b>x</b>' }, components: { 'terms-link': <a href="#t" /> } };
  expect(renderToStaticMarkup(<Trans i18nKey="rich" {...props} />)).toBe(
    '<b>&lt;b&gt;x&lt;/b&gt;</b> &lt;i&gt;reads <a href="#t">terms</a><br/>',
  );
});

test('a missing or broken message falls back, with the rules of its own language', async () => {
  const files = { en, ru: { items: '{n, plural, one {#' } };
  expect((await translator('ja', files)).t('items', { n: 1 })).toBe('1 item');
  expect((await translator('ru', files)).t('items', { n: 21 })).toBe('21 items');
  expect((await translator('ar', files)).t('items', { n: 2 })).toBe('\u20662 items\u2069');
  expect(flatten(await catalogOf('ru', files), 'ru')).toEqual(en);
});

test("a region keeps its own dates, and a price takes the site's currency", async () => {
  const { t } = await translator('en-GB', { en });
  expect([t('day', { d: new Date(2030, 2, 4) }), t('price', { n: 5 })]).toEqual([
    '04/03/30',
    '€5.00',
  ]);
});

test('a pseudo-locale and a live source keep to the syntax', () => {
  expect(accented(en.items, true)).toMatch(/^\[\{n, plural, one \{# îţéɱ\} other \{# îţéɱš\}\}/);
  const faults = [];
  const remote = { items: '{n}x', day: '{secret}', price: '{n, number' };
  expect(vet(remote, { language: 'de', source: en, liveSource: {}, icu: true }, faults)).toEqual({
    items: '{n}x',
  });
  expect(faults).toEqual([
    expect.stringContaining('{secret}'),
    expect.stringContaining('not a valid ICU'),
  ]);
});
