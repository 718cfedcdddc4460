import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../test-support';

const keys = Array.from({ length: 300 }, (_, at) => `k${at}`);
const source = Object.fromEntries(keys.map((key) => [key, key]));
const csv = (locale, namespaces) =>
  [
    'namespace,key,locale,translation',
    ...namespaces.flatMap((ns) => keys.map((key) => `${ns},${key},${locale},Ny`)),
  ].join('\n');

test('six imports at once lose no record', async () => {
  const site = scratch({ 'en/a.json': source });
  const locales = ['sv', 'de', 'fr', 'ja', 'ru', 'pl'];
  const runs = locales.map((tag) =>
    site.cli(['import', site.write(`../${tag}.csv`, csv(tag, ['a']))]),
  );
  expect((await Promise.all(runs)).map(({ code }) => code)).toEqual(locales.map(() => 0));
  expect(Object.keys(site.json('state.json').strings)).toHaveLength(1800);
});

// The first rename makes the journal. The other three are the two catalogs and the state file.
test.each([1, 2, 3, 4])(
  'an import that is killed at rename %i is all or nothing, and blocks nobody',
  async (step) => {
    const site = scratch({
      'en/a.json': source,
      'en/b.json': source,
      'sv/a.json': {},
      'sv/b.json': {},
    });
    const file = site.write('../sv.csv', csv('sv', ['a', 'b']));
    const killer = `import fs from 'node:fs'; const { renameSync } = fs; let left = ${step};
    fs.renameSync = (...args) => (--left ? renameSync(...args) : process.kill(process.pid, 'SIGKILL'));`;
    const args = [
      '--import',
      'tsx',
      '--import',
      `data:text/javascript,${encodeURIComponent(killer)}`,
    ];
    const killed = spawnSync(process.execPath, [
      ...args,
      'tools/cli/cli.ts',
      'import',
      file,
      '--dir',
      site.at('.'),
    ]);
    expect(killed.signal).toBe('SIGKILL');

    expect((await site.cli(['status'])).output).toMatch(step === 1 ? /sv +0%/ : /sv +100%/);
    expect(
      fs.readdirSync(site.at('.'), { recursive: true }).filter((name) => /tmp$|^\./.test(name)),
    ).toEqual([]);
    expect(fs.existsSync(site.at('state.json'))).toBe(step > 1);
  },
);

test('a flag that npm has kept for itself, as in PowerShell, still holds', async () => {
  const site = scratch({ 'en/a.json': source });
  const file = site.write('../sv.csv', csv('sv', ['a']));
  expect((await site.cli(['import', file], { npm_config_dry_run: 'true' })).output).toContain(
    'Dry run',
  );
  expect(await site.cli(['import', file], { npm_config_locale: 'de' })).toEqual({
    code: 2,
    output: expect.stringContaining('npm took --locale'),
  });
});

test("an extract that is killed leaves nothing among the site's code", async () => {
  const page = 'export default function Page() {\n  return <p>Some text</p>;\n}\n';
  const site = scratch({ 'en/common.json': {}, '../../app/page.jsx': page }, ['en']);
  const killer =
    "import fs from 'node:fs'; fs.renameSync = () => process.kill(process.pid, 'SIGKILL');";
  const imports = [
    '--import',
    'tsx',
    '--import',
    `data:text/javascript,${encodeURIComponent(killer)}`,
  ];
  spawnSync(process.execPath, [...imports, 'tools/cli/cli.ts', 'extract', '--dir', site.at('.')]);
  expect(fs.readdirSync(site.at('../../app'))).toHaveLength(2);
  await site.cli(['extract']);
  expect(fs.readdirSync(site.at('../../app'))).toEqual(['page.jsx']);
});
