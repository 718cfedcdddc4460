import { expect, test } from 'vitest';
import { readFiles, writeTree } from '../../files/tree';
import { client, extracted, page, PAGE } from '../extract/test-support';

// tools/create/add.spec.ts builds whole apps, and compares their pages before and after.

test.each([
  [
    '\n  One  two\n\n  three &amp; four&nbsp;\n',
    { oneTwoThreeFour: 'One  two three & four\xa0' },
    "\n  {t('oneTwoThreeFour')}\n",
  ],
  ['Hi {a.name}!', { hi: 'Hi {{name}}!' }, "{t('hi', { name: a.name })}"],
  [
    'See <a href="/x">our {a}</a>.',
    { seeOur: 'See <link>our {{a}}</link>.' },
    'components={{ link: <a href="/x" /> }}',
  ],
  ['<Icon /> Save', { save: 'Save' }, "<Icon /> {t('save')}"],
  ['Run <code>ls -l</code> now', { runNow: 'Run <code/> now' }, 'code: <code>ls -l</code>'],
  [
    'Up to {a.children} here',
    { upToHere: 'Up to <children/> here' },
    'children: <>{a.children}</>',
  ],
  [
    "{n} {n === 1 ? 'item' : 'items'}",
    { items_one: '{{count}} item', items_other: '{{count}} items' },
    '{ count: n }',
  ],
  [
    "{n} day{n > 1 ? 's' : ''}",
    { days_zero: '{{count}} day', days_one: '{{count}} day', days_other: '{{count}} days' },
    '{ count: n }',
  ],
  [
    "{n === 1 ? 'Back' : 'Next'}",
    { back: 'Back', next: 'Next' },
    "n === 1 ? t('back') : t('next')",
  ],
  [
    "Use {'{{a}} or $t(b)'}",
    { useAOrTB: 'Use {{signs}} or {{signs2}}b)' },
    "{ signs: '{{a}}', signs2: '$t(' }",
  ],
  ['In {a.context}', { inContextValue: 'In {{contextValue}}' }, 'contextValue: a.context'],
  [
    '<img alt="A &quot;cat&quot;" src="/Cat" id="Cat one" />',
    { aCat: 'A "cat"' },
    'alt={t(\'aCat\')} src="/Cat" id="Cat one"',
  ],
  ['<option>Red</option>', { red: 'Red' }, '<option value="Red">'],
  [
    '<b>Price:</b><b>Price?</b><i>Price:</i>',
    { price: 'Price:', price2: 'Price?' },
    "<i>{t('price')}</i>",
  ],
  [
    '<p>欢迎回来</p><p>Добро пожаловать</p><p>أهلاً بك</p>',
    { 欢迎回来: '欢迎回来', доброПожаловать: 'Добро пожаловать', 'أهلاً-بك': 'أهلاً بك' },
    "t('欢迎回来')",
  ],
  ['<Name id={a} /> left a note', { leftANote: '<name/> left a note' }, 'name: <Name id={a} />'],
  ['Sent by <Name />', { sentBy: 'Sent by <name/>' }, 'name: <Name />'],
  ['Sign in <Arrow />', { signIn: 'Sign in' }, "{t('signIn')} <Arrow />"],
  ['<Menu item={{ label: "e-mail sign-in" }} />', { eMailSignIn: 'e-mail sign-in' }, 'label: t('],
  [
    '{a.getPage()} of {a.getPageCount()}',
    { pageOfPageCount: '{{page}} of {{pageCount}}' },
    'pageCount: a.getPageCount()',
  ],
  [
    'Got {a.picked.rows.length}/{a.all.rows.length}',
    { got: 'Got {{rows}}/{{allRows}}' },
    'allRows: a.all',
  ],
  [
    '{a.length} row(s)',
    { rows_one: '{{count}} row(s)', rows_other: '{{count}} row(s)' },
    '{ count: a.length }',
  ],
  ['Constructor', { constructor2: 'Constructor' }, "t('constructor2')"],
])('%j', (jsx, messages, code) => {
  const result = extracted(page(jsx));
  expect(result.messages).toEqual(messages);
  expect(result.all[PAGE]).toContain(code);
});

test.each([
  ['<p className="Big text" id="Top part" data-x="Some words" />', ''],
  ['<a href="https://example.com/A page">{a}</a>', ''],
  ['{a === "Not paid" && n}', ''],
  ['<Button variant="ghost" text="sm" />', ''],
  ['<Toaster options={{ classNames: { title: "muted", description: "a b" } }} />', ''],
  ['<SignIn appearance={{ headerTitle: "text-xl font-bold", label: "md:p-2 flex" }} />', ''],
  ['<Chart palette={{ text: "rgb(0 0 0)", label: "var(--ink)" }} />', ''],
  ['<style>{`p { color: red }`}</style>', ''],
  [
    '{a}',
    'console.log("Starting up now"); const q = sql`Select all`; const e = new Error("It went wrong");\n',
  ],
])('%j and %j stay as they are', (jsx, above) => {
  const { all, moved } = extracted(page(jsx, above));
  expect([all[PAGE], moved]).toEqual([page(jsx, above)[PAGE], []]);
});

test.each([
  [page('<pre>Some code</pre>'), 'it stands in <pre>'],
  [page('<Line name="Revenue" /><Field name="email" /><input name="Town" />'), 'a name may be'],
  [page("<Stat name={a ? 'Open orders' : n} />"), 'a name may be'],
  [
    page(
      '<select>{tabs.map((it) => <option id={it}>{it}</option>)}</select>',
      "const tabs = ['First tab'];\n",
    ),
    'used as data too',
  ],
  [page('<b>12.0k</b>'), 'a figure'],
  [page('<svg><title>Acme Cloud</title></svg>'), 'a brand'],
  [
    page(
      '{people.map((it) => <b>{it.name}</b>)}',
      "const people = [{ name: 'Ada Byron', avatar: 1 }];\n",
    ),
    'a name',
  ],
  [page('Some text', "'use cache';\n"), 'cached code'],
  [
    {
      [PAGE]: 'export function Page(a, label = `Save it ${a}`) { return <Menu it={{ label }} />; }',
    },
    'default of a parameter',
  ],
  [
    { 'app/global-error.jsx': "'use client';\nexport default () => <p>It broke</p>;" },
    'outside the root layout',
  ],
  [{ 'lib/sample-data.js': "export const rows = [{ title: 'First row' }];" }, 'sample data'],
  [{ [PAGE]: 'export default <' }, 'cannot be parsed'],
])('case %# is listed with its place and its reason', (files, reason) => {
  const { all, skipped } = extracted(files);
  const [file] = Object.keys(files);
  expect(skipped).toEqual([
    {
      file,
      line: expect.any(Number),
      text: expect.any(String),
      reason: expect.stringContaining(reason),
    },
  ]);
  expect(all[file]).toBe(files[file]);
});

test('each component gets the call of its side, and a note says where a text stands', () => {
  const part = (name) => `export function ${name}() {\n  return <h1>From ${name}</h1>;\n}\n`;
  const { all, catalog } = extracted({
    [PAGE]: "import './server'; import './client'; import './both';",
    'app/shop/server.jsx': part('Server'),
    'app/shop/client.jsx': "'use client';\nimport './barrel';",
    'app/shop/barrel.js': "export * from './leaf'; export * from './both';",
    'app/shop/leaf.jsx': part('Leaf'),
    'app/shop/both.jsx': part('Both'),
  });
  expect(all['app/shop/server.jsx']).toMatch(
    /i18n\/server.*async function.*await createTranslation\('shop'\)/s,
  );
  expect(all['app/shop/leaf.jsx']).toMatch(
    /i18n\/client.*export function.*useTranslation\('shop'\)/s,
  );
  expect(all['app/shop/both.jsx']).toMatch(
    /i18n\/shared.*export function.*useTranslation\('shop'\)/s,
  );
  expect(catalog['@fromLeaf']).toEqual({
    description: 'The text of a heading in Leaf, app/shop/leaf.jsx.',
  });
});

test('a prop with a name that says nothing is followed into its component', () => {
  const { messages, skipped } = extracted({
    ...page(
      '<Crumb here="Profile" shade="Dark" /><Own what="Help" />',
      ["import Crumb from './crumb';", 'const Own = (props) => <b>{props.what}</b>;\n'].join('\n'),
    ),
    'app/shop/crumb.jsx':
      'const Crumb = memo(({ here, shade }) => <b id={shade}>{here}</b>);\nexport default Crumb;',
  });
  expect([messages, skipped]).toEqual([{ profile: 'Profile', help: 'Help' }, []]);
});

test('each text that a variable is given moves', () => {
  const { messages } = extracted({
    [PAGE]: `export default function Page({ isDone }) {
  let caption = 'Submit';
  if (isDone) caption = 'Accept';
  return <button>{caption}</button>;
}`,
  });
  expect(messages).toEqual({ submit: 'Submit', accept: 'Accept' });
});

test('an inline action gets its own t, and a name that is taken stays its owner’s', () => {
  const { all } = extracted({
    [PAGE]: `export default function Page({ items }) {
  async function save() {
    'use server';
    return { error: 'It was not saved' };
  }
  return items.map((t) => <p key={t}>Item {t}</p>);
}`,
  });
  expect(all[PAGE]).toMatch(/'use server';\n +const \{ t \} = await/);
  expect(all[PAGE]).toContain("{tShop('item', { t })}");
});

test('a later run takes only what is new, with the t that is there, and keeps the line ends', () => {
  const source = page('{links.map((it) => it.label)}', "const links = [{ label: 'Old link' }];\n")[
    PAGE
  ];
  const { all, root, again } = extracted({
    [PAGE]: source.replace('it.label', '<b>{it.label}</b>').replaceAll('\n', '\r\n'),
  });
  const edited = all[PAGE].replace('}];', "}, { label: 'New link' }];").replace(
    '<div>',
    '<div><p>New text</p>',
  );
  writeTree(root, { [PAGE]: edited.replaceAll('\n', '\r\n') });
  again();
  expect(readFiles(root)[PAGE]).toBe(
    edited.replace("'New link'", "t('newLink')").replace('New text', "{t('newText')}"),
  );
});

test('a dry run writes nothing, and paths narrow a run', () => {
  const files = { ...page('One'), 'app/other/page.jsx': page('Two')[PAGE] };
  const dry = extracted(files, { dryRun: true, paths: ['app/shop'] });
  expect([dry.moved.map(({ key }) => key), dry.all[PAGE], dry.messages]).toEqual([
    ['shop:one'],
    files[PAGE],
    {},
  ]);
  expect(() => extracted(files, { paths: ['nowhere'] })).toThrow('There is no such file or folder');
});

test('in French, where 0 takes the singular, a plural still reads as it did', () => {
  const { messages } = extracted(page("{n} {n === 1 ? 'jour' : 'jours'}"), { locale: 'fr' });
  expect(messages).toMatchObject({ jours_zero: '{{count}} jours', jours_one: '{{count}} jour' });
});

const SCHEMA = "const schema = z.object({ name: z.string().min(2, 'Too short') });\n";

test.each([
  ["'use server';\n", 'export const save = validated(schema, async () => {});', 'is an action'],
  ["'use server';\n", 'export const save = client.input(schema).run(async () => {});', 'action'],
  ['', 'export const Form = withSchema(schema, Fields);', 'cannot be made anew'],
  ['', 'export const check = React.cache(async (a) => schema.parse(a));', 'cannot be made anew'],
])('%j%s stays a constant, and so does its schema', (directive, built, reason) => {
  const files = { 'app/shop/rules.js': directive + SCHEMA + built };
  const { all, skipped } = extracted(files);
  expect(all).toMatchObject(files);
  expect(skipped).toMatchObject([{ text: 'Too short', reason: expect.stringContaining(reason) }]);
});

test.each([
  ["const b = useMemo(() => <b title='One'>Two</b>, []);", '', '</b>, [t]);'],
  ["const b = React.useCallback(() => toast('Saved it'), [a,]);", '', '[a, t,]);'],
  ["const c = 'Text'; const b = useMemo(() => <b>{c}</b>, [a]);", '', '</b>, [a, c]);'],
  ["const c = 'Text'; const b = useMemo(() => <b>{c}</b>, [c]);", '', '</b>, [c]);'],
  [
    'const b = useMemo(() => tabs.map((it) => <b>{it.label}</b>), [a]);',
    "const tabs = [{ label: 'First tab' }];\n",
    '</b>), [a, tabs]);',
  ],
  ["useEffect(() => void toast('Signed in'), []);", '', "(t('signedIn')), []);"],
])('a switch renews a memo, and runs no effect again: %s', (body, above, code) => {
  expect(extracted(client(body, above)).all[PAGE]).toContain(code);
});

test.each([
  ["const [b] = useState('Waiting for you');", 'kept in state'],
  ["const b = () => setStatus('Ready to go');", 'kept in state'],
  ["const b = () => announce('Ready to go');", 'given to a function'],
  ["const b = ['pnpm install'].map((it) => <p>{it}</p>);", 'a command'],
  ['const b = <p>git clone example</p>;', 'a command'],
])('%s is listed', (body, reason) => {
  const { moved, skipped } = extracted(client(body));
  expect([moved, skipped]).toMatchObject([[], [{ reason: expect.stringContaining(reason) }]]);
});

test('in a list of pairs, each place is read by its own name', () => {
  const { messages } = extracted(
    page(
      '{links.map(([label, id]) => <a id={id}>{label}</a>)}',
      "const links = [['Home', 'Top'], ['About us', 'End']];\n",
    ),
  );
  expect(messages).toEqual({ home: 'Home', aboutUs: 'About us' });
});

test('a title template with no words of its own stays', () => {
  const above = 'export const metadata = { title: { template: `%s | ${site.name}` } };\n';
  expect(extracted(page('{a}', above)).moved).toEqual([]);
});

test('a key is no text, though it may look like one', () => {
  const { moved, skipped } = extracted(client("const b = { label: t('欢迎回来') };"));
  expect([moved, skipped]).toEqual([[], []]);
});

test('a client module’s list stays one where the server passes it on, as it cannot call it', () => {
  const { all, skipped, messages } = extracted({
    ...page('<Table columns={columns} />', "import { columns } from './columns';\n"),
    'app/shop/columns.jsx':
      "'use client';\nexport const columns = [{ header: 'Order', cell: () => <b>Open it</b> }];",
  });
  expect(all[PAGE]).toContain('import { columns }');
  expect(messages).toEqual({ openIt: 'Open it' });
  expect(skipped).toMatchObject([{ text: 'Order', reason: expect.stringContaining('the server') }]);
});

test.each([
  [
    "const tabs = ['Overview']; return tabs.map((tab) => <b id={tab}>{tab}</b>);",
    'tab',
    'Overview',
  ],
  [
    "const note = 'Gone. For good.'; console.log(note); return <p>{note}</p>;",
    'note',
    'Gone. For good.',
  ],
  [
    "const order = { state: 'Open' }; return order.state === 'Open' && <p>{order.state}</p>;",
    'orderState',
    'Open',
  ],
  [
    "const [step, setStep] = useState(); return <p onClick={() => setStep('All done')}>{step}</p>;",
    'step',
    'All done',
  ],
])(
  'a text that is data too keeps its value, and is looked up where it is shown: %s',
  (body, group, text) => {
    const { all, catalog, skipped, again, root } = extracted(client(body));
    expect([catalog[group][text], skipped]).toEqual([text, []]);
    expect(all[PAGE]).toContain(`'${text}'`);
    expect(all[PAGE]).toContain(`t(\`${group}.\${`);
    again();
    expect(readFiles(root)).toEqual(all);
  },
);

test('a menu in its own module moves, though another constant is built from it', () => {
  const { all, catalog, skipped } = extracted({
    ...client(
      'return <Menu items={all} />;',
      "import { all } from './all';\nimport { Menu } from './menu';\n",
    ),
    'data/menus.js':
      "export default [{ name: 'x' }];\nexport const main = [{ name: 'Orders', more: [{ name: 'Open orders' }] }];",
    'app/shop/all.js': "import { main } from '../../data/menus';\nexport const all = [...main];",
    'app/shop/menu.jsx': `export function Menu({ items }) {
  const list = (rows) => rows.map((row) => <li key={row.name}>{row.name} {row.more.map((sub) => <i>{sub.name}</i>)}</li>);
  return <ul>{list(items)}</ul>;
}`,
  });
  expect([catalog.rowName.Orders, catalog.subName['Open orders'], skipped]).toEqual([
    'Orders',
    'Open orders',
    [],
  ]);
  expect(all['app/shop/menu.jsx']).toContain(
    'key={row.name}>{row.name && t(`rowName.${row.name}`, { defaultValue: row.name })}',
  );
});

test("a list that is its module's default export becomes a function of t", () => {
  const { all, messages } = extracted({
    ...page('{menu.map((it) => <b>{it.title}</b>)}', "import menu from './menu';\n"),
    'app/shop/menu.js': "const menu = [{ title: 'Home' }];\nexport default menu;",
  });
  expect(messages).toEqual({ home: 'Home' });
  expect(all['app/shop/menu.js']).toContain('export default getMenu;');
  expect(all[PAGE]).toMatch(/import getMenu from.*const menu = getMenu\(t\)/s);
});

test('the default of a prop moves into the body, and still gives way to null', () => {
  const { all } = extracted({
    'app/shop/page.tsx':
      "export default function Page({ title = 'Hello you' }: Props) {\n  return <b>{title}</b>;\n}",
  });
  expect(all['app/shop/page.tsx']).toMatch(
    /Page\(props: Props\) \{\n.*Translation.*\n  const \{ title = t\('helloYou'\) \}: Props = props/,
  );
});

test('a helper gets t from its callers, unless it is handed on', () => {
  const helper =
    "const word = n => (n ? 'Paid in full' : outer());\nfunction outer() { return `Not ${a} paid`; }\n";
  const { all } = extracted(client('return <b>{word(a)}</b>;', helper));
  expect(all[PAGE]).toMatch(
    /word = \(t, n\) => \(n \? t\('paidInFull'\) : outer\(t\)\).*function outer\(t\).*word\(t, a\)/s,
  );
  const handed = extracted(
    client('return <b onClick={say} />;', "const say = () => toast('Well done');\n"),
  );
  expect(handed.skipped).toMatchObject([{ reason: expect.stringContaining('handed on') }]);
});

test("a route handler's messages move, but not its data, nor those of a static one", () => {
  const route =
    "export async function POST() {\n  return Response.json({ error: 'No such order', kind: 'Not found' });\n}";
  expect(extracted({ 'app/shop/route.js': route }).messages).toEqual({
    noSuchOrder: 'No such order',
  });
  expect(
    extracted({ 'app/shop/route.js': `export const revalidate = 9;\n${route}` }).moved,
  ).toEqual([]);
});

test('very deep JSX is moved, or refused by name where the stack is too small', () => {
  const deep = '<i>'.repeat(6000) + 'Deep' + '</i>'.repeat(6000);
  let outcome;
  try {
    outcome = Object.values(extracted(page(deep)).messages).join();
  } catch (error) {
    outcome = error.message;
  }
  expect(outcome).toMatch(/^Deep$|page\.\w+ {2}is nested too deeply/);
});

test('the heading that a table’s column helper is given moves', () => {
  const { messages } = extracted(client("const b = helper.accessor('Sum', { header: 'Total' });"));
  expect(messages).toEqual({ total: 'Total' });
});

test.each(['{Row({})}', '{a.map(Row)}'])('a component that %s calls gets no hook', (call) => {
  const { all, messages } = extracted({
    ...client(`return <ul>${call}</ul>;`, "import { Row } from './row';\n"),
    'app/shop/row.jsx': 'export const Row = () => <li>One row</li>;',
  });
  expect(messages).toEqual({ oneRow: 'One row' });
  expect(all['app/shop/row.jsx']).toContain('() => <li><Message ns="shop" i18nKey="oneRow" />');
});

test('of the <meta> tags, those that people read move', () => {
  const tags = '<meta name="description" content="A shop" /><meta name="robots" content="None" />';
  expect(extracted(page(tags)).messages).toEqual({ aShop: 'A shop' });
});

test('a memo does not depend on a variable of its own, which its list cannot see', () => {
  const body = "const b = useCallback(() => { const c = 'Saved it'; toast(c); }, [a]);";
  expect(extracted(client(body)).all[PAGE]).toContain('toast(c); }, [a, t]);');
});

test.each([
  ['Row', 'export default function Row() { return <li>One row</li>; }'],
  ['Row', 'const Row = () => <li>One row</li>;\nexport default Row;'],
  ['{ Row }', 'const Item = () => <li>One row</li>;\nexport { Item as Row };'],
])('a called component gets no hook under another name: import %s from %j', (names, row) => {
  const { all } = extracted({
    ...client('return <ul>{a.map(Row)}</ul>;', `import ${names} from './row';\n`),
    'app/shop/row.jsx': row,
  });
  expect(all['app/shop/row.jsx']).toContain('<li><Message ns="shop" i18nKey="oneRow" />');
});
