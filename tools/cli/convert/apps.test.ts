import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeTree } from '../../files/tree';
import { client, converted, including, PAGE } from './test-support';

// What went wrong in apps that `convert` had not seen.

const withPackages = (...names) => ({
  dependencies: Object.fromEntries(names.map((it) => [it, '*'])),
  prepare(root) {
    fs.mkdirSync(path.join(root, 'node_modules'));
    for (const name of names)
      fs.symlinkSync(path.resolve('node_modules', name), path.join(root, 'node_modules', name));
  },
});

describe('text', () => {
  test.each([
    [
      "const code = a ?? 'GBP'; return <p>{new Intl.NumberFormat(b, { currency: code }).format(1)}<b>{code}</b></p>;",
      "a ?? 'GBP'",
    ],
    ["return <BarChart data={a} series={[{ name: 'Green tea' }]} />;", "name: 'Green tea'"],
    ["return <BarChart data={a} categories={['Green tea']} />;", "['Green tea']"],
    ['return <DonutChart data={a} category="Green tea" />;', 'category="Green tea"'],
    [
      "const rows = [{ Sales: 4 }]; return <Grid rows={rows} columns={[{ title: 'Sales' }]} />;",
      "title: 'Sales'",
    ],
  ])('a string that may be data keeps its value: %s', (body, kept) => {
    expect(converted(client(body), { only: 'text' }).all[PAGE]).toContain(kept);
  });

  test.each(['it.charAt(0).toUpperCase() + it.slice(1)', 'it[0].toUpperCase() + it.substring(1)'])(
    'a word is not looked up piece by piece: %s',
    (code) => {
      const files = client(`return ['free'].map((it) => <b id={it}>{${code}}</b>);`);
      const { all, skipped } = converted(files);
      expect([all[PAGE], skipped]).toMatchObject([files[PAGE], [{ text: 'free' }]]);
    },
  );

  test('a word that code picks makes whole messages', () => {
    const { all, catalog } = converted(
      client(`const noun = a.length > 1 ? 'recipes' : 'recipe';
  const verb = a.isNew ? 'Add' : 'Edit';
  return <><p>{a.length === 0 ? 'Nothing is called ' : \`We found \${a.length} \${noun} called \`}<b>{a.q}</b></p><p title={verb + ' a recipe'} /></>;`),
    );
    expect(Object.values(catalog)).toEqual([
      'Nothing is called <b>{{q}}</b>',
      'We found {{count}} recipe called <b>{{q}}</b>',
      'We found {{count}} recipe called <b>{{q}}</b>',
      'We found {{count}} recipes called <b>{{q}}</b>',
      'Add a recipe',
      'Edit a recipe',
    ]);
    expect(all[PAGE]).toContain("verb === 'Add' ? t('addARecipe') : t('editARecipe')");
    expect(all[PAGE]).not.toContain('noun');
  });

  test('so does a prop whose type lists its words, and a field of that kind is listed', () => {
    const { all, catalog, reasons } = converted(
      {
        'tsconfig.json': '{ "compilerOptions": { "strict": true, "noLib": true } }',
        'app/page.tsx': `'use client';
const Save = ({ mode }: { mode: 'Add' | 'Edit' }) => <b>{\`\${mode} recipe\`}</b>;
const Row = ({ it }: { it: { state: 'raw' | 'cooked' } }) => <b>It is {it.state}</b>;
export default () => <Save mode="Add" />;
`,
      },
      withPackages('typescript'),
    );
    expect(Object.values(catalog)).toEqual(['Add recipe', 'Edit recipe', 'It is {{state}}']);
    expect(all['app/page.tsx']).toContain('<Save mode="Add" />');
    expect(reasons).toEqual(including('a word that code picks'));
  });

  test.each(["httpError('Please pick a seat.', 400)", "new Error('Please pick a seat.')"])(
    'an error whose message is shown is listed: %s',
    (made) => {
      const route = `export async function POST() {
  try { throw ${made}; } catch (error) { return Response.json({ message: error.message }); }
}`;
      expect(converted({ 'app/api/route.js': route }).skipped).toMatchObject([
        { text: 'Please pick a seat.' },
      ]);
    },
  );

  test('a client component that a route handler only names is converted', () => {
    const { all, reasons } = converted({
      'app/api/route.js': "import { kinds } from '../kinds';\nexport const GET = () => kinds.a;",
      'app/kinds.js': "import Page from './page';\nexport const kinds = { Page };",
      ...client('return <b>Save note</b>;'),
    });
    expect([all[PAGE], reasons]).toEqual([expect.stringContaining("t('saveNote')"), []]);
  });

  test('a function on the first line gets its import above it', () => {
    const code = 'function Badge() {\n  return <b>New</b>;\n}\nexport default () => <Badge />;\n';
    expect(converted({ [PAGE]: code }).all[PAGE]).toMatch(/^import .*\n\nasync function Badge/);
  });

  test.each([
    '<b>U</b>',
    '<b>EUR</b>',
    '<b>acme/next-starter</b>',
    '<a href="https://example.com/acme/next-starter">next-starter</a>',
  ])('%s is no text', (jsx) => {
    expect(converted(client(`return ${jsx};`)).catalog).toEqual({});
  });

  test.each([
    ['app/api/webhooks/pay/route.js', ''],
    ['app/api/pay/route.js', "request.headers.get('stripe-signature');"],
  ])('a reply to a machine stays: %s', (name, line) => {
    const code = `export async function POST(request) { ${line} return Response.json({ message: 'Got it.' }); }`;
    expect(converted({ [name]: code }).all[name]).toBe(code);
  });

  test('a response with no options is no failure', () => {
    const code = "export const GET = () => new Response('Hello, there!');";
    expect(converted({ 'app/api/route.js': code }).all['app/api/route.js']).toBe(code);
  });

  test('values get names that say what they are', () => {
    const body = `return <p>From {a.prices.reduce((x, y) => x + y, 0)} to {getTotal()} by {a.b ? a.owner : ''} on {new Date().getFullYear()}.</p>;`;
    expect(Object.values(converted(client(body)).catalog)).toEqual([
      'From {{prices}} to {{total}} by {{owner}} on {{year}}.',
    ]);
  });

  test("the app's Prettier formats the files that it had formatted", () => {
    const long = 'Hello {a.theFirstNameOfTheVisitorWhoIsHere}';
    const tidy = `"use client";\nexport default function Page({ a }) {\n  return <b>${long}</b>;\n}\n`;
    const { all } = converted(
      { [PAGE]: tidy, 'app/b/page.jsx': tidy.replace('return', 'return  ') },
      withPackages('prettier'),
    );
    expect(all[PAGE].split('\n').filter((line) => line.length > 80)).toEqual([]);
    expect(all['app/b/page.jsx']).toContain('return   <b>{t(');
  });

  test('a workspace package with text in it is named', () => {
    const { skipped } = converted(client('return <Close />;', "import { Close } from 'ui';\n"), {
      prepare(root) {
        const ui = fs.mkdtempSync(`${root}-ui-`);
        writeTree(ui, {
          'package.json': '{ "name": "ui", "main": "close.jsx" }',
          'close.jsx': 'export const Close = () => <b>Close this</b>;',
        });
        fs.mkdirSync(`${root}/node_modules`);
        fs.symlinkSync(ui, `${root}/node_modules/ui`);
      },
    });
    expect(skipped).toMatchObject([{ reason: expect.stringContaining('workspace package') }]);
  });
});

describe('direction', () => {
  const OLD_MERGE = { 'tailwind-merge': '^3.3.0' };

  test.each([
    ["<b className={cn('ml-2', 'mx-auto')} />", OLD_MERGE, 'tailwind-merge 3.7'],
    ['<><b className={cn(\'pl-8\', a)} /><Box className="px-2" /></>', OLD_MERGE, 'tailwind-merge'],
    ['<b className="rounded-t-lg rounded-tl-none" />', {}, 'another class'],
    ['<b className="text-left text-center" />', {}, 'another class'],
    ['<b className="float-left" />', { tailwindcss: '3.3.2' }, 'no logical form'],
    ['<motion.b initial={{ x: "100%" }} />', {}, 'moves sideways'],
    ['<b style={{ transform: `translateX(${a}px)` }} />', {}, 'moves sideways'],
    ['<b>→</b>', {}, 'an arrow'],
    ['<b>+1 (555) 010-9999</b>', {}, 'phone number'],
    ["<b onClick={() => (document.documentElement.dir = 'ltr')} />", {}, 'sets `dir`'],
    ["<b onClick={() => document.body.setAttribute('dir', a)} />", {}, 'sets `dir`'],
    ['<b />', { '@mantine/core': '8' }, 'DirectionProvider'],
    ['<b />', { '@mui/material': '7' }, 'direction'],
  ])('%s stays, and is listed', (jsx, dependencies, reason) => {
    const files = client(`return ${jsx};`);
    const { all, reasons } = converted(files, { dependencies });
    expect([all[PAGE], reasons]).toEqual([files[PAGE], including(reason)]);
  });

  test.each([
    ['<b className="ml-2 mx-auto" />', '<b className="ms-2 mx-auto" />'],
    ["<b className={cn('ml-2', a)} />", "<b className={cn('ms-2', a)} />"],
    ['<b className="left-1/2 -ml-4" />', '<b className="left-1/2 -ml-4" />'],
    ['<pre className="pl-4" />', '<pre dir="ltr" className="pl-4" />'],
    [
      '<Transition enterFrom="translate-x-full" />',
      '<Transition enterFrom="translate-x-full rtl:-translate-x-full" />',
    ],
    [
      "<b className={cn('translate-x-4', a && 'translate-x-0')} />",
      "<b className={cn('translate-x-4 rtl:-translate-x-4', a && 'translate-x-0 rtl:translate-x-0')} />",
    ],
  ])('%s', (before, after) => {
    const { all } = converted(client(`return ${before};`), { dependencies: OLD_MERGE });
    expect(all[PAGE]).toContain(after);
  });
});

test.each([
  ['<Form action="/find" />', true],
  ['<form action="/find" />', true],
  ['<Anchor href="/orders" />', true],
  ['<Button component="a" href={`/orders/${a}`} />', true],
  ['<a href={a.url} />', true],
  ['<Anchor href={a.url} />', true],
  ['<Crumb href={a.url} />', true],
  ['<Button component="a" href={a.url} />', true],
  ['<Menu.Item href={a ? a.url : a.home} />', true],
  ['<Anchor href={a.url} target="_blank" />', false],
  ['<Button component={Link} href={a.url} />', false],
  ['<Form action={a.save} />', false],
  ['<textPath href={a.id} />', false],
  ["<b onClick={() => window.open('/orders')} />", true],
  ['<Button component={Link} href="/orders" />', false],
  ['<Link href="/orders" />', false],
  ['<a href={`mailto:${a}`} />', false],
  ['<a href={localized(a)} />', false],
  ['<form action={a} />', false],
])('a link that may drop the language is listed: %s', (jsx, isListed) => {
  const above = "import Link from 'next/link';\nimport { Crumb } from './crumb';\n";
  const body = `const localized = useLocalizedPath(); return ${jsx};`;
  const { reasons } = converted(
    {
      ...client(body, above),
      'app/crumb.jsx': 'export const Crumb = (props) => <a {...props} />;',
    },
    { only: 'links' },
  );
  expect(reasons).toEqual(isListed ? including('the language') : []);
});

test.each([
  ['return <b>{a.toLocaleDateString(site.locale)}</b>;', "import site from '../site';\n", true],
  ['return <b>{formatDate(a, LOCALE)}</b>;', "import { formatDate } from 'pliny/date';\n", true],
  ['return <b>{format(a, { locale: enUS })}</b>;', "import { format } from 'date-fns';\n", true],
  ["document.documentElement.lang = 'en';", '', true],
  ['const locale = useLocale(); return <b>{a.toLocaleString(locale)}</b>;', '', false],
])("a locale that is not the visitor's is listed: %s", (body, above, isListed) => {
  expect(converted(client(body, above), { only: 'formats' }).reasons.length).toBe(+isListed);
});
