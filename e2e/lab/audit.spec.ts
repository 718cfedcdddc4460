import { execFile } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import path from 'node:path';
import { writeTree } from '../../tools/files/tree';
import { build, copySite, edit, expect, serverOf, test as base } from '../../tools/testing';

const CLI = [
  '--import',
  createRequire(import.meta.url).resolve('tsx'),
  path.resolve('tools/cli/cli.ts'),
];

const cli = (cwd, ...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [...CLI, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );

const server = (body, above = '') => `import { notFound } from 'next/navigation';
import { createTranslation } from '@/i18n/server';
${above}
export default async function Page() {
  const { t, locale } = await createTranslation('common');
  const [label, isSource] = [t('language.label'), locale === 'en'];
  ${body}
}`;
const client = (body) => `'use client';
import { useEffect, useState } from 'react';
import { useTranslation } from '@/i18n/client';
export default function Page() {
  const { t, locale } = useTranslation('common');
  const [label, isSource] = [t('language.label'), locale === 'en'];
  ${body}
}`;

/** Each page, with its code, and what must be found on it in German and in Arabic. */
const PLANTED = {
  gone: [server('if (!isSource) notFound(); return null;'), ['status'], ['status']],
  currency: [
    client(
      "useEffect(() => void new Intl.NumberFormat(locale, { style: 'currency', currency: isSource ? 'GBP' : label })); return null;",
    ),
    expect.arrayContaining(['error']),
    expect.arrayContaining(['error']),
  ],
  mismatch: [
    client("return <p>{typeof window === 'undefined' || isSource ? 1 : 2}</p>;"),
    ['error'],
    ['error'],
  ],
  chart: [
    server(
      'const rows = { Language: 4 }; return <svg>{rows[label] && <rect width={9} height={9} />}</svg>;',
    ),
    ['missing'],
    ['missing'],
  ],
  english: [server('return <p>Fresh from the oven</p>;'), ['untranslated'], ['untranslated']],
  label: [
    server('return <input aria-label="Find a recipe" />;'),
    ['untranslated'],
    ['untranslated'],
  ],
  key: [
    server("return <p>{isSource ? 1 : 'language.label'}</p>;"),
    ['untranslated'],
    ['untranslated'],
  ],
  word: [
    server("const mode = 'Bake'; return <p>{`${mode} ${label}`}</p>;"),
    ['untranslated'],
    ['untranslated'],
  ],
  mangled: [
    server("const plan = 'crisp'; return <p>{(isSource ? 'C' : 'K') + plan.slice(1)}</p>;"),
    ['untranslated'],
    ['untranslated'],
  ],
  date: [
    server("return <p>{new Date(9e8).toLocaleDateString('en-US', { dateStyle: 'long' })}</p>;"),
    ['untranslated'],
    ['untranslated'],
  ],
  anchor: [server('return <a href="/about">{label}</a>;'), ['link'], ['link']],
  search: [
    server('return <form action="/about"><button>{label}</button></form>;'),
    ['link'],
    ['link'],
  ],
  dir: [
    client("useEffect(() => void (document.documentElement.dir = 'ltr')); return null;"),
    [],
    ['dir'],
  ],
  lang: [
    client("useEffect(() => void (document.documentElement.lang = 'en')); return null;"),
    ['lang'],
    ['lang'],
  ],
  code: [server('return <pre>def tea():</pre>;'), [], ['dir']],
  centre: [
    server(
      'return <div className="relative h-8"><b className="absolute start-1/2 size-8 -translate-x-1/2" /></div>;',
    ),
    [],
    ['layout'],
  ],
  drawer: [
    server('return <aside className="fixed end-0 top-0 h-9 w-40 translate-x-full" />;'),
    [],
    ['layout'],
  ],
  wide: [server('return <p style={{ width: isSource ? 9 : 900 }}>1</p>;'), ['layout'], ['layout']],
  cut: [
    server(
      'return <p className="w-8 overflow-hidden whitespace-nowrap">{isSource ? 1 : label + label}</p>;',
    ),
    ['layout'],
    ['layout'],
  ],
  canonical: [
    server('return null;', "export const metadata = { alternates: { canonical: '/en/about' } };"),
    ['canonical'],
    ['canonical'],
  ],
  public: [
    server(
      'return <p>{label}</p>;',
      "export const metadata = { alternates: { canonical: '/planted/public' } };",
    ),
    [],
    [],
  ],
  'public-client': [client('return <p>{label}</p>;'), [], []],
  // A part that is still on its way is not missing.
  growing: [
    server(
      "return <><style>{'@keyframes grow { from { height: 0 } }'}</style><hr style={{ height: 40, border: 0, animation: isSource ? '' : 'grow 900s steps(1)' }} /></>;",
    ),
    [],
    [],
  ],
  fetching: [
    client(
      "const [isThere, show] = useState(isSource); useEffect(() => void fetch('/api/slow').then(() => show(true)), []); return isThere && <hr style={{ height: 40 }} />;",
    ),
    [],
    [],
  ],
};

const OTHER_PAGES = {
  'app/api/slow/route.js':
    'export const GET = () => new Promise((answer) => setTimeout(answer, 2000, new Response()));',
  'app/planted/secret/page.jsx': server(
    "if ((await cookies()).get('session')?.value !== 'a=1') notFound(); return <p>Only for members</p>;",
    "import { cookies } from 'next/headers';",
  ),
  'app/planted/away/page.jsx': server(
    'return <><a href={process.env.ELSEWHERE}>{label}</a><iframe title={label} src={process.env.ELSEWHERE} /><form method="post" action={process.env.ELSEWHERE} /></>;',
  ),
  'app/planted/redirect/page.jsx': server(
    'redirect(process.env.ELSEWHERE);',
    "import { redirect } from 'next/navigation';",
  ),
};

function buildPlanted(name) {
  const dir = copySite(name);
  const pages = Object.entries(PLANTED).map(([page, [code]]) => [
    `app/planted/${page}/page.jsx`,
    code,
  ]);
  writeTree(dir, { ...Object.fromEntries(pages), ...OTHER_PAGES });
  edit(
    `${dir}/i18n/config.json`,
    '"/about",',
    '"/about", "/planted/public", "/planted/public-client",',
  );
  build(dir);
}

const test = base.extend({
  elsewhere: [
    async ({}, provide) => {
      const requests = [];
      const other = http.createServer((request, response) =>
        response.end(`${requests.push(request.url)}`),
      );
      await once(other.listen(0, '127.0.0.1'), 'listening');
      process.env.ELSEWHERE = `http://127.0.0.1:${other.address().port}/`;
      await provide(requests);
      other.close();
    },
    { scope: 'worker', auto: true },
  ],
  planted: serverOf('planted', buildPlanted),
});
const DIR = '.tmp/planted';

test.describe.configure({ timeout: 600_000 });

test('audit finds nothing on the demo', async ({ site }) => {
  const { code, stdout } = await cli('.tmp/site', 'audit', site.url, '--strict');
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/Pages: [1-9]\d*\. Languages: 5\. Errors: 0\./),
  ]);
});

test('audit finds each planted fault, stays on the site, and keeps what is accepted', async ({
  planted,
  elsewhere,
  page,
}) => {
  const audit = (...more) => cli(DIR, 'audit', planted.url, '--cookie', 'session=a=1', ...more);
  const { code, stdout, stderr } = await audit('--locale', 'de,ar', '--json');
  expect(code, stderr).toBe(1);
  const { findings } = JSON.parse(stdout);
  const on = (address) => findings.filter(({ url }) => url === planted.url + address);
  const rulesOn = (address) => [...new Set(on(address).map(({ rule }) => rule))];
  for (const [name, [, german, arabic]] of Object.entries(PLANTED))
    expect
      .soft([rulesOn(`/de/planted/${name}`), rulesOn(`/ar/planted/${name}`)], name)
      .toEqual([german, arabic]);
  expect(findings.filter(({ url }) => !url.includes('/planted/'))).toEqual([]);
  expect(on('/de/planted/english')[0].message).toContain('app/planted/english/page.jsx:7');
  expect(rulesOn('/de/planted/secret')).toEqual(['untranslated']);
  expect(elsewhere).toEqual([]);

  await page.goto(`file://${path.resolve(DIR, 'i18n/audit.generated/index.html')}`);
  const row = page.locator('details', { hasText: '/planted/english ·' });
  await expect(row.getByRole('img')).toHaveCount(3);
  await expect(row.locator('mark')).toHaveCount(2);

  expect(await cli(DIR, 'accept', '--audit', 'Fresh from the oven')).toMatchObject({ code: 0 });
  const again = await audit('--locale', 'de');
  expect(again.stdout.split('\n').length).toBeLessThan(35);
  const kept = fs.readFileSync(`${DIR}/i18n/audit.generated/findings.json`, 'utf8');
  expect([kept.includes('Fresh from'), kept.includes('Find a recipe')]).toEqual([false, true]);
});

test('audit says when it has reached its limit, and when it cannot run', async ({ site }) => {
  expect(await cli('.tmp/site', 'audit', site.url, '--limit', '1', '--locale', 'sv')).toMatchObject(
    {
      stdout: expect.stringContaining('Pages: 1.'),
      stderr: expect.stringContaining('Raise --limit'),
    },
  );
  for (const [argument, cause] of [
    ['localhost:3000', 'is no address'],
    ['--locale=fr', "not one of the site's locales"],
  ])
    expect(await cli('.tmp/site', 'audit', argument)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
});
