import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { writeTree, type Files } from '../tools/files/tree';
import { edit } from '../tools/testing/next';
import { assemble } from './apps';
import { interleave, ratios, spread, table, timed } from './measure';
import { NEXT } from './workspace';

// The tools that read a site's source.

/** Two builds of one site differ by more than what is measured, so this takes more. */
const BUILD_ROUNDS = 9;

function siteOf500Routes(folder: string): string {
  const dir = assemble('parlance', folder);
  const files: Files = {};
  for (let route = 0; route < 500; route++) {
    files[`app/r${route}/page.tsx`] = `import { Part } from './part';
export default function Page() { return <Part />; }`;
    files[`app/r${route}/part.tsx`] = `'use client';
import { useTranslation } from '@/i18n/client';
export function Part() {
  const { t } = useTranslation('other${route % 8}');
  return <p title={t('key${route % 50}')}>{t('key${(route + 1) % 50}')}</p>;
}`;
  }
  writeTree(dir, files);
  return dir;
}

/** Cold builds of the two pages, without the type check. */
export async function buildSpeed(): Promise<void> {
  const apps = ['none', 'parlance', 'next-intl', 'next-i18next'] as const;
  const dirs = Object.fromEntries(apps.map((app) => [app, assemble(app)]));
  const times = await interleave([...apps], BUILD_ROUNDS, async (app) => {
    fs.rmSync(`${dirs[app]}/.next`, { recursive: true, force: true });
    return (await timed([NEXT, 'build'], dirs[app])).seconds;
  });
  table('A cold build', [
    ['contender', 'seconds', '× next-intl'],
    ...apps.map((app) => [
      app,
      spread(times[app], 1),
      spread(ratios(times[app], times['next-intl']), 2),
    ]),
  ]);
}

/** A cold build of 500 routes, against the same site with the analysis taken out of its plugin. */
export async function analysisCost(): Promise<void> {
  const dirs = { with: siteOf500Routes('analysed'), without: siteOf500Routes('unanalysed') };
  edit(
    `${dirs.without}/node_modules/parlance/next-plugin.cjs`,
    'planned = writeEdits(site, suspendsRoot).planned',
    'planned = []',
  );
  const times = await interleave(['with', 'without'], BUILD_ROUNDS, async (name) => {
    fs.rmSync(`${dirs[name]}/.next`, { recursive: true, force: true });
    return (await timed([NEXT, 'build'], dirs[name])).seconds;
  });
  table('The build of 500 routes', [
    ['seconds, with the analysis', 'without', 'ratio'],
    [spread(times.with, 1), spread(times.without, 1), spread(ratios(times.with, times.without), 2)],
  ]);
}

const component = (number: number) => `${number % 2 ? "'use client';\n" : ''}
const links = [{ label: 'First link ${number}', href: '/a' }, { label: 'Second link', href: '/b' }];

export default function Part({ name, count }: { name?: string; count: number }) {
  return (
    <section className="card" aria-label="Part number ${number}">
      <h2>Heading of part ${number}</h2>
      <p>Hello {name}, you have <b>{count}</b> new {count === 1 ? 'item' : 'items'}.</p>
      <input placeholder="Search part ${number}" />
      {links.map(({ label, href }) => <a key={href} href={href}>{label}</a>)}
    </section>
  );
}
`;

function timeConvert(files: number): number {
  const dir = assemble('parlance', 'convert');
  const names = Array.from({ length: files }, (_, at) => `parts/group${at % 20}/part${at}.tsx`);
  writeTree(dir, Object.fromEntries(names.map((name, at) => [name, component(at)])));
  const report =
    "process.on('exit', () => { const { user, system } = process.cpuUsage(); console.log((user + system) / 1e6) })";
  const args = [
    '--import',
    `data:text/javascript,${report}`,
    'node_modules/parlance/i18n.js',
    'convert',
  ];
  const output = execFileSync(process.execPath, args, { cwd: dir, encoding: 'utf8' });
  if (!fs.readFileSync(`${dir}/${names[0]}`, 'utf8').includes('<Trans'))
    throw new Error('Nothing was converted.');
  return Number(output.trim().split('\n').at(-1));
}

/** `convert` on TypeScript files with six texts in each, from the start of its process. */
export async function convertSpeed(): Promise<void> {
  const times = await interleave(['300', '3000'], 3, async (files) => timeConvert(Number(files)));
  table('convert', [
    ['files', 'seconds of CPU, median (range)'],
    ...Object.entries(times).map(([files, seconds]) => [files, spread(seconds, 1)]),
  ]);
}
