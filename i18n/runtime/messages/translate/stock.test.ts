import fc from 'fast-check';
import { createInstance } from 'i18next';
import { expect, test, vi } from 'vitest';
import { buildCatalog } from '../load';
import { tidy } from '../messages';
import { formsOf } from '../plurals';
import { inBrowser, onServer } from '../../../../tools/messages/test-support';

vi.mock('#site/config', () => ({
  default: {
    locales: Object.fromEntries(
      ['en', 'de', 'de-CH', 'ru', 'ar', 'ja'].map((tag) => [tag, { name: tag, dir: 'ltr' }]),
    ),
    fallback: 'en',
    cookie: {},
    timeZone: 'Asia/Tokyo',
    currency: 'EUR',
  },
}));

/** Our `t`, which must say the same on both sides, and stock i18next's, over the same files. */
async function both(locale, files) {
  const catalog = await buildCatalog(locale, 'ns', async (language) => tidy(files[language]));
  const stock = createInstance();
  await stock.init({
    lng: locale,
    fallbackLng: 'en',
    defaultNS: 'ns',
    resources: Object.fromEntries(Object.entries(files).map(([tag, ns]) => [tag, { ns }])),
    interpolation: { escapeValue: false },
  });
  const [server, browser] = [
    onServer(locale, { ns: catalog }).t,
    inBrowser(locale, { ns: catalog }),
  ];
  function t(key, options) {
    expect(browser(key, options), `${key} in the browser`).toEqual(server(key, options));
    return server(key, options);
  }
  return [t, (key, options) => stock.t(key, { timeZone: 'Asia/Tokyo', ...options })];
}

const KEYS = ['plain', 'group.inner', 'Save changes.', 'Note: read this', 'kebab-key', 'ключ'];
const piece = fc.constantFrom(
  ...[
    'word',
    '1 < 2',
    "it's",
    '{{name}}',
    '{{ user.name }}',
    '{{count}}',
    '{{absent}}',
    '$t(leaf)',
  ],
  ...['$t(items, {"count": {{n}} })', '$t(ns:leaf)', '{{n, number}}', '{{count, number}}'],
  ...['{{n, number(minimumFractionDigits: 2; useGrouping: false)}}', '{{n, currency(USD)}}'],
  ...[
    '{{n, currency(currency: JPY; currencyDisplay: code)}}',
    '{{d, datetime}}',
    '{{d, DateTime}}',
  ],
  ...['{{d, datetime(month: long; day: numeric)}}', '{{n, relativetime}}', '{{all, list}}'],
  ...['{{n, relativetime(quarter)}}', '{{n, relativetime(range: hour; numeric: auto)}}'],
  '{{all, list(type: disjunction)}}',
);
const message = fc.record({
  text: fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(' ')),
  kind: fc.constantFrom('', '_', '_ordinal_'),
  context: fc.boolean(),
  languages: fc.subarray(['de', 'de-CH', 'ru', 'ar', 'ja']),
});

function filesOf(messages) {
  const files = {};
  const add = (language, key, { text, kind, context }) => {
    const suffixes = kind ? formsOf(language, kind.slice(0, -1)).map((form) => kind + form) : [''];
    for (const name of suffixes.flatMap((it) => (context ? [it, `_female${it}`] : it))) {
      const file = (files[language] ??= {});
      const [group, leaf] = key === 'group.inner' ? [(file.group ??= {}), 'inner'] : [file, key];
      group[leaf + name] = `${language}${name} ${text}`;
    }
  };
  const all = { ...messages, leaf: { text: '{{name}}', languages: ['de'] } };
  all.items = { text: '{{count}}', kind: '_', languages: ['ru', 'de-CH'] };
  for (const [key, message] of Object.entries(all))
    for (const language of ['en', ...message.languages]) add(language, key, message);
  return files;
}

const call = fc.record(
  {
    count: fc.oneof(fc.nat(120), fc.constant(1.5)),
    n: fc.integer({ min: -2000, max: 2000 }),
    d: fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
    name: fc.constantFrom('Ada', "O'Brien & <b>", '李', 0),
    user: fc.constant({ name: 'Li' }),
    all: fc.subarray(['a', 'b', 'c']),
    context: fc.constantFrom('female', 'male'),
    minimumFractionDigits: fc.constant(3),
    formatParams: fc.constantFrom({ d: { weekday: 'long' } }, { n: { locale: 'fr' } }),
    defaultValue: fc.constant('Default {{name}}'),
  },
  { requiredKeys: ['count', 'n', 'd', 'name', 'all'] },
);

test('t says what stock i18next says', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom('en', 'de', 'de-CH', 'ru', 'ar', 'ja'),
    fc.record(Object.fromEntries(KEYS.map((key) => [key, message]))),
    fc.array(call, { minLength: 3, maxLength: 3 }),
    async (locale, messages, calls) => {
      const [ours, stock] = await both(locale, filesOf(messages));
      for (const key of [...KEYS, 'ns:plain', 'unknown']) {
        const ordinal = messages[key.replace('ns:', '')]?.kind === '_ordinal_';
        for (const options of calls)
          expect(ours(key, { ...options, ordinal }), key).toBe(stock(key, { ...options, ordinal }));
      }
    },
  );
  await fc.assert(property, { seed: 10, numRuns: 300 });
});

test('where we differ on purpose', async () => {
  const en = {
    'Price:': 'Price',
    'user:read': 'Read',
    'ns:own': 'Whole',
    yen: '{{n, currency(JPY)}}',
    fruit: '{{all, list}}',
    when: '{{d, datetime}}',
    list: ['One', 'Two', 'Three'],
  };
  const [t] = await both('de-CH', { en, de: { list: ['Eins', 'Zwei'] } });
  expect(['Price:', 'user:read', 'ns:own', 'ns:Price:'].map((key) => t(key))).toEqual([
    'Price',
    'Read',
    'Whole',
    'Price',
  ]);
  expect(t('yen', { n: 5, currency: 'USD' })).toMatch(/^¥\s5$/);
  expect(t('fruit', { all: ['a', 'b'], type: 'fruit' })).toBe('a und b');
  expect([null, Date.UTC(2030, 0, 1, 20)].map((d) => t('when', { d }))).toEqual(['–', '2.1.2030']);
  expect([t('list', { returnObjects: true }), t('list.2')]).toEqual([['Eins', 'Zwei'], 'Three']);
});
