import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { buildCatalog, flatten } from '../load';
import { tidy } from '../messages';
import { inBrowser, onServer } from '../../../../tools/messages/test-support';

vi.mock('#site/config', () => ({
  default: {
    locales: Object.fromEntries(
      ['en', 'sv', 'ar', 'ja', 'fr', 'ru'].map((tag) => [tag, { name: tag, dir: 'ltr' }]),
    ),
    fallback: 'en',
    cookie: { name: 'choice' },
    timeZone: 'Europe/Stockholm',
    currency: 'EUR',
  },
}));

const SIX = ['zero', 'one', 'two', 'few', 'many', 'other'];
const files = {
  en: {
    title: 'Title',
    '@title': { description: 'A note' },
    group: { inner: 'Inner' },
    list: ['One', 'Two {{name}}'],
    hello: 'Hi {{name}}|{{email}}|$t(title)',
    unescaped: '<b>{{- name}}</b>',
    passes: '$t(hello, {"name": "{{who}}", "email": "e"})',
    rich: '<b>{{name}}</b>|<link>{{email}}</link>',
    tags: 'a<br/><link>b <i>c</i></link> <script>d</script> <link href="x">1 < 2',
    item_zero: 'None',
    item_one: 'One item',
    item_other: '{{count}} items',
    place_ordinal_one: '{{count}}st',
    place_ordinal_two: '{{count}}nd',
    place_ordinal_few: '{{count}}rd',
    place_ordinal_other: '{{count}}th',
    reply: 'They',
    reply_female: 'She',
    category_other: 'Other',
    formats:
      '{{a, currency}} {{a, currency(JPY)}} {{a, number(minimumFractionDigits: 2)}} {{d, date(long)}} {{d, time}} {{a, nope}}',
  },
  sv: {
    title: '',
    list: ['Ett', ''],
    item_one: 'En sak',
    item_other: '{{count}} saker',
    reply: 'Hen',
    category_other: 'Annat',
  },
  ar: Object.fromEntries(SIX.map((form) => [`item_${form}`, form])),
  fr: { item_one: 'un', item_other: 'des' },
};

const catalogOf = (locale) => buildCatalog(locale, 'ns', async (language) => tidy(files[language]));
/** The server's, with a `t` that also checks the browser's. */
async function translator(locale) {
  const catalogs = { ns: await catalogOf(locale) };
  const [server, browser] = [onServer(locale, catalogs), inBrowser(locale, catalogs)];
  function t(...call) {
    expect(browser(...call)).toEqual(server.t(...call));
    return server.t(...call);
  }
  return { ...server, t };
}
const { t, Trans, format, i18n } = await translator('en');

describe('messages', () => {
  test('nested keys, lists, context, exists and default values', () => {
    expect([
      t('group.inner'),
      t('reply', { context: 'female' }),
      t('reply', { context: 'x' }),
    ]).toEqual(['Inner', 'She', 'They']);
    expect(t('list', { returnObjects: true, name: '<$>' })).toEqual(['One', 'Two <$>']);
    expect([i18n.exists('title'), i18n.exists('nope'), i18n.exists('@title')]).toEqual([
      true,
      false,
      false,
    ]);
    expect([t('nope', 'A {{b}}', { b: 1 }), t('nope', { defaultValue: 'C' }), t('nope')]).toEqual([
      'A 1',
      'C',
      'nope',
    ]);
  });

  test('plurals and ordinals', async () => {
    expect([0, 1, 2].map((count) => t('item', { count }))).toEqual(['None', 'One item', '2 items']);
    expect([1, 2, 3, 11, 22].map((count) => t('place', { count, ordinal: true }))).toEqual([
      '1st',
      '2nd',
      '3rd',
      '11th',
      '22nd',
    ]);
    const arabic = await translator('ar');
    expect([0, 1, 2, 3, 11, 100].map((count) => arabic.t('item', { count }))).toEqual(SIX);
  });

  test('tags become elements, and nothing else does', () => {
    expect(
      renderToStaticMarkup(<Trans i18nKey="tags" components={{ link: <a href="#to" /> }} />),
    ).toBe('a<br/><a href="#to">b <i>c</i></a> d &lt;link href=&quot;x&quot;&gt;1 &lt; 2');
  });

  test('any string as a value comes out unchanged, through t and Trans', () => {
    const nasty = fc.constantFrom(
      '{{email}}',
      '$t(title)',
      '$t(',
      ')',
      '<b>',
      '</b>',
      '$&',
      '\\u0024',
      '\\',
      '"',
      "'",
      '&amp;',
      '\n',
      ', {',
    );
    const value = fc
      .array(fc.oneof(nasty, fc.string({ unit: 'binary' })))
      .map((parts) => parts.join(''));
    const property = fc.property(value, value, (name, email) => {
      expect(t('hello', { name, email })).toBe(`Hi ${name}|${email}|Title`);
      expect(t('passes', { who: name })).toBe(`Hi ${name}|e|Title`);
      expect(renderToStaticMarkup(<Trans i18nKey="unescaped" values={{ name }} />)).toBe(
        renderToStaticMarkup(<b>{name}</b>),
      );
      expect(
        renderToStaticMarkup(
          <Trans i18nKey="rich" values={{ name, email }} components={{ link: <u /> }} />,
        ),
      ).toBe(
        renderToStaticMarkup(
          <>
            <b>{name}</b>|<u>{email}</u>
          </>,
        ),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('the shared instance cannot be turned to another language', () => {
    expect(() => i18n.changeLanguage('sv')).toThrow('switchLocaleAction');
  });
});

describe('falling back', () => {
  test('key by key, inside lists too', async () => {
    const swedish = await translator('sv');
    expect([swedish.t('title'), swedish.t('group.inner')]).toEqual(['Title', 'Inner']);
    expect(swedish.t('list', { returnObjects: true, name: 'x' })).toEqual(['Ett', 'Two x']);
  });

  test('not for a zero, a context or a rare form that the language does without', async () => {
    const [swedish, french] = [await translator('sv'), await translator('fr')];
    expect([swedish.t('item', { count: 0 }), swedish.t('reply', { context: 'female' })]).toEqual([
      '0 saker',
      'Hen',
    ]);
    expect(french.t('item', { count: 1_000_000 })).toBe('des');
    expect(
      Object.keys((await catalogOf('sv')).layers.en).filter((key) => /^(item|category)/.test(key)),
    ).toEqual([]);
  });

  test("an untranslated plural keeps the fallback's grammar", async () => {
    expect((await translator('ja')).t('item', { count: 1 })).toBe('One item');
    expect((await translator('ru')).t('item', { count: 21 })).toBe('21 items');
    expect(flatten(await catalogOf('ru'), 'ru')).toMatchObject({
      item_few: '{{count}} items',
      title: 'Title',
    });
  });
});

describe('formats', () => {
  const date = new Date('2030-03-01T23:30:00Z');
  const spaced = (text) => text.replace(/\s/g, ' ');

  test("in a message, in the site's zone and currency", () => {
    expect(spaced(t('formats', { a: 5, d: date }))).toBe('€5.00 ¥5 5.00 March 2, 2030 12:30 AM 5');
    expect(t('formats', { a: 5, d: date, currency: 'USD' })).toMatch(/^\$5.00 ¥5 /);
    expect(t('formats', { a: 5, d: date, formatParams: { d: { year: 'numeric' } } })).toMatch(
      / 2030 2030 5$/,
    );
  });

  test.each([
    ['number', [1234.5], '1,234.5'],
    ['percent', [0.25], '25%'],
    ['compact', [1_200_000], '1.2M'],
    ['unit', [3, 'kilometer'], '3 km'],
    ['list', [['a', 'b'], 'disjunction'], 'a or b'],
    ['date', [date, 'short'], '3/2/30'],
    ['time', [date, 'long'], '12:30:00 AM GMT+1'],
    ['dateRange', [[date, '2030-03-05']], 'Mar 2 – 5, 2030'],
    ['language', ['sv'], 'Swedish'],
    ['region', ['JP'], 'Japan'],
    ['isolate', ['a'], '\u2068a\u2069'],
    ['date', ['nonsense'], '–'],
    ['date', [null], '–'],
    ['relativeTime', ['nonsense'], '–'],
    ['number', [NaN], '–'],
    ['currency', [1, 'not a code'], '–'],
  ])('%s(%j) is %s', (name, values, expected) => {
    expect(spaced(format[name](...values))).toBe(expected);
  });

  test.each([
    [0, 'now'],
    [-59.7, '1 minute ago'],
    [3 * 3600, 'in 3 hours'],
    [-24 * 3600, 'yesterday'],
    // It is 00:30, so 25 hours ago was the day before yesterday.
    [-25 * 3600, '2 days ago'],
    [40 * 3600, 'tomorrow'],
    [-14 * 86_400, '2 weeks ago'],
    [-40 * 86_400, '1 month ago'],
    [400 * 86_400, 'in 1 year'],
  ])('%d seconds from now is %s', (seconds, expected) => {
    expect(format.relativeTime(+date + seconds * 1000, { now: date })).toBe(expected);
  });
});
