import { expect, test } from 'vitest';
import { followFilePaths } from './file-paths';

const MOVES = new Map([
  ['src/app/blog/page.tsx', 'src/app/[locale]/blog/page.tsx'],
  ['src/app/blog/posts/a.md', 'src/app/[locale]/blog/posts/a.md'],
]);
const followed = (code) => followFilePaths('lib/posts.ts', code, 'src/app', MOVES);

test.each([
  ["read('src/app/blog/posts/a.md')", "read('src/app/[locale]/blog/posts/a.md')"],
  ['const DIR = "./src/app/blog"', 'const DIR = "./src/app/[locale]/blog"'],
  ['read(`src/app/blog/${slug}.md`)', 'read(`src/app/[locale]/blog/${slug}.md`)'],
  ["process.cwd() + '/src/app/blog/posts'", "process.cwd() + '/src/app/[locale]/blog/posts'"],
  ['`${process.cwd()}/src/app/blog`', '`${process.cwd()}/src/app/[locale]/blog`'],
  ["join(cwd(), 'src', 'app', 'blog', a)", "join(cwd(), 'src', 'app', '[locale]', 'blog', a)"],
  ['path.resolve("src/app", "blog/posts")', 'path.resolve("src/app", "[locale]", "blog/posts")'],
  ["join(root, 'src', 'app/blog')", "join(root, 'src', 'app/[locale]/blog')"],
  ["glob('src/app/blog/**/*.md')", "glob('src/app/?locale?/blog/**/*.md')"],
])('%s follows its file', (before, after) => {
  expect(followed(before)).toBe(after);
  expect(followed(after)).toBe(after);
});

test.each([
  "read('src/app/api/data.json')",
  "read('src/app/blogger')",
  "redirect('/src/app/blog')",
  "import './src/app/blog/page'",
  "join(root, 'src', 'app', 'api')",
  "join('other', 'src', 'app', 'blog')",
])('%s stays', (code) => {
  expect(followed(code)).toBe(code);
});
