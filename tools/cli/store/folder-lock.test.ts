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

/** Runs a command that is killed when it renames a file for the `step`th time. */
function killAt(step, site, args) {
  const killer = `import fs from 'node:fs'; const { renameSync } = fs; let left = ${step};
    fs.renameSync = (...args) => (--left ? renameSync(...args) : process.kill(process.pid, 'SIGKILL'));`;
  const imports = [
    '--import',
    'tsx',
    '--import',
    `data:text/javascript,${encodeURIComponent(killer)}`,
  ];
  const command = [...imports, 'tools/cli/cli.ts', ...args, '--dir', site.at('.')];
  expect(spawnSync(process.execPath, command).signal).toBe('SIGKILL');
}

function killedImport(step) {
  const site = scratch({
    'en/a.json': source,
    'en/b.json': source,
    'sv/a.json': {},
    'sv/b.json': {},
  });
  const before = site.snapshot();
  killAt(step, site, ['import', site.write('../sv.csv', csv('sv', ['a', 'b']))]);
  return { site, before };
}

const withoutState = (snapshot) => snapshot.filter(([name]) => name !== 'state.json');

// The first rename makes the journal. The other three are the two catalogs and the state file.
test.each([1, 2, 3, 4])(
  'an import that is killed at rename %i is undone by the next command that writes',
  async (step) => {
    const { site, before } = killedImport(step);
    const halfway = site.snapshot();
    expect((await site.cli(['status'])).output.includes('interrupted')).toBe(step > 2);
    await site.cli(['accept', '--dry-run']);
    expect(site.snapshot()).toEqual(halfway);

    expect((await site.cli(['accept'])).code).toBe(0);
    expect(withoutState(site.snapshot())).toEqual(before);
  },
);

test('once the owner has put the files back, nothing of the killed command returns', async () => {
  const { site, before } = killedImport(3);
  site.write('sv/a.json', {});
  for (const command of ['status', 'accept'])
    expect((await site.cli([command])).output).not.toContain('interrupted');
  expect(withoutState(site.snapshot())).toEqual(before);
});

test('a file that was edited after the kill is left alone, and so are the others', async () => {
  const { site } = killedImport(3);
  site.write('sv/b.json', { k0: 'Mine' });
  expect(await site.cli(['accept'])).toEqual({
    code: 2,
    output: expect.stringContaining('b.json  was edited'),
  });
  expect([site.json('sv/a.json').k0, site.json('sv/b.json')]).toEqual(['Ny', { k0: 'Mine' }]);
  expect((await site.cli(['accept'])).code).toBe(0);
});

test('a file keeps its mode, and a link stays a link', async () => {
  const site = scratch({
    'en/a.json': { old: 'A' },
    'sv/a.json': { old: 'a' },
    'de/real': { old: 'a' },
  });
  fs.chmodSync(site.at('en/a.json'), 0o600);
  fs.chmodSync(site.at('sv/a.json'), 0o775);
  fs.symlinkSync('real', site.at('de/a.json'));
  expect((await site.cli(['rename', 'a:old', 'a:new'])).code).toBe(0);
  expect(['en', 'sv'].map((it) => fs.statSync(site.at(`${it}/a.json`)).mode & 0o777)).toEqual([
    0o600, 0o775,
  ]);
  expect(site.json('de/real')).toEqual({ new: 'a' });
});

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
  killAt(2, site, ['extract']);
  expect(fs.readdirSync(site.at('../../app'))).toHaveLength(2);
  await site.cli(['extract']);
  expect(fs.readdirSync(site.at('../../app'))).toEqual(['page.jsx']);
});
