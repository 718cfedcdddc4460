import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { confirm } from '../confirm';
import { findProblems } from '../rules/find-problems';
import { withFolderLock } from '../store/folder-lock';
import { scratch } from '../test-support';
import { accept } from './accept';
import { prune } from './prune';

vi.mock('../confirm', { spy: true });

const HOOK = "import { useTranslation } from '../i18n/client';\n";
const unusedIn = (site) =>
  findProblems(site.project(), { rule: 'unused' }).findings.map(
    (it) => `${it.namespace}:${it.key}`,
  );

function siteWith(code, files = {}) {
  return scratch(
    {
      'en/a.json': { title: 'A', menu: { one: 'A', two: 'A' } },
      'en/b.json': { title: 'B' },
      '../client.ts': 'export function useTranslation() {}',
      '../server.ts': 'export function createTranslation() {}',
      '../../app/page.tsx': HOOK + code,
      ...files,
    },
    ['en', 'sv'],
  );
}
const MENU = ['a:menu.one', 'a:menu.two'];

test.each([
  [
    "const { t } = useTranslation('a'); t('title'); const meta = { title: 'title', ns: 'b' };",
    [...MENU, 'b:title'],
  ],
  ["const { t } = useTranslation('a'); t(`menu.${x}`);", ['a:title', 'b:title']],
  ["const { t } = useTranslation('a'); t('menu.' + x);", ['a:title', 'b:title']],
  [
    "const { t } = useTranslation('a', { keyPrefix: 'menu' }); t('one');",
    ['a:title', 'a:menu.two', 'b:title'],
  ],
  ["const { t } = useTranslation(['a', 'b']); t('b:title');", ['a:title', ...MENU]],
  ["const { t } = useTranslation('a'); t(row.label);", ['b:title']],
  ["const { t } = useTranslation(['a', 'b']); t(row.label);", []],
  ["const { t } = useTranslation('a'); <Table t={t} />;", ['b:title']],
  ["const { t } = useTranslation(ns); t('title');", MENU],
  [
    "import { createTranslation as c } from '../i18n/server'; const { t } = await c('b'); t('title');",
    ['a:title', ...MENU],
  ],
  ["const error = { key: 'b:title' }; // From the database: 'a:menu'", ['a:title']],
  ["i18next.t('title');", MENU],
  ['<Translations ns="a"><FromPackage /></Translations>;', ['b:title']],
  ["import texts from '../i18n/locales/en/a.json';", ['b:title']],
  ["t('title'); syntax error", MENU],
])('with `%s`, the unused keys are %j', (code, unused) => {
  expect(unusedIn(siteWith(code))).toEqual(unused);
});

test('a key that a linked workspace package uses is used', () => {
  const ui = scratch({
    'package.json': { name: 'ui', main: 'pager.tsx' },
    'pager.tsx':
      "import { useTranslation } from 'react-i18next'; export const Pager = () => useTranslation('b').t('title');",
  });
  const site = siteWith("import { Pager } from 'ui';");
  fs.mkdirSync(site.at('../../node_modules'));
  fs.symlinkSync(ui.at('.'), site.at('../../node_modules/ui'));
  expect(unusedIn(site)).toEqual(['a:title', ...MENU]);
});

test('prune takes forms, notes and marks from every language, and keeps what is nested or in doubt', async () => {
  const site = siteWith(
    "const { t } = useTranslation('a'); t('title'); t('list.1'); useTranslation('b').t(x);",
    {
      'en/a.json': {
        title: 'A',
        brand: 'A',
        list: ['A', 'B'],
        dead: '$t(ghost)',
        ghost: 'A',
        '@n': { description: 'x' },
        n_one: 'A',
        n_other: 'A',
        kept: 'A',
      },
      'sv/a.json': { title: '$t(brand)', n_one: 'a', n_few: 'a', n_other: 'a', dead: 'a' },
    },
  );
  accept(site.project(), [], {});
  accept(site.project(), ['a:kept'], { rule: 'unused' });
  const before = site.snapshot();
  await prune(site.project(), { dryRun: true });
  expect(site.snapshot()).toEqual(before);

  await prune(site.project(), { yes: true });
  expect(Object.keys(site.json('en/a.json'))).toEqual(['title', 'brand', 'list', 'kept']);
  expect(site.json('sv/a.json')).toEqual({ title: '$t(brand)' });
  expect(Object.keys(site.json('state.json').strings)).toEqual(['sv/a:title']);
  expect(site.printed()).toContain('kept    b:title: app/page.tsx:2  its key is made at run time.');
});

test('with no terminal and no --yes, it deletes nothing', async () => {
  const site = siteWith('');
  const before = site.snapshot();
  expect(await site.cli(['prune'])).toEqual({ code: 2, output: expect.stringContaining('--yes') });
  expect(site.snapshot()).toEqual(before);
});

test.each([
  ['en/a.json', { title: 'Edited' }],
  ['../../app/page.tsx', `${HOOK}useTranslation('a').t('title');`],
])('an edit of %s while it asks is not lost', async (file, content) => {
  const site = siteWith('');
  vi.mocked(confirm).mockImplementationOnce(async () => Boolean(site.write(file, content)));
  await expect(withFolderLock(site.at('.'), () => prune(site.project(), {}))).rejects.toThrow(
    'has changed since this command read it',
  );
  expect(site.json('en/a.json')).toHaveProperty('title');
});
