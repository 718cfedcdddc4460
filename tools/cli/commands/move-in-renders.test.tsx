import fc from 'fast-check';
import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { createElement, Fragment } from 'react';
import { renderToStaticMarkup as html } from 'react-dom/server';
import { Trans as StockTrans } from 'react-i18next';
import { expect, test } from 'vitest';
import { compileI18next } from '../../../i18n/runtime/messages/compile/i18next';
import { compileIcu } from '../../../i18n/runtime/messages/compile/icu';
import { createTranslator } from '../../../i18n/runtime/messages/translate/create-t';
import { textsIn } from '../../messages/catalogs';
import { scratch } from '../test-support';
import { moveIn } from './move-in';

// Whatever the app's own library rendered, move-in takes, and we render the same.

const values = { name: 'Ada', n: 2, kind: 'a' };
const components = { b: <b />, a: <a href="#x" />, 0: <i />, 1: <u /> };

/** Seeded messages from these leaves, in tags and in whatever `around` adds. */
function sample(leaves, around = []) {
  const { message } = fc.letrec((tie) => ({
    message: fc.array(tie('part'), { minLength: 1, maxLength: 3 }).map((it) => it.join('')),
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('Word', ' and more', '. ', '<br></br>', ...leaves),
      fc
        .tuple(fc.constantFrom(...Object.keys(components)), tie('message'))
        .map(([tag, it]) => `<${tag}>${it}</${tag}>`),
      ...around.map((wrap) => fc.tuple(tie('message'), tie('message')).map(wrap)),
    ),
  }));
  const [en, sv] = [20, 21].map((seed) =>
    Object.fromEntries(fc.sample(message, { seed, numRuns: 400 }).map((it, at) => [`k${at}`, it])),
  );
  return { en, sv };
}

/** Our `Trans` over what move-in has written. The Swedish has nothing to do with its source. */
function movedIn({ en, sv }, from, prepare) {
  const site = scratch(
    { 'en/common.json': {}, '../../old/en/app.json': en, '../../old/sv/app.json': sv },
    ['en'],
  );
  expect(moveIn(site.project(), site.at('../../old'), { from })).toBe(0);
  const layer = [...textsIn(site.json('sv/app.json'))].map(([key, text]) => [
    key,
    prepare(text, 'sv'),
  ]);
  const { Trans } = createTranslator(
    'sv',
    ['app'],
    [{ version: '', layers: { sv: Object.fromEntries(layer) } }],
  );
  return (key) => html(<Trans i18nKey={key} values={values} components={components} />);
}

test('ICU messages read as with intl-messageformat', () => {
  const catalogs = sample(
    ['{name}', '{n, number}', "it''s"],
    [
      ([a, b]) => `{n, plural, one {${a}} other {# ${b}}}`,
      ([a, b]) => `{kind, select, a {${a}} other {${b}}}`,
    ],
  );
  const ours = movedIn(catalogs, 'next-intl', compileIcu);
  // Its parser takes no numbered tag, so those go by a name.
  const tags = Object.entries(components).map(([name, { type, props }]) => [
    name.replace(/^\d/, 'tag$&'),
    (parts) => createElement(type, props, ...parts),
  ]);
  for (const [key, text] of Object.entries(catalogs.sv)) {
    const format = new IntlMessageFormat(text.replace(/(<\/?)(\d)/g, '$1tag$2'), 'sv');
    const parts = format.format({ ...values, ...Object.fromEntries(tags), br: () => <br /> });
    expect(ours(key), text).toBe(html(createElement(Fragment, null, ...[parts].flat())));
  }
});

test("i18next's messages read as with stock react-i18next", () => {
  const catalogs = sample(['{{name}}', '<br/>', '<strong>x</strong>']);
  const ours = movedIn(catalogs, 'i18next', compileI18next);
  const i18n = createInstance({
    lng: 'sv',
    initAsync: false,
    defaultNS: 'app',
    resources: { sv: { app: catalogs.sv } },
  });
  i18n.init();
  for (const [key, text] of Object.entries(catalogs.sv))
    expect(ours(key), text).toBe(
      html(<StockTrans i18n={i18n} i18nKey={key} values={values} components={components} />),
    );
});
