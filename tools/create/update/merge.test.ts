import fc from 'fast-check';
import { expect, test } from 'vitest';
import { followMoves } from './imports';
import { mergeText } from './merge';

const lines = (letters) => [...letters].map((letter) => `${letter}\n`).join('');
const merge = (...texts) => mergeText(...texts.map(lines));

test.each([
  ['abc', 'Xbc', 'abY', 'XbY'],
  ['abc', 'aXbc', 'aXbc', 'aXbc'],
  ['abc', 'ac', 'abcY', 'acY'],
])('%s, edited to %s and to %s, becomes %s', (base, yours, ours, merged) => {
  expect(merge(base, yours, ours)).toEqual({ text: lines(merged), conflict: false });
});

test.each([
  ['abc', 'Xbc', 'aYc'],
  ['abc', 'aXbc', 'aYc'],
  ['abc', 'abXc', 'aYc'],
  ['abc', 'aXbc', 'aYbc'],
  ['abc', 'aXc', 'aYc'],
  ['abc', 'aXc', 'ac'],
  ['abcd', 'abXcd', 'aYd'],
])('%s, edited to %s and to %s, is a conflict that holds both', (...texts) => {
  expect(merge(...texts)).toEqual({ text: expect.stringMatching(/yours.*X.*=/s), conflict: true });
});

test('an edit on one side, or the same on both, comes through as it is', () => {
  const text = fc.stringMatching(/^[ab\n]{0,20}$/);
  const property = fc.property(text, text, (base, edited) => {
    for (const sides of [
      [base, edited],
      [edited, base],
      [edited, edited],
    ])
      expect(mergeText(base, ...sides)).toEqual({ text: edited, conflict: false });
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('imports follow a file that moves, and the files that it imports', () => {
  const moves = new Map([
    ['i18n/a.ts', 'i18n/room/b.ts'],
    ['i18n/c.tsx', 'i18n/hall/c.tsx'],
  ]);
  const code = `import './own'; import x from '@/i18n/c'; await import("./c"); import 'next';`;
  expect(followMoves('i18n/a.ts', code, moves)).toBe(
    `import '../own'; import x from '@/i18n/hall/c'; await import("../hall/c"); import 'next';`,
  );
});

test('so do imports with a variable or a star in them', () => {
  const moves = new Map(
    ['blog/page.tsx', 'blog/posts/a/en.mdx'].map((it) => [`app/${it}`, `app/[locale]/${it}`]),
  );
  const page = (up) => `import(\`./posts/\${a}/\${b}.mdx\`); import(\`${up}/content/\${a}.mdx\`);`;
  expect(followMoves('app/blog/page.tsx', page('../..'), moves)).toBe(page('../../..'));
  expect(followMoves('app/sitemap.ts', "import.meta.glob<A>('./blog/posts/*/*')", moves)).toBe(
    "import.meta.glob<A>('./?locale?/blog/posts/*/*')",
  );
});
