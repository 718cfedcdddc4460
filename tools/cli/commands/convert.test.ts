import path from 'node:path';
import { expect, test } from 'vitest';
import { readFiles, writeTree } from '../../files/tree';
import { mirrorClasses } from '../convert/logical-classes';
import { ARABIC, client, converted, including, PAGE } from '../convert/test-support';
import { scratch } from '../test-support';
import { convert } from './convert';

test("Next's links become ours, where ours can run", () => {
  const imports =
    "import To from 'next/link';\nimport { useParams, useRouter, redirect } from 'next/navigation';\n";
  const { all, reasons } = converted({
    ...client('return <a href="/about" />;', imports),
    'app/old/page.jsx':
      "import { redirect } from 'next/navigation';\nexport default () => redirect('/');",
    'app/global-error.jsx': "'use client';\nimport Link from 'next/link';",
  });
  expect(all[PAGE]).toContain(
    "import { Link as To, useRouter } from '../i18n/navigation';\nimport { useParams, redirect } from 'next/navigation';\n",
  );
  expect(all['app/old/page.jsx']).toContain("import { redirect } from '../../i18n/server';");
  expect(reasons).toEqual(
    including('outside the root layout', 'not only on the server', 'a plain link'),
  );
});

test.each([
  [
    'return <b>{a.toLocaleString()}</b>;',
    'const locale = useLocale();\n  return <b>{a.toLocaleString(locale)}',
  ],
  ["return <b title={a.toLocaleDateString('en-US', o)}>Due</b>;", 'const { t, locale } = '],
  ["const f = new Intl.NumberFormat('en'); return <b>{f.format(a)}</b>;", 'NumberFormat(locale)'],
  ['const b = useMemo(() => <b>{a.toLocaleString([])}</b>, [a]);', '(locale)}</b>, [a, locale])'],
])('a format that is shown follows the visitor: %s', (body, code) => {
  expect(converted(client(body)).all[PAGE]).toContain(code);
});

test("a helper's format gets the locale from each caller", () => {
  const { all } = converted({
    [PAGE]:
      "import { price } from '../lib/price';\nexport default function Page() {\n  return <b>{price(1)}</b>;\n}",
    'lib/price.ts': "export const price = (n: number) => new Intl.NumberFormat('en-US').format(n);",
  });
  expect(all['lib/price.ts']).toContain(
    '(locale: string, n: number) => new Intl.NumberFormat(locale)',
  );
  expect(all[PAGE]).toMatch(/const locale = await getLocale\(\).*price\(locale, 1\)/s);
});

test.each([
  [
    "const day = a.toLocaleDateString('en-US'); save(day); return <b>{day}</b>;",
    '',
    'parsed, stored or sent',
  ],
  ['return <input value={a.toLocaleString()} />;', '', 'parsed, stored or sent'],
  ["return <b>{a.toLocaleDateString('sv')}</b>;", '', 'another locale than en'],
  ['return <b>{f.format(a)}</b>;', 'const f = new Intl.NumberFormat();\n', 'outside a component'],
  ["return <b>{format(a, 'PP')}</b>;", "import { format } from 'date-fns';\n", 'a date library'],
  ['return <Calendar />;', "import Calendar from '@fullcalendar/react';\n", 'words of its own'],
  ['return <DayPicker />;', "import { DayPicker } from 'react-day-picker';\n", 'words of its own'],
])('%s is listed', (body, above, reason) => {
  const { all, reasons } = converted(client(body, above), { only: 'formats' });
  expect([all[PAGE], reasons]).toEqual([client(body, above)[PAGE], including(reason)]);
});

test.each([
  ['<I18nProvider />', including('Give <I18nProvider locale> the language')],
  ['<I18nProvider locale={useLocale()} />', []],
])('a library with words of its own is listed until it is told the language: %s', (jsx, listed) => {
  const dependencies = { 'react-aria-components': '^1.0.0' };
  expect(converted(client(`return ${jsx};`), { dependencies }).reasons).toEqual(listed);
});

test('a number in metadata follows the visitor', () => {
  const metadata = "export const metadata = { title: 'Shop', description: sum.toLocaleString() };";
  const { all } = converted({ [PAGE]: `${metadata}\nexport default () => null;\n` });
  expect(all[PAGE]).toContain('sum.toLocaleString(locale)');
});

test('a calendar that has been given a locale is not listed, nor is its style sheet', () => {
  const above = "import { DayPicker } from 'react-day-picker';\nimport 'flatpickr/a.css';\n";
  expect(converted(client('return <DayPicker locale={a} />;', above)).reasons).toEqual([]);
});

test.each([
  [
    'ml-2 md:hover:-mr-1 pl-[2px]! left-0 text-right',
    'ms-2 md:hover:-me-1 ps-[2px]! start-0 text-end',
  ],
  [
    'border-l border-r-2 rounded-tl-lg border-red-500 rounded-lg',
    'border-s border-e-2 rounded-ss-lg border-red-500 rounded-lg',
  ],
  ['[&_svg:not(.a)]:mr-2 right-hand', '[&_svg:not(.a)]:me-2 right-hand'],
  ['left-1/2 -translate-x-1/2 pl-1', 'left-1/2 -translate-x-1/2 ps-1'],
  [
    '-translate-x-full lg:translate-x-0',
    '-translate-x-full rtl:translate-x-full lg:translate-x-0 rtl:lg:translate-x-0',
  ],
  ['ml-2 rtl:ml-0 data-[side=left]:pl-1', 'ml-2 rtl:ml-0 data-[side=left]:pl-1'],
])('%s', (classes, expected) => {
  expect(mirrorClasses(classes, { all: classes, tailwind: 4 }).text).toBe(expected);
});

test('classes mirror wherever they are written, but not by a side prop, in code or without such a language', () => {
  const files = client(`const gap = a ? 'lg:ml-4' : '';
  return <p className={\`pl-1 \${gap}\`}><i className={cn(a === 'left' && 'left-0')} /><code className="pl-4" /></p>;`);
  const { all, reasons } = converted(files);
  expect(all[PAGE]).toBe(files[PAGE].replace('ml-4', 'ms-4').replace('pl-1', 'ps-1'));
  expect(reasons).toEqual(including('`side` prop'));
  expect(converted(files, { locales: { en: ARABIC.en } }).all[PAGE]).toBe(files[PAGE]);
});

const SIDEBAR = `const Sidebar = ({ side = 'left' }) => (
  <nav className={side === 'left' ? 'fixed left-0' : 'fixed right-0'} />
);\n`;

test.each([
  ['<Sidebar {...a} />', "<Sidebar side={dir === 'rtl' ? 'right' : 'left'} {...a} />"],
  ['<Sidebar side="right" />', "<Sidebar side={dir === 'rtl' ? 'left' : 'right'} />"],
  ['<Sidebar side="top" />', '<Sidebar side="top" />'],
  [
    "<Sidebar side={a === 'rtl' ? 'right' : 'left'} />",
    "<Sidebar side={a === 'rtl' ? 'right' : 'left'} />",
  ],
])('%s stands on the side where reading starts, or ends', (before, after) => {
  const { all, reasons } = converted(client(`return ${before};`, SIDEBAR));
  expect(all[PAGE]).toContain(`return ${after};`);
  expect(all[PAGE].includes("const { dir } = useTranslation('common')")).toBe(before !== after);
  expect([all[PAGE].includes(SIDEBAR), reasons]).toEqual([true, []]);
});

test('a sidebar is listed where it cannot know the direction', () => {
  const { reasons } = converted(client('return bar;', `${SIDEBAR}const bar = <Sidebar />;\n`));
  expect(reasons).toEqual(including('`side` prop'));
});

test('a sidebar whose side is computed is listed, unless it only hands its own side on', () => {
  const wrapper = "const Menu = ({ side = 'left' }) => <Sidebar side={side} />;\n";
  const { reasons } = converted(client('return <Sidebar side={a} />;', SIDEBAR + wrapper));
  expect(reasons).toEqual(including('`side` prop'));
});

test('Radix and Base UI get their direction', () => {
  const layout =
    'export default ({ children }) => (\n  <LocaleProvider>\n    {children}\n  </LocaleProvider>\n);';
  const { all } = converted(
    { 'app/layout.jsx': layout },
    { dependencies: { 'radix-ui': '1', '@base-ui/react': '1' } },
  );
  expect(all['app/layout.jsx']).toContain(
    '<LibraryDirection>\n      {children}\n    </LibraryDirection>',
  );
  expect(all['components/library-direction.jsx']).toContain(
    '<DirectionProvider direction={dir}><Direction.Provider dir={dir}>',
  );
});

test('a kind that does not exist is refused', () => {
  expect(() => converted({}, { only: 'text,colours' })).toThrow('and not "colours"');
});

test('a count that was written with separators keeps them, in the digits of each language', () => {
  const { all } = converted(
    client("return <p>{a.toLocaleString()} {a === 1 ? 'file' : 'files'} left</p>;"),
  );
  expect(all['i18n/locales/en/home.json']).toContain('"{{count, number}} files left"');
  expect(all[PAGE]).not.toMatch(/locale/i);
});

test("a workspace package that is named imports the site's hook", () => {
  const [folder, outside] = [scratch({ 'en/common.json': {} }, ['en']), scratch({})];
  const [root, ui] = [path.resolve(folder.at('../..')), path.resolve(outside.at('../../ui'))];
  writeTree(root, {
    'package.json': '{}',
    ...client('return <Pager />;', `import { Pager } from '${ui}/pager';\n`),
  });
  writeTree(ui, {
    'pager.jsx': "'use client';\nexport function Pager() {\n  return <p>Next page</p>;\n}\n",
  });
  convert(folder.project(), [ui], {});
  expect(readFiles(ui)['pager.jsx']).toMatch(/from '\.\.\/.*\/i18n\/client'[^]*t\('nextPage'\)/);
});
