import fs from 'node:fs';
import { writeTree } from '../tools/files/tree';
import { assemble } from './apps';
import { interleave, spread, table, timed } from './measure';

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

async function timeConvert(files: number): Promise<number> {
  const dir = assemble('parlance', 'convert');
  const names = Array.from({ length: files }, (_, at) => `parts/group${at % 20}/part${at}.tsx`);
  writeTree(dir, Object.fromEntries(names.map((name, at) => [name, component(at)])));
  const { cpu } = await timed(['node_modules/parlance/i18n.js', 'convert'], dir);
  if (!fs.readFileSync(`${dir}/${names[0]}`, 'utf8').includes('<Trans'))
    throw new Error('Nothing was converted.');
  return cpu;
}

/** `convert` on TypeScript files with six texts in each, from the start of its process. */
export async function convertSpeed(): Promise<void> {
  const times = await interleave(['300', '3000'], 3, (files) => timeConvert(Number(files)));
  table('convert', [
    ['files', 'seconds of CPU, median (range)'],
    ...Object.entries(times).map(([files, seconds]) => [files, spread(seconds, 1)]),
  ]);
}
