import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { createInstance } from 'i18next';
import * as React from 'react';
import { expect, test } from 'vitest';
import { converted, PAGE } from './test-support';

// Components are drawn from where a string comes from, the way that it takes, and what is done with it.

/** Each gives the code around `body`, which reads the string as `it`. */
const ORIGINS = {
  constant: (text, body) => `function Page() { const it = ${text}; ${body} }`,
  moduleConstant: (text, body) => `const it = ${text};\nfunction Page() { ${body} }`,
  item: (text, body) => `function Page() { return [${text}].map((it) => { ${body} }); }`,
  field: (text, body) =>
    `const rows = [{ id: 1, label: ${text} }];\nfunction Page() { return rows.map(({ label: it }) => { ${body} }); }`,
  prop: (text, body) =>
    `function Part({ title: it }) { ${body} }\nfunction Page() { return <Part title=${text} />; }`,
  child: (text, body) =>
    `function Part({ children: it }) { ${body} }\nfunction Page() { return <Part>${JSON.parse(text)}</Part>; }`,
  propDefault: (text, body) =>
    `function Part({ label: it = ${text} }) { ${body} }\nfunction Page() { return <Part />; }`,
  helper: (text, body) =>
    `function caption() { return ${text}; }\nfunction Page() { const it = caption(); ${body} }`,
};
const WAYS = [
  'it',
  'it || other',
  'other ? other : it',
  '`${it}!`',
  "it + ' now'",
  'it.trim()',
  'it.toUpperCase()',
  '({ title: it }).title',
  '[it][0]',
];
const SHOWN = ['<b>{$}</b>', '<b title={$} />', '<Kit label={$} />', '<b>Take {$} home</b>'];
const HIDDEN = [
  '<i key={$} />',
  '<i data-name={$} />',
  '<input type="hidden" value={$} />',
  '<Kit thing={$} />',
  '<Kit options={{ group: $ }} />',
  '<i data-same={$ === fromServer} />',
  '<i data-price={prices[$]} />',
  '<i data-size={$.length} />',
  '<i data-has={[$].includes(fromServer)} />',
  '<i onClick={() => send($)} />',
  '<i onClick={() => send({ title: $ })} />',
  '<i onClick={() => send({ [$]: 1 })} />',
  '<i onClick={() => send(new Request($))} />',
  '<i onClick={() => send(`/find?q=${$}`)} />',
  '<i onClick={() => send(JSON.stringify([$]))} />',
  '<i onClick={() => { send.last = $; send(send.last); }} />',
];

const component = fc.record({
  text: fc.constantFrom('Green tea', 'Tea', 'Add to the cart.', '4 cups'),
  origin: fc.constantFrom(...Object.keys(ORIGINS)),
  way: fc.constantFrom(...WAYS),
  uses: fc.array(fc.tuple(fc.constantFrom(...SHOWN, ...SHOWN, ...HIDDEN), fc.boolean()), {
    minLength: 1,
    maxLength: 3,
  }),
});

function codeOf({ text, origin, way, uses }) {
  const jsx = uses.map(([use, isDirect]) => use.replaceAll(/\$(?!\{)/g, isDirect ? 'it' : 'made'));
  const made = jsx.join().includes('made') ? `const made = ${way};` : '';
  return `'use client';
import { fromServer, Kit, other, prices, Request, send } from 'kit';
${ORIGINS[origin](JSON.stringify(text), `${made} return <div>${jsx.join('')}</div>;`)}
export default Page;
`;
}

/** Renders a module and clicks everything. Gives what a visitor reads, and all the rest. */
function run(code, text, messages) {
  const [shown, hidden] = [[], []];
  const i18n = createInstance();
  const interpolation = { escapeValue: false };
  i18n.init({ lng: 'en', resources: { en: { home: messages } }, initAsync: false, interpolation });
  const imports = {
    useTranslation: (ns) => ({ t: i18n.getFixedT('en', ns) }),
    useMemo: (make) => make(),
    fromServer: text,
    prices: { [text]: 4 },
    Kit: 'kit',
    Request: String,
    send: (value) => hidden.push(JSON.stringify(value)),
  };
  const compiled = { exports: {} };
  const script = transformSync(code, { loader: 'jsx', format: 'cjs' }).code;
  new Function('module', 'require', 'React', script)(compiled, () => imports, React);

  function visit(node) {
    if (Array.isArray(node)) return node.forEach(visit);
    if (!React.isValidElement(node)) return shown.push(node ?? '');
    if (typeof node.type === 'function') return visit(node.type(node.props));
    const { children, title, label, onClick, ...rest } = node.props;
    hidden.push([node.key, rest]);
    onClick?.();
    visit([title, label, children]);
  }
  visit(React.createElement(compiled.exports.default));
  return { shown: shown.join(''), hidden };
}

const translated = (catalog) =>
  JSON.parse(JSON.stringify(catalog), (_, it) =>
    typeof it === 'string' ? `ÖÖ${it.match(/\{\{.*?\}\}/g)?.join('') ?? ''}` : it,
  );

test('with other text in every message, all that is not shown is as before', () => {
  const property = fc.property(component, (drawn) => {
    const code = codeOf(drawn);
    const { all, catalog, skipped } = converted({ [PAGE]: code }, { only: 'text' });
    const before = run(code, drawn.text, {});
    expect(run(all[PAGE], drawn.text, catalog), all[PAGE]).toEqual(before);

    const after = run(all[PAGE], drawn.text, translated(catalog));
    expect(after.hidden, all[PAGE]).toEqual(before.hidden);
    if (/[a-z]/i.test(after.shown)) expect(skipped, all[PAGE]).not.toEqual([]);
  });
  fc.assert(property, { seed: 35, numRuns: Number(process.env.COMPONENTS ?? 200) });
}, 120_000);
