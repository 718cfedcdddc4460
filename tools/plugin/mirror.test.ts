import { AppSegmentConfigSchemaKeys } from 'next/dist/build/segment-config/app/app-segment-config';
import { expect, test } from 'vitest';
import { listFiles } from '../create/files';
import { BUILD_TIME_EXPORTS, COPIED_SETTINGS } from './mirror-stub';
import { testSite } from './test-site';

const PAGE = 'export default function Page() {}\n';

function mirrorOf(file, code, others = {}) {
  const site = testSite({ [`app/[locale]/${file}`]: code, ...others });
  site.build();
  const folder = `${site.root}/app/auto-generated`;
  const name = listFiles(folder).find((it) => it.startsWith(file.replace(/\.\w+$/, '')));
  return site.read(`app/auto-generated/${name}`);
}

test('every segment option that Next knows is either copied or left out on purpose', () => {
  expect([...COPIED_SETTINGS, ...BUILD_TIME_EXPORTS]).toEqual(
    expect.arrayContaining(AppSegmentConfigSchemaKeys),
  );
});

test.each([
  ['// export const metadata = {};', 'export { default } from'],
  ['const code = `\nexport const metadata = {}`;', 'export { default } from'],
  ['export type Props = object; export interface More {}', 'export { default } from'],
  ['export const { metadata, viewport } = make();', 'export { default, metadata, viewport } from'],
  ["export { title as metadata } from './a';", 'export { default, metadata } from'],
  ['export const revalidate: number = 60;', 'export const revalidate = 60;'],
  ["export const fetchCache = 'force-cache' as const;", 'export const fetchCache = "force-cache";'],
  ["export const dynamic = 'force-dynamic';", 'export const dynamic = "force-dynamic";'],
  [
    "export const dynamic = 'force-static';",
    /from .*\nexport const fetchCache = "default-cache";\n$/,
  ],
  [
    "export const instant = {\n  level: 'warning',\n} satisfies object;",
    'export const instant = {"level":"warning"};',
  ],
  ['export const maxDuration = 5, runtime = `nodejs`;', /runtime = "nodejs";\n.*maxDuration = 5;/],
  ['export function generateStaticParams() {}', 'export { default } from'],
])('%j is carried as %s', (code, expected) => {
  expect(mirrorOf('page.tsx', PAGE + code)).toMatch(expected);
});

test('`export *` is followed, through an alias too', () => {
  const stub = mirrorOf('page.tsx', `${PAGE}export * from '~/a';`, {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }',
    'lib/a.ts': "export * from './b'; export const revalidate = 5; export default 1;",
    'lib/b.ts': "export * from './a'; export const metadata = {};",
  });
  expect(stub).toMatch(/export \{ default, metadata \} .*\nexport const revalidate = 5;/);
});

test.each([
  ['export const revalidate = HOUR;', 'Next reads "revalidate" without running this file'],
  ["export * from './gone';", '"./gone" cannot be found'],
  ['export const = 1;', /page.tsx:2 /],
])('%s stops the build', (code, cause) => {
  expect(() => mirrorOf('page.tsx', PAGE + code)).toThrow(cause);
});

test('an MDX page keeps its exports, and not those of its examples', () => {
  const page =
    "export const metadata = {\n\n  title: 'A',\n};\n\n# A\n\n```js\n\nexport const viewport = {};\n```\n";
  expect(mirrorOf('page.mdx', page)).toContain(
    'export { metadata, default } from "../[locale]/page.mdx"',
  );
});

test('a client page, a handler and a nested sitemap have their own shapes', () => {
  expect(mirrorOf('error.tsx', `/* a */ "use client";\n${PAGE}`)).toMatch(/^'use client';/);
  expect(mirrorOf('a/route.ts', 'export const GET = () => {}, POST = (request) => {};')).toContain(
    '{ GET, POST }',
  );
  expect(mirrorOf('a/sitemap.ts', `${PAGE}export function generateSitemaps() {}`)).toContain(
    '{ default, generateSitemaps }',
  );
});

test("dynamicParams = false holds on a clean URL, also a layout's and for a handler", () => {
  const [list, closed] = [
    'export function generateStaticParams() {}\n',
    'export const dynamicParams = false;',
  ];
  expect(mirrorOf('[id]/page.tsx', PAGE + list)).not.toContain('generateStaticParams');
  expect(
    mirrorOf('[id]/page.tsx', PAGE + list, { 'app/[locale]/layout.tsx': PAGE + closed }),
  ).toContain('mirrorComponent(original.default, [original.generateStaticParams, ["locale"]])');
  expect(mirrorOf('[id]/route.ts', `export function GET() {}\n${list}${closed}`)).toContain(
    'export const GET = mirror.mirrorHandler(original.GET, [original.generateStaticParams',
  );
});
