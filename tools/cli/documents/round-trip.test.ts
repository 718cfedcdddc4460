import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { betweenTags, shapeOf, siteWith } from './test-support';

const IN_BOTH = [
  'plain words',
  '_soft_',
  '**loud and _soft_**',
  '~~gone~~',
  '`a < b`',
  '$x^2$',
  '[a link](/shop "Its title")',
  '[named][site]',
  '[site]',
  '![A red door](door.png)',
  'https://example.com/a_b',
  'a note[^1]',
  'AT&amp;T \\* \\<b>',
];
const INLINE = {
  md: [...IN_BOTH, '<kbd>Ctrl</kbd>', '{{ name }}'],
  mdx: [...IN_BOTH, '{1 + 1}', '<Tip title="Good to know" size="sm">inside</Tip>', '<Icon />'],
};
const BLOCKS = [
  (it) => it,
  (it) => `${it}\nand a second line  \nand a third`,
  (it) => `## ${it}`,
  (it) => `${it}\n===`,
  (it) => `- ${it}\n  and more\n- [x] ${it}\n  1. inner`,
  (it) => `> [!NOTE]\n> ${it}\n> and more`,
  (it) => `:::tip\n${it}\n:::`,
  (it) => `| Name | 2 |\n| - | - |\n| ${it} | \`b\` |`,
  () => '```js\nconst a = "Stay here";\n```',
  () => '$$\na = b\n$$',
];
const MDX_BLOCKS = [
  (it) => `<Box label="Read this" items={[{ title: 'One more', id: 'a' }]}>\n  ${it}\n</Box>`,
  () => "import 'box';",
];
const HEAD =
  '---\ntitle: A title\nslug: a-slug\ndescription: >\n  Long\n  text\ntags: [One, Two]\n---';
const FOOT = '[site]: https://example.com\n\n[^1]: The note.';

const documentOf = (ending) => {
  const inline = fc.array(fc.constantFrom(...INLINE[ending]), { maxLength: 4 });
  const block = fc
    .tuple(fc.constantFrom(...BLOCKS, ...(ending === 'mdx' ? MDX_BLOCKS : [])), inline)
    .map(([make, parts]) => make(['Some', ...parts].join(' ')));
  return fc
    .tuple(
      fc.array(block, { maxLength: 5 }),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom('', '\uFEFF'),
    )
    .map(([blocks, newline, mark]) => {
      const about = ending === 'mdx' ? "export const about = { slug: 'a', lead: 'In short' };" : [];
      const text = `${[HEAD, about, blocks, FOOT].flat().join('\n\n')}\n`;
      return { ending, text: mark + text.replaceAll('\n', newline) };
    });
};
const documents = fc.oneof(documentOf('md'), documentOf('mdx'));

const SIGNS = [
  ...'{}<>[]()*_`~|$#!&:"\'\\-+=. \n',
  'import x',
  'export ',
  '1. ',
  '---',
  '「」',
  '&amp;',
];
const words = fc
  .tuple(
    fc.array(fc.constantFrom(...SIGNS), { maxLength: 4 }),
    fc.array(fc.constantFrom(...SIGNS), { maxLength: 3 }),
  )
  .map(([before, after]) => `${before.join('')}wört${after.join('')}`)
  // What looks like a placeholder or a tag is refused, as in any message.
  .filter((it) => !/\{\{|<\w/.test(it));
const OPTIONS = { seed: 36, numRuns: Number(process.env.DOCUMENTS ?? 60) };

test('translating with the identity gives the same bytes', () => {
  const property = fc.property(documents, ({ ending, text }) => {
    const site = siteWith({ [`docs/en/a.${ending}`]: text });
    expect(site.fill((it) => it)).toEqual([]);
    expect(site.read(`docs/de/a.${ending}`)).toBe(text);
  });
  fc.assert(property, OPTIONS);
}, 120_000);

test('any other text gives the same tree but for its prose, and is read back as it was saved', () => {
  const property = fc.property(documents, words, ({ ending, text }, word) => {
    const site = siteWith({ [`docs/en/a.${ending}`]: text });
    expect(site.fill(betweenTags(() => word))).toEqual([]);
    const written = site.read(`docs/de/a.${ending}`).replace('\uFEFF', '');
    expect(shapeOf(written, ending === 'mdx'), written).toEqual(
      shapeOf(text.replace('\uFEFF', ''), ending === 'mdx'),
    );
    const title = word.replace(/\s+/g, ' ').trim();
    expect(parse(written.split(/^---\r?$/m)[1])).toEqual({
      title,
      slug: 'a-slug',
      description: title,
      tags: ['One', 'Two'],
    });
    expect(
      site.units().filter((it) => !it.machine),
      written,
    ).toEqual([]);
    expect(site.problems(), written).toEqual([]);
  });
  fc.assert(property, OPTIONS);
}, 120_000);
