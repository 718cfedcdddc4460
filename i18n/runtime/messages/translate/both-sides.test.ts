import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compile } from '../compile/catalog';
import { buildCatalog } from '../load';
import { tidy } from '../messages';
import { inBrowser, onServer } from '../../../../tools/messages/test-support';

// The server's `t` is i18next, and the browser's is the walker. They must agree on any catalog.

vi.mock('#site/config', () => ({
  default: {
    locales: { en: { dir: 'ltr' }, sv: { dir: 'ltr' }, ja: { dir: 'ltr' }, ar: { dir: 'rtl' } },
    fallback: 'en',
    cookie: {},
    timeZone: 'America/Denver',
    currency: 'EUR',
  },
}));

const catalogOf = (locale, files, ns = 'ns') =>
  buildCatalog(locale, ns, async (language) => tidy(files[language]));

const COMMON = ['x', ' ', '{{name}}', '{{ count }}', '{{other}}', '$t(b)'];
const RARE = [
  ...['{{user.name}}', '{{ user.x.y }}', '{{name.length}}', '{{- name}}', '{{{name}}}', '{{}}\n'],
  ...['$t(c.d)', '$t(b, {"count": {{count}} })', `$t(b, {'name': '{{other}}'})`, '$t(more:m)'],
  ...['$t(c.{{part}})', '$t(nope)', '$t(more:n, isolate)', '$t(b, {"context": "male"})', '$t('],
  ...['<b>', '</b>', '<b >', '<br>', '</br>', '<br />', '<0/>', '<a href="{{name}}">'],
  ...['{', '}', '$&', "'", '"', ')', '\\u0041', '\n', '{{count, number}}', '{{name,number}}'],
  ...`currency|currency(CHF)|currency(currency: USD; minimumFractionDigits: 0)|number(maximumFractionDigits: 1)|percent|compact|unit(meter)|date|date(long)|DateTime|datetime(month: long)|time|list|list(disjunction)|isolate|number, isolate|isolate, number|relativetime(hour)|region|misspelt`
    .split('|')
    .map((format) => `{{other, ${format}}}`),
];
const textOf = (pieces) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces(COMMON)), weight: 2 },
        fc.constantFrom(...pieces(RARE)),
      ),
      { maxLength: 4 },
    )
    .map((it) => it.join(''));
const [anyText, leafText] = [
  textOf((all) => all),
  textOf((all) => all.filter((it) => !it.includes('$t('))),
];

const FORMS = 'zero one two few many other male male_one male_other 1 ordinal_one ordinal_other';
const TOP_KEYS = ['a', ...FORMS.split(' ').map((form) => `a_${form}`), 'list.0', 'list.1.x'];
const LEAF_KEYS = ['b', 'b_other', 'b_male', 'c.d', 'c.e_one', 'c.e_other'];

/** Flat keys as a file: flat, or nested with lists or with numbered keys. */
function inShape(flat, shape) {
  if (shape === 'flat') return { ...flat };
  const file = {};
  for (const [key, text] of Object.entries(flat)) {
    const path = key.split('.');
    const group = path
      .slice(0, -1)
      .reduce((it, name) => (it[name] ??= name === 'list' && shape === 'lists' ? [] : {}), file);
    group[path.at(-1)] = text;
  }
  return file;
}

const file = fc
  .tuple(
    fc.dictionary(fc.constantFrom(...TOP_KEYS), anyText),
    fc.dictionary(fc.constantFrom(...LEAF_KEYS), leafText),
    fc.constantFrom('flat', 'nested', 'lists'),
  )
  .map(([top, leaves, shape]) => inShape({ ...top, ...leaves }, shape));

const value = fc.oneof(
  fc.constantFrom('{{other}}', '{{name}}', '$t(b)', '<b>x</b>', '$&', '\\u003c', '', '2030-03-02'),
  fc.constantFrom(null, undefined, false, 0, 1234.567, ['x', 'y'], new Date(1e12), 'SE'),
  fc.string(),
);
const values = fc.record(
  {
    name: value,
    other: value,
    user: fc.constantFrom({ name: '{{name}}' }, { x: { y: 1 } }, 'text', null),
    part: fc.constantFrom('d', 'e', 'none'),
    count: fc.oneof(fc.constantFrom(0, 1, -1, 2, 1.5, 11, 100, 1e21, '1'), fc.nat(200)),
    context: fc.constantFrom('male', 'none', '', 1, null),
    ordinal: fc.boolean(),
    currency: fc.constantFrom('JPY', 'wrong'),
    type: fc.constant('gift'),
    maximumFractionDigits: fc.constant(2),
    formatParams: fc.constant({ other: { currency: 'SEK' } }),
    defaultValue: fc.constant('Default {{name}} {{count, number}}'),
  },
  { requiredKeys: ['count', 'part'] },
);

test('the browser says what the server says, whatever the shape of the files', async () => {
  const more = { en: { m: 'More $t(n) {{name}}', n: 'N' } };
  const locales = fc.constantFrom('ar', 'ja', 'sv');
  const property = fc.asyncProperty(locales, file, file, values, async (locale, own, en, given) => {
    const catalogs = {
      ns: await catalogOf(locale, { en, [locale]: own }),
      more: await catalogOf(locale, more, 'more'),
    };
    const [server, browser] = [onServer(locale, catalogs).t, inBrowser(locale, catalogs)];
    const { count, context, defaultValue, ...plain } = given;
    const calls = [
      ['a', given],
      ['a', { ...plain, count: undefined, context, defaultValue }],
      [['none', 'c.e'], given],
      ['m', { ...given, ns: 'more' }],
      ['list', { ...plain, count, returnObjects: true }],
      ['c', { ...plain, returnObjects: true }],
    ];
    for (const [key, options] of calls)
      expect(browser(key, options), String(key)).toEqual(server(key, options));
  });
  await fc.assert(property, { seed: 33, numRuns: 2500 });
});

const HELP = {
  en: {
    menu: { faq: 'Questions', count_one: '{{count}} topic', count_other: '{{count}} topics' },
    'Thanks. See you.': 'Thanks. See you.',
    steps: ['Pick', 'Pay'],
  },
  sv: {
    'menu.faq': 'Frågor',
    'menu.count_one': '{{count}} ämne',
    'menu.count_other': '{{count}} ämnen',
    Thanks: { ' See you': { '': 'Tack.' } },
    steps: { 1: 'Betala' },
  },
};

test("a translation counts on both sides, though its keys are not grouped as the source's are", async () => {
  const catalogs = { ns: await catalogOf('sv', HELP) };
  for (const t of [onServer('sv', catalogs).t, inBrowser('sv', catalogs)]) {
    expect([t('menu.faq'), t('menu.count', { count: 2 }), t('Thanks. See you.')]).toEqual([
      'Frågor',
      '2 ämnen',
      'Tack.',
    ]);
    expect(t('steps', { returnObjects: true })).toEqual(['Pick', 'Betala']);
    expect(t('steps', { joinArrays: '+' })).toBe('Pick+Betala');
  }
});

test.each([
  ['{{n, number}} {{n, currency}} {{d, date(long)}} {{all, list}} {{n, isolate}}', undefined],
  ['<b>{{d, relativeTime}}</b>', true],
])("%s needs the site's formats.ts in the browser: %s", async (a, expected) => {
  expect(compile(await catalogOf('en', { en: { a } }), 'en', 'ns').needsFormats).toBe(expected);
});

test('a price in a currency that does not exist is not shown in another', async () => {
  const { t } = onServer('en', { ns: await catalogOf('en', { en: { a: '{{n, currency}}' } }) });
  expect(t('a', { n: 5, currency: 'USDT' })).toBe('–');
});

test('nesting that never ends is cut off on both sides', async () => {
  const catalogs = {
    ns: await catalogOf('en', { en: { a: 'x$t({{next}})', b: '$t(c)', c: '$t(a)' } }),
  };
  for (const t of [onServer('en', catalogs).t, inBrowser('en', catalogs)])
    expect(t('a', { next: 'b' })).toBe(`${'x'.repeat(11)}…`);
});
