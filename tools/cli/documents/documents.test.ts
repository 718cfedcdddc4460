import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { json } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeTree } from '../../files/tree';
import { accept } from '../commands/accept';
import { exportStrings } from '../commands/export';
import { extract } from '../commands/extract';
import { importStrings } from '../commands/import';
import { prune } from '../commands/prune';
import { findDocuments } from './find';
import { betweenTags, siteWith } from './test-support';

const [EN, DE] = ['docs/en/a.mdx', 'docs/de/a.mdx'];
const ARTICLE = `---
title: Good bread
slug: bread
---

First mix the [flour](/flour) with \`water\`.

\`\`\`sh
bake --hot
\`\`\`

Then wait for an hour.

- Eat it warm.
- Share the rest.
`;
const shout = betweenTags((it) => it.toUpperCase());
const SHOUTED = ARTICLE.replace('Good bread', '"GOOD BREAD"').replace(
  /First mix the|flour(?=\])| with |Then.*|Eat.*|Share.*/g,
  (it) => it.toUpperCase(),
);

function translated(byMachine = true) {
  const site = siteWith({ [EN]: ARTICLE });
  site.fill(shout, byMachine);
  return site;
}

test.each([
  ['content/{{lng}}/**/*.mdx', 'content/en/a/b.mdx', 'content/{{lng}}/a/b.mdx'],
  ['content/{{lng}}/**/*.mdx', 'content/go/b.mdx', 'content/{{lng}}/go/b.mdx'],
  ['posts/*.{{lng}}.md', 'posts/next.js.md', 'posts/next.js.{{lng}}.md'],
  ['posts/*.{{lng}}.md', 'posts/a.en.md', 'posts/a.{{lng}}.md'],
  ['app/(docs)/[id]/*/{{lng}}.mdx', 'app/(docs)/[id]/en/en.mdx', 'app/(docs)/[id]/en/{{lng}}.mdx'],
])('%s finds %s, and takes no translation for a source', (pattern, name, template) => {
  const names = [name, template.replace('{{lng}}', 'de'), template.replace('{{lng}}', 'fr')];
  const { root } = siteWith(Object.fromEntries(names.map((it) => [it, 'Text'])));
  expect([...findDocuments(root, [pattern], 'en', ['en', 'de'])]).toEqual([[name, template]]);
});

test('translate, status and check take a document, and a second run sends nothing', async () => {
  const asked = [];
  const model = http.createServer(async (request, response) => {
    const { strings } = JSON.parse((await json(request)).messages.at(-1).content);
    asked.push(...strings.map(({ text }) => text));
    const content = JSON.stringify(
      Object.fromEntries(strings.map((it) => [it.id, shout(it.text)])),
    );
    response.end(JSON.stringify({ choices: [{ message: { content } }] }));
  });
  await once(model.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => model.close());
  const env = {
    I18N_TRANSLATE_URL: `http://127.0.0.1:${model.address().port}`,
    I18N_TRANSLATE_MODEL: 'a',
  };

  const site = siteWith({ [EN]: ARTICLE });
  expect((await site.cli(['status'])).output).toMatch(/de +0% +5 +5/);
  expect(site.problems()).toEqual([expect.stringContaining('missing: is missing')]);
  expect(await site.cli(['translate', '--batch-size', '2'], env)).toMatchObject({
    code: 0,
    output: expect.stringContaining('5 translated'),
  });
  expect([site.read(DE), site.problems()]).toEqual([SHOUTED, []]);
  expect(asked).toContain('First mix the <a>flour</a> with <code/>.');

  site.edit(EN, '--hot', '--cold');
  expect(site.problems()).toEqual([expect.stringMatching(/^outdated.*--cold/)]);
  await site.cli(['translate'], env);
  expect([site.read(DE), asked.length]).toEqual([SHOUTED.replace('--hot', '--cold'), 5]);
}, 60_000);

test.each([['xliff', '1.2'], ['xliff', '2.0'], ['po'], ['csv'], ['arb']])(
  '%s %s carries a document out and in',
  (format, xliffVersion) => {
    const [from, to] = [translated(false), siteWith({ [EN]: ARTICLE })];
    const out = from.at(`../de.${format}`);
    exportStrings(from.project(), { locale: 'de', format, xliffVersion, out });
    expect(importStrings(to.project(), out, { locale: 'de' }), to.printed()).toBe(0);
    expect(to.read(DE)).toBe(SHOUTED);
  },
);

describe.each([
  ['as we wrote it', (it) => it],
  ['with a slug of its own', (it) => it.replace('slug: bread', 'slug: brot')],
])('in a file %s', (_, ownEdit) => {
  test.each([
    ['a changed paragraph', ['an hour', 'a day'], ['AN HOUR', 'A DAY']],
    [
      'a new one',
      ['Then wait', 'Knead well.\n\nThen wait'],
      ['THEN WAIT', 'KNEAD WELL.\n\nTHEN WAIT'],
    ],
    ['both at once', ['an hour.', 'a day.\n\nBake it.'], ['AN HOUR.', 'A DAY.\n\nBAKE IT.']],
    ['a new item', ['- Share', '- Butter it.\n- Share'], ['- SHARE', '- BUTTER IT.\n- SHARE']],
    ['one that is gone', ['Then wait for an hour.\n\n', ''], ['THEN WAIT FOR AN HOUR.\n\n', '']],
  ])('%s touches only its own translation', (_, inSource, inTranslation) => {
    const site = translated();
    const byHand = (text) => ownEdit(text.replace('FIRST MIX', 'Zuerst\nmische'));
    writeTree(site.root, { [DE]: byHand(SHOUTED) });
    site.edit(EN, ...inSource);
    site.fill(shout);
    expect([site.read(DE), site.problems()]).toEqual([
      byHand(SHOUTED.replace(...inTranslation)),
      [],
    ]);
  });
});

test("a person's paragraph is outdated by its source, until it is accepted", () => {
  const site = translated(false);
  site.edit(EN, 'an hour.', 'a day.\n\nBake it.');
  accept(site.project(), [], {});
  expect(site.problems().map((it) => it.split(':')[0])).toEqual(['outdated', 'missing']);
  accept(site.project(), [EN], {});
  expect(site.problems().map((it) => it.split(':')[0])).toEqual(['missing']);
});

test.each([
  ['has a paragraph more', DE, 'THEN', 'Mein Tipp.\n\nTHEN'],
  ['has one less', DE, 'THEN WAIT FOR AN HOUR.', ''],
  ['has one that the source has lost', EN, 'Then wait for an hour.', ''],
  ['does not parse', DE, 'THEN', '{THEN'],
])("a person's file that %s is named, and stays as it is", (_, name, from, to) => {
  const site = translated(false);
  site.edit(name, from, to);
  site.edit(EN, 'Eat it', 'Have it');
  const before = site.read(DE);
  expect(site.problems()).toEqual([
    expect.stringMatching(/^document: (does not line up|cannot be read)/),
  ]);
  expect(() => site.fill(shout)).toThrow(DE);
  expect(site.read(DE)).toBe(before);
});

test.each([
  ['--hot', '--heiss', 'code differs'],
  ['`water`', '`Wasser`', 'code differs'],
  ['/flour', '/mehl', 'links differ'],
  ['/flour', '/de/flour', undefined],
])('check compares a written file with its source: %s as %s', (from, to, problem) => {
  const site = siteWith({ [EN]: ARTICLE, [DE]: SHOUTED.replace(from, to) });
  expect(site.problems()).toEqual(problem ? [expect.stringContaining(problem)] : []);
});

test('a translator may move links, and each keeps its address', () => {
  const site = siteWith({ [EN]: 'See [this](/a) before [that](/b).\n' });
  site.fill(() => 'Vor <a2>jenem</a2> kommt <a>dies</a>.');
  expect([site.read(DE), site.units()[0].machine]).toEqual([
    'Vor [jenem](/b) kommt [dies](/a).\n',
    true,
  ]);
});

test.each(['<a><a2>b</a2></a> c', '<a>b</a> <a>c</a> <a2>d</a2>', '<a>1</a> <a2>2</a2>'])(
  '%s is refused',
  (text) => {
    expect(siteWith({ [EN]: 'See [this](/a) and [that](/b).\n' }).fill(() => text)).toHaveLength(1);
  },
);

test('links to headings land, and files are found from the other folder', () => {
  const site = siteWith({
    'docs/a.mdx':
      "import B from './b';\n\n## Go on\n\n[Up](#go-on), [over](/docs/c#the-end) ![](./d.png)\n",
    'docs/b.jsx': '',
    'docs/c.mdx': '## The end\n',
    'docs/d.png': '',
  });
  site.fill(betweenTags((it) => `${it} neu`));
  site.fill(shout);
  expect(site.read(DE)).toMatch(
    /from '\.\.\/b'[^]*\(#go-on-neu\).*\(\/docs\/c#the-end-neu\).*\(\.\.\/d\.png\)/,
  );
  expect(site.problems()).toEqual([]);
});

test('prices are prose, and no formula', () => {
  expect(siteWith({ [EN]: 'It is $5 or $10.' }).units()[0].source).toBe('It is $5 or $10.');
});

test('a language may do without an article', () => {
  const site = siteWith({ [EN]: ARTICLE });
  accept(site.project(), [`${EN}:file`], { rule: 'missing' });
  expect([site.problems(), site.units()]).toEqual([[], []]);
});

test("prune leaves a document's records alone", async () => {
  const site = translated();
  site.write('en/common.json', { old: 'Old' });
  await prune(site.project(), { yes: true });
  expect([site.json('en/common.json'), site.units().every((it) => it.machine)]).toEqual([{}, true]);
});

test('extract proposes a pattern for what is not covered', () => {
  const site = siteWith({
    [EN]: ARTICLE,
    [DE]: SHOUTED,
    'data/blog/a.md': 'a',
    'data/blog/b/c.md': 'a',
  });
  extract(site.project(), [], { json: true });
  expect(JSON.parse(site.printed()).skipped).toMatchObject([
    { reason: expect.stringContaining('"documents": ["data/blog/**/*.{{lng}}.md"]') },
  ]);
  expect(fs.existsSync(`${site.root}/data/blog/a.de.md`)).toBe(false);
});

test('what was parsed before is not taken for a file that has changed since', () => {
  const site = siteWith({ [EN]: 'One thing.', 'node_modules/a': '' });
  expect(site.units()).toEqual(
    site.units().map((it) => ({ ...it, inDocument: expect.anything() })),
  );
  expect(fs.readdirSync(`${site.root}/node_modules/.cache/parlance`)).toHaveLength(1);
  site.edit(EN, 'One', 'Two');
  expect(site.units()[0].source).toBe('Two thing.');
});

test.each([
  ['carriage returns', (it) => it.replaceAll('\n', '\r')],
  ['accents stored apart', (it) => it.normalize('NFD')],
])('a file with %s reads like a clean one', (_, save) => {
  const text = ARTICLE.replace('bread', 'crème');
  const [clean, saved] = [text, save(text)].map((it) => siteWith({ [EN]: it }).units());
  expect(saved.map(({ key, source }) => [key, source])).toEqual(
    clean.map(({ key, source }) => [key, source]),
  );
});
