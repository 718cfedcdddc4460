import { expect, test } from 'vitest';
import { readConfig } from '../config/read';
import { readAppFolder } from '../source/app-folder';
import { testSite } from '../plugin/test-site';
import { parseSource } from '../source/parse';
import { analyse } from './analyse';
import { Catalogs } from './catalogs';
import { planEdits } from './plan-edits';
import { toLists } from './swap-hook';

const SHOP = {
  a: 'A',
  b: 'B',
  nests: '$t(b)',
  price: '{{p, currency}}',
  uses: '$t(price)',
  g: { x: 'X', y: 'Y' },
};
const OURS = "import { useTranslation } from '../i18n/client';";

function analysed(files, config) {
  const { root } = testSite(
    {
      'i18n/client.ts': '',
      'i18n/locales/en/shop.json': JSON.stringify(SHOP),
      'i18n/locales/en/more.json': '{ "m": "M" }',
      'app/page.tsx': "import { A } from './a';\nexport default function Page() { return <A />; }",
      ...files,
    },
    config,
  );
  const catalogs = new Catalogs(`${root}/i18n/locales`, readConfig(`${root}/i18n/config.json`));
  const analysis = analyse(root, readAppFolder(root), catalogs);
  const plan = Object.entries(planEdits(analysis, { runtime: `${root}/i18n/runtime` })).map(
    ([file, it]) => [file.split('/app/')[1], it],
  );
  const sent = analysis.routes.map(({ file, wanted, whyI18next }) => [
    file.split('/app/')[1],
    whyI18next ? { i18next: toLists(wanted) } : toLists(wanted),
  ]);
  return { sent: Object.fromEntries(sent), plan: Object.fromEntries(plan) };
}

const client = (body, above = OURS) =>
  `'use client';\n${above}\nexport function A({ k }) {\n${body}\n}`;
const withT = (body, above = '') =>
  client(`const { t, Trans, i18n } = useTranslation('shop');\n${body}`, OURS + above);

test.each([
  [withT("t('a', { name: k });"), { shop: ['a'] }],
  [withT("t(k ? 'a' : 'nests'); useMemo(() => 1, [t]);"), { shop: ['a', 'b', 'nests'] }],
  [withT('t(KEY);', "const KEY = 'b';"), { shop: ['b'] }],
  [withT('t(`g.${k}`); t("g." + k);'), { shop: ['g.*'] }],
  [withT('return <Trans i18nKey="a" components={{ b: <b /> }} />;'), { shop: ['a'] }],
  [withT('labels(t);', "const labels = (t) => [t('b')];"), { shop: ['b'] }],
  [withT("k.map((t) => t('b')); t('a');"), { shop: ['a'] }],
  [client("useTranslation('shop', { keyPrefix: 'g' }).t(k);"), { shop: ['g.*'] }],
  [client("useTranslation(['shop', 'more']).t('more:m');"), { shop: [], more: ['m'] }],
  [withT("t('uses');"), { shop: ['price', 'uses'] }],
  [withT("t('a', { context: k, ordinal: true, defaultValue: 'x' });"), { shop: ['a'] }],
  [withT("t(['a', 'b'], k);"), { shop: ['a', 'b'] }],
  [withT('t(k);'), { shop: ['*'] }],
  [withT('return <B t={t} />;'), { shop: ['*'] }],
  [withT('useColumns({ t }); map({ lat: 1, lng: 2 });'), { shop: ['*'] }],
  [
    withT('return <B t={t} />;', "const B = (it) => it.t('g', { returnObjects: true });"),
    { shop: ['*'] },
  ],
  [
    withT('return <B t={t} />;', "const B = ({ t }) => t('a', { lng: 'sv' });"),
    { i18next: { shop: ['*'] } },
  ],
  [withT('return <Lib.B t={t} />;', "import * as Lib from 'lib';"), { shop: ['*'] }],
  [withT("t('g', { returnObjects: true });"), { shop: ['g'] }],
  [withT("t('a', { skipInterpolation: true });"), { i18next: { shop: ['a'] } }],
  [withT("t('a'); i18n.language;"), { i18next: { shop: ['a'] } }],
  [withT('i18n.exists(k);'), { i18next: { shop: ['*'] } }],
  [client("const all = useTranslation('more'); all.t('m');"), { more: ['m'] }],
  [client("return <B all={useTranslation('more')} />;"), { more: ['*'] }],
  [
    client("return <B all={useTranslation('more')} />;", `${OURS} const B = (it) => it.all.i18n;`),
    { i18next: { more: ['*'] } },
  ],
  [client("useTranslation(k ?? 'more').t(k);"), { more: ['*'] }],
  [
    client(
      "const [t] = useTranslation('shop'); t('more:m'); t('a');",
      "import { useTranslation } from 'react-i18next';",
    ),
    { i18next: { shop: ['a'], more: ['m'] } },
  ],
  [
    client('return <Trans ns="shop" i18nKey="b" />;', "import { Trans } from 'react-i18next';"),
    { i18next: { shop: ['b'] } },
  ],
])('%s', (code, expected) => {
  const { sent, plan } = analysed({ 'app/a.tsx': code });
  expect(sent['page.tsx']).toEqual(expected);
  expect(/withI18next/.test(plan['a.tsx']?.code ?? 'withI18next')).toBe('i18next' in expected);
});

const extrasIn = ({ code }) => code.match(/caller\$ = \{(.*)\}/)[1].match(/\w+(?=\$)/g) ?? [];

test.each([
  ["const { t } = useTranslation('shop'); t('a', 'Hi {{name}}');", []],
  ["const { t } = useTranslation('shop'); t('a', { defaultValue: k });", []],
  ["const { format } = useTranslation('shop');", ['createFormat']],
  ["const all = useTranslation('shop'); return <all.Trans i18nKey='a' />;", ['useTrans']],
  ["useTranslation('shop').t('a', '{{n, number}}');", ['createFormat', 'compile', 'piecesInCode']],
  [
    "const { Trans } = useTranslation('shop'); return <Trans i18nKey='a'>A</Trans>;",
    ['createFormat', 'useTrans', 'compile', 'piecesInCode'],
  ],
])('%s gets the extras %j', (body, expected) => {
  expect(extrasIn(analysed({ 'app/a.tsx': client(body) }).plan['a.tsx'])).toEqual(expected);
});

test.each(['{{n, percent}}', '{{user.name}}', '$t(b, {"count": 2})'])(
  "a translator's %s changes no code",
  (a) => {
    const files = {
      'app/a.tsx': withT("t('a');"),
      'i18n/locales/sv/shop.json': JSON.stringify({ a }),
    };
    expect(extrasIn(analysed(files).plan['a.tsx'])).toEqual([]);
  },
);

test("one module's skipInterpolation brings i18next to no other page", () => {
  const { sent } = analysed({
    'app/a.tsx': withT("t('a', { ...k });"),
    'app/other/page.tsx': `'use client';\n${OURS.replace('../', '../../')}\nconst raw = { skipInterpolation: true };
      export default () => useTranslation('shop').t('b', raw);`,
  });
  expect(sent).toEqual({
    'page.tsx': { shop: ['a'] },
    'other/page.tsx': { i18next: { shop: ['b'] } },
  });
});

test('a namespace that is serverOnly is not sent', () => {
  const files = { 'app/a.tsx': withT("t('a');") };
  expect(analysed(files, { serverOnly: ['shop'] }).sent['page.tsx']).toEqual({});
});

test('a hook that only wraps ours is followed, and goes from the module that calls it', () => {
  const { sent, plan } = analysed({
    'app/glue.ts': `${OURS}\nexport const useShopT = () => useTranslation('shop').t;`,
    'app/a.tsx': client("const t = useShopT(); t('b');", "import { useShopT } from './glue';"),
  });
  expect([sent['page.tsx'], Object.keys(plan)]).toEqual([{ shop: ['b'] }, ['page.tsx', 'a.tsx']]);
  expect(plan['a.tsx'].code).not.toContain('./glue');
});

test('an alias, a barrel and a package of the workspace are followed to what is used', () => {
  const part = (key) =>
    client(
      `useTranslation('shop').t('${key}');`,
      "import { useTranslation } from '~/i18n/client';",
    );
  const { sent } = analysed({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
    'app/a.ts': "export { A } from '~/packages/ui';",
    'packages/ui/package.json': '{ "main": "all.ts" }',
    'packages/ui/all.ts': "export * from './one'; export { A as Other } from './two';",
    'packages/ui/one.tsx': part('a'),
    'packages/ui/two.tsx': part('b'),
  });
  expect(sent['page.tsx']).toEqual({ shop: ['a'] });
});

test('a module that comes along in a barrel gets the small hook too, and sends nothing', () => {
  const { sent, plan } = analysed({
    'app/a.ts': "export * from './one'; export { A as Other } from './two';",
    'app/one.tsx': withT("t('a');"),
    'app/two.tsx': withT("t('b');"),
  });
  expect(sent['page.tsx']).toEqual({ shop: ['a'] });
  expect(plan['two.tsx'].code).not.toMatch(/i18n\/client|withI18next/);
});

test('the layout brings the messages of the files that cannot bring their own', () => {
  const uses = (key) =>
    `'use client';\n${OURS}\nexport default () => useTranslation('shop').t('${key}');`;
  const { sent } = analysed({
    'app/layout.tsx': 'export default function Layout() {}',
    'app/error.tsx': uses('a'),
    'app/loading.tsx': uses('b'),
    'app/a.tsx': withT("t('g.x');"),
    'app/page.tsx': "'use cache';\nimport { A } from './a';\nexport default A;",
  });
  expect(sent).toEqual({ 'layout.tsx': { shop: ['a', 'b', 'g.x'] } });
});

test.each([
  'export default function Page() {}',
  'export default async function () {}\n[1].length',
  'export default (() => <A />)',
  'export default class Page {}',
  'function Page() {}\nexport { Page as default, Page };',
  "export { A as default } from './a';",
])('%j gets a wrapper, and its lines keep their numbers', (page) => {
  const { plan } = analysed({
    'app/a.tsx': withT("t('a');"),
    'app/page.tsx': `import { A } from './a';\n${page}\n// last`,
  });
  const { code } = plan['page.tsx'];
  expect(
    parseSource('page.tsx', code).program.body.filter(
      ({ type }) => type === 'ExportDefaultDeclaration',
    ),
  ).toHaveLength(1);
  expect(code.split('\n')[page.split('\n').length + 1]).toBe('// last');
});
