import { expect, test } from 'vitest';
import { readFiles } from '../../files/tree';
import { client, extracted, PAGE } from './test-support';

// Texts that travel before they are shown: through lists, libraries and other modules.

/** Also sees that a second run changes nothing. */
function settled(files) {
  const result = extracted(files);
  result.again();
  expect(readFiles(result.root)).toEqual(result.all);
  return result;
}

const MENU = "const menu = [{ name: 'Orders', more: [{ name: 'Open orders' }] }];\n";

test.each([
  [
    'a function that shows its children by calling itself',
    'return menu.map((it) => row(it));',
    'const row = (it) => <li>{it.name}{it.more?.map((sub) => row(sub))}</li>;\n',
  ],
  [
    'a callback with a name',
    'return menu.map(row);',
    'function row(it) { return <li>{it.name}{it.more.map(leaf)}</li>; }\nconst leaf = (it) => <i>{it.name}</i>;\n',
  ],
  ['flatMap', 'return menu.flatMap((it) => [it, ...it.more]).map((it) => <li>{it.name}</li>);', ''],
  [
    'a list that is taken apart',
    'const [first] = menu; const [, ...rest] = first.more; return <p>{first.name}{rest.map((it) => <i>{it.name}</i>)}</p>;',
    '',
  ],
])('a menu is followed through %s', (_, body, above) => {
  const { messages, skipped } = settled(client(body, MENU + above));
  expect([messages, skipped]).toEqual([{ orders: 'Orders', openOrders: 'Open orders' }, []]);
});

test('the values of Object.entries are followed, and its keys stay', () => {
  const { messages } = settled(
    client(
      'return Object.entries(names).map(([id, name]) => <b id={id}>{name}</b>);',
      "const names = { 'Tab one': 'First tab' };\n",
    ),
  );
  expect(messages).toEqual({ firstTab: 'First tab' });
});

test('a list that grows at each turn of a loop is given up, and listed', () => {
  const above = "const deeper = (it) => deeper({ it });\nconst one = { title: 'Going down' };\n";
  const { skipped } = settled(client('return deeper(one);', above));
  expect(skipped).toMatchObject([{ text: 'Going down' }]);
});

test.each([
  ["{ accessorKey: 'Sum', header: 'Total' }", ['Total']],
  ["{ id: 'Sum', cell, meta: { label: 'Total', unit: 'Euro' } }", ['Total']],
  ["{ field: 'Sum', headerName: 'Total' }", ['Total']],
  ["{ value: 'Open', label: 'Still open' }", ['Still open']],
  ["{ id: 'Dark', name: 'Go dark', section: 'Theme', perform }", ['Go dark', 'Theme']],
  ["{ title: 'New chat', url: '/chat' }", []],
])('a library shows the fields of %s that are there for it', (item, texts) => {
  const { messages } = settled(
    client('return useLibrary({ items });', `const items = [${item}];\n`),
  );
  expect(Object.values(messages)).toEqual(texts);
});

test("an event's label is no option's", () => {
  expect(settled(client("track({ label: 'Sign up', value: 1 });")).moved).toEqual([]);
});

test("an option's label moves, though its value has the same words and is compared", () => {
  const { all } = settled(
    client(
      "return a === 'Active' && <Select options={options} />;",
      "const options = [{ value: 'Active', label: 'Active' }];\n",
    ),
  );
  expect(all[PAGE]).toContain("{ value: 'Active', label: t('active') }");
});

test('a word in a sentence moves, though other code compares a value with it', () => {
  const { skipped } = settled(
    client("return <p>{`Use ${a === 'light' ? 'dark' : 'light'} colours`}</p>;"),
  );
  expect(skipped).toEqual([]);
});

const TABLE = {
  ...client(
    'return useTable({ columns, ids });',
    "import { columns } from './columns';\nconst ids = columns.map((it) => it.id);\n",
  ),
  'app/shop/columns.jsx':
    "import { states } from './states';\nexport const columns = [{ accessorKey: 'state', header: 'State', meta: { states } }];",
  'app/shop/states.js': "export const states = [{ value: 'open', label: 'Still open' }];",
};

test('constants that are built from each other share one t, in the modules of one namespace', () => {
  const { all, messages } = settled(TABLE);
  expect(messages).toEqual({ state: 'State', stillOpen: 'Still open' });
  expect(all['app/shop/columns.jsx']).toContain('meta: { states: getStates(t) }');
  expect(all[PAGE]).toContain('const getIds = (t) => getColumns(t).map(');
});

test('a constant of another namespace keeps its list as it is, and looks its text up', () => {
  const states = "export const states = [{ id: 'open', label: 'Still open' }];";
  const { all, catalog, skipped } = settled({
    ...client('return useTable({ columns });', "import { columns } from './columns';\n"),
    'app/shop/columns.jsx': `import { states } from '../../data/states';
export const columns = [{ cell: () => states.map((state) => <b>{state.label}</b>) }];`,
    'data/states.js': states,
  });
  expect([all['data/states.js'], skipped]).toEqual([states, []]);
  expect(catalog.stateLabel['Still open']).toBe('Still open');
  expect(all['app/shop/columns.jsx']).toContain('getColumns = (t) =>');
});

test('a helper that reads a list gets t for it', () => {
  const { all } = settled(
    client(
      'return <b>{nameOf(a)}</b>;',
      "const names = { a: 'First tab' };\nconst nameOf = (id) => names[id];\n",
    ),
  );
  expect(all[PAGE]).toMatch(/nameOf = \(t, id\) => getNames\(t\)\[id\].*nameOf\(t, a\)/s);
});

const layout = (body) => ({
  'app/layout.jsx': `export default ({ children }) => <html><body>${body}</body></html>;`,
});
const SAYS = client(
  'return <b onClick={say} />;',
  "import { toast } from 'sonner';\nconst say = () => toast.success('Well done');\n",
);

test('a toast that can have no t shows a <Message>, if the provider is around all of the page', () => {
  const inside = settled({ ...SAYS, ...layout('<LocaleProvider><Toaster /></LocaleProvider>') });
  expect(inside.all[PAGE]).toContain('toast.success(<Message ns="shop" i18nKey="wellDone" />)');
  const beside = settled({ ...SAYS, ...layout('<LocaleProvider /><Toaster />') });
  expect(beside.all[PAGE]).toBe(SAYS[PAGE]);
});

test.each(['<text>%</text>', '<text><tspan>%</tspan></text>', '<desc>%</desc>'])(
  'a text in %s takes t, since an SVG does not draw the span of a <Message>',
  (svg) => {
    const columns = `const columns = [{ cell: () => <svg>${svg.replace('%', 'All visitors')}</svg> }];\n`;
    const { all } = settled(client('return <Table columns={columns} />;', columns));
    expect(all[PAGE]).toContain(svg.replace('%', "{t('allVisitors')}"));
  },
);

test('a sentence with an element in it stays, and is listed, where no HTML may stand', () => {
  const files = client('return <text>Over <a href="/all">many thousand</a> came</text>;');
  const { all, skipped } = settled(files);
  expect(all[PAGE]).toBe(files[PAGE]);
  expect(skipped).toMatchObject([{ reason: expect.stringContaining('in <text>') }]);
});

test("the message of the app's own error keeps its value, and is looked up where it is caught", () => {
  const error =
    "export class ShopError extends Error {\n  constructor() { super(); this.message = 'It is sold out'; }\n}";
  const { all, catalog } = settled({
    ...client(
      'const say = (error) => error instanceof ShopError && toast(error.message);',
      "import { ShopError } from './error';\n",
    ),
    'app/shop/error.js': error,
  });
  expect(all['app/shop/error.js']).toBe(error);
  expect(catalog.errorMessage['It is sold out']).toBe('It is sold out');
});

test('a text that no code reads is told from one that goes out of sight', () => {
  const above = "const plans = [{ id: 'a', summary: 'For small teams' }];\n";
  const { skipped } = settled(client('return plans.map((it) => <b id={it.id} />);', above));
  expect(skipped).toMatchObject([{ reason: 'no code was seen to read it' }]);
});

test('a value is looked up where it is handed to a library in an object', () => {
  const { all, skipped } = settled(
    client(
      'return tabs.map((tab) => <b id={tab} onClick={() => toast({ description: tab })} />);',
      "const tabs = ['First tab'];\n",
    ),
  );
  expect(all[PAGE]).toContain('description: tab && t(`tab.${tab}`');
  expect(skipped).toEqual([]);
});

test('but not if that object is compared as well', () => {
  const body = `return tabs.map((tab) => {
    const item = { label: tab };
    return item.label === a && <Tabs item={item} />;
  });`;
  const files = client(body, "const tabs = ['First tab'];\n");
  expect(settled(files).all[PAGE]).toBe(files[PAGE]);
});

test('a component that is given a menu, and shows none of it, is no place that was missed', () => {
  const above = `${MENU}const Count = ({ items }) => <i>{items.length}</i>;\n`;
  const body = 'return menu.map((it) => <b id={it.name}>{it.name}<Count items={menu} /></b>);';
  const { skipped } = settled(client(body, above));
  expect(skipped.map(({ text }) => text)).not.toContain('Orders');
});

test('of a sample record only the status is translated, and a list of ways to get in touch is no record', () => {
  const above = `const orders = [{ id: 1, title: 'Ten boxes', status: 'On hold', by: { email: 'a@b.c' } }];
const ways = [{ title: 'Write to sales', email: 'a@b.c' }, { id: 2, title: 'Get news', email: true }];\n`;
  const body =
    'return [orders.map((order) => <p>{order.title}<b>{order.status}</b></p>), ways.map((it) => <p>{it.title}</p>)];';
  const { messages, skipped } = settled(client(body, above));
  expect(messages).toMatchObject({
    orderStatus: { 'On hold': 'On hold' },
    writeToSales: 'Write to sales',
    getNews: 'Get news',
  });
  expect(skipped).toMatchObject([{ text: 'Ten boxes', reason: 'it is sample data' }]);
});

test('records stay in a list that has become a function of t', () => {
  const above =
    "const shop = { title: 'Our shop', orders: [{ id: 1, note: 'Ten boxes', owner: 'A' }] };\n";
  const body = 'return <p>{shop.title}{shop.orders.map((it) => <b>{it.note}</b>)}</p>;';
  expect(settled(client(body, above)).messages).toEqual({ ourShop: 'Our shop' });
});

test('a helper that a constant calls gets the t of that constant', () => {
  const above =
    "const save = () => () => toast('Saving it');\nconst columns = [{ cell: () => <form title='Edit' onSubmit={save()} /> }];\n";
  const { all } = settled(client('return useTable({ columns });', above));
  expect(all[PAGE]).toMatch(/save = \(t\) => \(\) => toast\(t\('savingIt'\)\).*save\(t\)/s);
});

test('a toast moves, though other code compares a value with its words', () => {
  const body = "if (a === 'Done') toast.promise(a, { success: 'Done' });";
  expect(settled(client(body)).all[PAGE]).toContain("{ success: t('done') }");
});

test.each(['app/shop/menu.test.js', 'app/shop/menu.stories.jsx', 'scripts/seed.js'])(
  'what %s imports keeps its name and its parameters',
  (file) => {
    const menu = "export const menu = [{ title: 'Home' }];\nexport const total = () => 'In all';\n";
    const { all, catalog } = settled({
      ...client(
        'return <p title={total()}>{menu.map((item) => <b>{item.title}</b>)}</p>;',
        "import { menu, total } from './menu';\n",
      ),
      'app/shop/menu.js': menu,
      [file]: `import { menu, total } from '${file[0] === 's' ? '../app/shop' : '.'}/menu';`,
    });
    expect([all['app/shop/menu.js'], catalog.itemTitle.Home]).toEqual([menu, 'Home']);
  },
);

test('a module with no imports keeps its quotes', () => {
  const { all } = settled({
    ...client('return <b>{menu.title}</b>;', "import { menu } from './menu';\n"),
    'app/shop/menu.js': 'export const menu = { title: "Home" };',
  });
  expect(all['app/shop/menu.js']).toContain('t("home")');
});

test.each([
  'MAIN MENU',
  'UI Elements',
  'A first step',
  'eCommerce',
  'E-commerce',
  'Q&A',
  'pending',
])('%s is looked up where it is shown, though it is data too', (text) => {
  const above = `const menu = [{ title: '${text}' }];\n`;
  const { messages } = settled(
    client('return menu.map((item) => <b id={item.title}>{item.title}</b>);', above),
  );
  expect(messages.itemTitle[text]).toBe(text);
});

test.each([
  ['MAIN MENU', true],
  ['UI Elements', true],
  ['I agree', true],
  ['MMM dd yyyy', false],
  ['M10 10 L20 20', false],
])('"%s" in a place that cannot be followed is listed: %s', (text, isListed) => {
  const { skipped } = settled(client(`useLibrary({ title: '${text}' });`));
  expect(skipped.map((it) => it.text)).toEqual(isListed ? [text] : []);
});

test("a price's period is a text, and the same word in a link is not", () => {
  const { messages, skipped } = settled(
    client(
      'return <a href={plan.to}><b>/month</b><i>{plan.period}</i><u>/pricing</u></a>;',
      "const plan = { to: '/user', period: '/user/mo' };\n",
    ),
  );
  expect(Object.values(messages).sort()).toEqual(['/month', '/user/mo']);
  expect(skipped).toMatchObject([{ text: '/pricing' }]);
});

test.each(['slice(0, 40)', 'toLowerCase()', "replace('-', ' ')"])(
  'a text is looked up before %s changes it for the reader',
  (change) => {
    const above = "const posts = [{ title: 'First post' }];\n";
    const { all } = settled(
      client(`return posts.map((it) => <b>{it.title.${change}}</b>);`, above),
    );
    expect(all[PAGE]).toContain(`{ defaultValue: it.title })).${change}`);
  },
);

test('a text that is changed into an address keeps that address', () => {
  const { all } = settled(
    client(
      'return posts.map((it) => <a href={it.title.toLowerCase()}>{it.title}</a>);',
      "const posts = [{ title: 'News' }];\n",
    ),
  );
  expect(all[PAGE]).toContain("[{ title: 'News' }]");
  expect(all[PAGE]).toContain('href={it.title.toLowerCase()}');
});

test.each([
  ['<XAxis dataKey="month" />', ['Jan']],
  ['<XAxis dataKey="sum" />', []],
  ['<XAxis dataKey="month" tickFormatter={a} />', []],
  ['<XAxis dataKey="month" /><ReferenceLine x="Jan" />', []],
  ['<XAxis dataKey="month" /><Tooltip content={<Tip labelFormatter={a} />} />', []],
])('a chart with %s shows %j as it is written', (inside, texts) => {
  const { messages } = settled(
    client(
      `return <BarChart data={rows}>${inside}</BarChart>;`,
      "const rows = [{ month: 'Jan', sum: 1 }];\n",
    ),
  );
  expect(Object.values(messages)).toEqual(texts);
});

test("React Aria's textValue is read, by who types to find an option", () => {
  const { messages } = settled(
    client(
      'return list.map((it) => <Item textValue={it.label}>{it.label}</Item>);',
      "const list = [{ label: 'Sweden' }];\n",
    ),
  );
  expect(messages).toEqual({ sweden: 'Sweden' });
});

const LAYOUT = 'app/shop/layout.jsx';
const NOT_FOUND = 'app/global-not-found.jsx';
const TITLES = ["{ title: 'Our shop', description: 'All that we sell' }", '{ title: site.title }'];
const layoutWith = (metadata) => ({
  [LAYOUT]: `import { site } from './site';\nexport const metadata = ${metadata};\nexport default () => null;\n`,
  'app/shop/site.js': "export const site = { title: 'Our shop' };\n",
});

test.each(TITLES)('a route that passes on the metadata %s passes on its function', (metadata) => {
  const { all } = settled({
    ...layoutWith(metadata),
    [NOT_FOUND]: "export { metadata, default } from './shop/layout';\n",
  });
  expect(all[LAYOUT]).toContain('export async function generateMetadata()');
  expect(all[NOT_FOUND]).toBe("export { generateMetadata, default } from './shop/layout';\n");
});

test.each(TITLES)('the metadata %s stays if other code reads it', (metadata) => {
  const files = {
    ...layoutWith(metadata),
    [PAGE]: "import { metadata } from './layout';\nexport default () => <a id={metadata.id} />;\n",
  };
  const { all, skipped } = settled(files);
  expect(all).toMatchObject(files);
  expect(skipped).toContainEqual(expect.objectContaining({ text: 'Our shop' }));
});

test.each([
  ['<Badge label="Pending" />', ''],
  ['rows.map((it) => <Badge label={it.state} />)', "const rows = [{ state: 'Pending' }];\n"],
  ['<Row label="Pending" />', 'const Row = ({ label }) => <Badge label={label} />;\n'],
])('a prop that its component compares is looked up inside it: %s', (jsx, above) => {
  const badge = "const Badge = ({ label }) => <b hidden={label === 'Pending'}>{label}</b>;\n";
  const { all, messages } = settled(client(`return ${jsx};`, above + badge));
  expect(all[PAGE]).toContain(jsx);
  expect(messages.label.Pending).toBe('Pending');
});

test("a record's role is listed, and an element's is not", () => {
  const { skipped } = settled(
    client('return <b role="status">{useTable(rows)}</b>;', "const rows = [{ role: 'Owner' }];\n"),
  );
  expect(skipped).toMatchObject([{ text: 'Owner' }]);
});

test("what a chart's formatter prints is moved, or listed where it may be HTML or be parsed", () => {
  const { messages, skipped } = settled(
    client(`return <Chart options={{ tooltip: { formatter: (v) => \`\${v} units\` } }}>
    <XAxis tickFormatter={(week) => (week ? \`Week \${week}\` : 'Now')} />
    <YAxis tickFormatter={(v) => \`\${v}k\`} />
    <Tooltip labelFormatter={(time) => { return time + ' at the latest'; }} />
    <XAxis tickFormatter={(day) => day.toLocaleDateString('en', { month: 'short' })} />
    <InputNumber formatter={(v) => \`\${v} pieces\`} parser={parseFloat} />
  </Chart>;`),
  );
  expect(Object.values(messages)).toEqual(['Week {{week}}', 'Now', '{{time}} at the latest']);
  expect(skipped.map((it) => it.text)).toEqual(['units', 'pieces']);
});

test('one word in small letters is listed where a text is likely', () => {
  const { messages, skipped } = settled(
    client('return <Plan badge="new" size="large" text="gray-500" error={a && \'required\'} />;'),
  );
  expect([messages, skipped.map((it) => it.text)]).toEqual([{}, ['new', 'required']]);
});

test('Markdown is listed once for each folder, unless it is about the code', () => {
  const names = ['_posts/a.md', '_posts/b.md', 'lib/README.md', 'notes.md', '.github/bug.md'];
  const files = { ...client('return a;'), ...Object.fromEntries(names.map((it) => [it, '# Hi'])) };
  expect(settled(files).skipped).toMatchObject([
    { file: '_posts/a.md', reason: expect.stringContaining('Markdown') },
  ]);
  expect(extracted(files, { paths: [PAGE] }).skipped).toEqual([]);
});

test('a JSON file with texts in it is listed, once', () => {
  const { skipped } = settled({
    ...client(
      'return <Menu items={menu} sizes={sizes} />;',
      "import menu from './menu.json';\nimport sizes from './sizes.json';\n",
    ),
    'app/shop/layout.jsx': "import menu from './menu.json';\nexport default () => menu.length;\n",
    'app/shop/menu.json': '[{ "url": "/", "name": "Front page" }, { "name": "About" }]',
    'app/shop/sizes.json': '{ "Small": "1rem" }',
  });
  expect(skipped).toMatchObject([{ file: 'app/shop/menu.json', text: 'Front page' }]);
});

test.each([
  ['a lookup', 'site.name', 'siteName.${site.name}'],
  ['a helper', 'slogan()', 'slogan(t)'],
])('metadata gets %s in the first run', (_, description, expected) => {
  const { all } = settled({
    [LAYOUT]: `import { site, slogan } from './site';
export const metadata = { title: 'Our shop', description: ${description} };
export default () => <b id={site.name} />;\n`,
    'app/shop/site.js': `export const site = { name: 'Corner shop' };
export const slogan = () => 'Open late';\n`,
  });
  expect(all[LAYOUT]).toContain(expected);
});

test('a value with a colon is listed, since in a key that would end a namespace', () => {
  const { moved, skipped } = settled(
    client('return <b id={it.title}>{it.title}</b>;', "const it = { title: 'Re: lunch' };\n"),
  );
  expect([moved, skipped]).toMatchObject([[], [{ text: 'Re: lunch' }]]);
});

test.each([
  ['toast(`${a.name} uploaded`);', ['{{name}} uploaded']],
  ['toast.promise(a, { success: () => `${a.name} uploaded` });', ['{{name}} uploaded']],
  ['return <Card description={`${a.name} uploaded`} />;', ['{{name}} uploaded']],
  ['return <Card description={`item-${a.name}`} />;', []],
])('one word beside a value is a sentence, and no token: %s', (body, texts) => {
  expect(Object.values(settled(client(body)).messages)).toEqual(texts);
});
