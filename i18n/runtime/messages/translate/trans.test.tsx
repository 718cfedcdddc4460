import fc from 'fast-check';
import { renderToStaticMarkup as html } from 'react-dom/server';
import { I18nextProvider, Trans as Theirs } from 'react-i18next';
import { expect, test } from 'vitest';
import { withVersion } from '../load';
import { FALLBACK_LOCALE as locale } from '../../site/settings';
import { inBrowser, onServer } from '../../../../tools/messages/test-support';
import { renderTrans } from './trans';

const messages = {
  numbered: 'Read the <0>terms</0>.',
  child: 'Read <1>all <1>{{name}}</1></1>.',
  dashed: 'Read the <terms-link>terms</terms-link>.',
  br: 'One<br>Two<br/><strong>Three</strong>',
  brPair: 'One<br></br>Two',
  items: 'No count',
  items_other: '<strong>{{count}}</strong> items',
  items_female_other: 'her {{count}}',
  who: 'Hi {{name}}, see <a>this</a>',
  bare: 'Hi {{name}}',
  over: 'Over <n>9</n> came',
  form: { send: 'Send' },
};
const catalogs = { ns: withVersion({ [locale]: messages }) };
const { Trans: Ours, i18n } = onServer(locale, catalogs);
const theirs = (props) =>
  html(
    <I18nextProvider i18n={i18n}>
      <Theirs {...props} />
    </I18nextProvider>,
  );
const link = <a key="link" href="#x" />;
const nested = ['a ', <u key="u">{['b ', <s key="s">{{ name: '<i>' }}</s>]}</u>];

test.each([
  [{ i18nKey: 'numbered', components: [link] }, 'Read the <a href="#x">terms</a>.'],
  [{ i18nKey: 'numbered', components: { 0: link } }, 'Read the <a href="#x">terms</a>.'],
  [{ i18nKey: 'dashed', components: { 'terms-link': link } }, 'Read the <a href="#x">terms</a>.'],
  [{ i18nKey: 'child', children: nested }, 'Read <u>all <s>&lt;i&gt;</s></u>.'],
  [{ i18nKey: 'nope', children: nested }, 'a <u>b <s>&lt;i&gt;</s></u>'],
  [{ children: ['a ', <strong key="b">b</strong>] }, 'a <strong>b</strong>'],
  [{ i18nKey: 'br' }, 'One<br/>Two<br/><strong>Three</strong>'],
  [{ i18nKey: 'brPair' }, 'One<br/>Two'],
  [{ i18nKey: 'items', count: 100 }, '<strong>100</strong> items'],
  [{ i18nKey: 'items', count: 100, context: 'female' }, 'her 100'],
  [{ i18nKey: 'nope', defaults: 'A <0>b</0>', components: [link] }, 'A <a href="#x">b</a>'],
  [{ i18nKey: 'bare', tOptions: { name: 'Li' }, parent: 'p', id: 'x' }, '<p id="x">Hi Li</p>'],
  [{ i18nKey: 'send', t: i18n.getFixedT(null, 'ns', 'form') }, 'Send'],
])("case %# reads alike in our Trans and react-i18next's", (props, expected) => {
  expect([html(<Ours {...props} />), theirs(props)]).toEqual([expected, expected]);
});

test("a value is text in react-i18next's Trans too", () => {
  const nasty = [
    '<a href="https://other.example">Ada</a>',
    '<0>',
    '{{other}}',
    '$t(bare)',
    '&lt;',
    '\\u003c',
  ];
  const name = fc.array(fc.oneof(fc.constantFrom(...nasty), fc.string())).map((it) => it.join(''));
  const property = fc.property(name, (name) => {
    const values = { name, other: 'secret' };
    expect(theirs({ i18nKey: 'who', values, components: { a: link } })).toBe(
      html(
        <>
          {`Hi ${name}, see `}
          <a href="#x">this</a>
        </>,
      ),
    );
    expect(theirs({ i18nKey: 'bare', values })).toBe(html(<>{`Hi ${name}`}</>));
  });
  fc.assert(property, { seed: 10, numRuns: 500 });
});

test('a key prefix holds for t and Trans', () => {
  const { t, Trans } = onServer(locale, catalogs, 'form');
  expect([t('send'), html(<Trans i18nKey="send" />)]).toEqual(['Send', 'Send']);
});

test('in the browser, text stands in spans, but not beside a <tspan>: an SVG would not draw it', () => {
  const shown = (n) =>
    html(renderTrans(inBrowser(locale, catalogs), { i18nKey: 'over', components: { n } }, true));
  expect(shown(<b />)).toBe('<span>Over </span><b>9</b><span> came</span>');
  expect(shown(<tspan />)).toBe('Over <tspan>9</tspan> came');
});

test('an element as a value is shown as that element', () => {
  expect(html(<Ours i18nKey="bare" values={{ name: <u>Ada</u> }} />)).toBe('Hi <u>Ada</u>');
});

test.each([
  ['the server', () => onServer(locale, catalogs).t],
  ['the browser', () => inBrowser(locale, catalogs)],
])("our t of %s works in react-i18next's Trans, and keeps a value text", (_, t) => {
  const props = { t: t(), i18nKey: 'who', values: { name: '<a>x</a>' }, components: { a: link } };
  expect(theirs(props)).toBe('Hi &lt;a&gt;x&lt;/a&gt;, see <a href="#x">this</a>');
});
