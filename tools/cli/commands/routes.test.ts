import path from 'node:path';
import { expect, test } from 'vitest';
import { writeTree } from '../../files/tree';
import { scratch } from '../test-support';
import { routes } from './routes';

const pageCalling = (call) => `'use client';
import { useTranslation } from '../../i18n/client';
export default function Page({ name }) {
  const { t } = useTranslation('shop');
  return ${call};
}`;

test('it prints what each page sends, and why a namespace goes whole', () => {
  const folder = scratch({ 'en/shop.json': { buy: 'Buy', sell: 'Sell' } }, ['en']);
  writeTree(path.resolve(folder.at('../..')), {
    'package.json': '{}',
    'i18n/client.ts': '',
    'app/one/page.jsx': pageCalling("t('buy')"),
    'app/two/page.jsx': pageCalling('t(name)'),
  });
  expect(routes(folder.project(), {})).toBe(0);
  expect(folder.printed().split('\n')).toEqual([
    'app/one/page.jsx  13 bytes',
    '  shop: 13 bytes, buy',
    '  code: hook 3.7 kB',
    '  with its layouts, gzipped: 0.1 kB of messages, 3.7 kB of code',
    'app/two/page.jsx  27 bytes',
    expect.stringMatching(
      /^ {2}shop: 27 bytes, whole: .*two.page.jsx:5 +its key is made at run time/,
    ),
    '  code: hook 3.7 kB',
    '  with its layouts, gzipped: 0.1 kB of messages, 3.7 kB of code',
  ]);
});

test('it counts the code of a module that comes along in a barrel', () => {
  const folder = scratch({ 'en/shop.json': { buy: 'Buy', sell: 'Sell' } }, ['en']);
  writeTree(path.resolve(folder.at('../..')), {
    'package.json': '{}',
    'i18n/client.ts': '',
    'app/page.jsx': "import { Buy } from './parts';\nexport default () => <Buy />;",
    'app/parts/index.js':
      "export { default as Buy } from './buy';\nexport { default as Sell } from './sell';",
    'app/parts/buy.jsx': pageCalling("t('buy')"),
    'app/parts/sell.jsx': pageCalling("t('sell', { lng: 'de' })"),
  });
  expect(routes(folder.project(), {})).toBe(0);
  expect(folder.printed().split('\n').slice(1, 4)).toEqual([
    '  shop: 13 bytes, buy',
    '  code: hook 3.7 kB, i18next 16 kB',
    expect.stringMatching(/loads i18next: app.parts.sell.jsx:5 .*comes along in a barrel/),
  ]);
});
