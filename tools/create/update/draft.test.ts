import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { noteReads } from '../../files/read';
import { readFiles, writeTree } from '../../files/tree';
import { Draft } from './draft';

const BEFORE = { 'a.ts': 'a', 'gone/b.ts': 'b', 'src/app/c.ts': 'c' };

function draft() {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'draft-'));
  onTestFinished(() => {
    vi.restoreAllMocks();
    fs.rmSync(root, { recursive: true });
  });
  writeTree(root, BEFORE);
  const site = new Draft(root);
  site.write('a.ts', 'new');
  site.write('gone/b.ts', null);
  site.write('i18n/deep/d.ts', 'd');
  site.write('app/c.ts', `${site.read('app/c.ts')}!`);
  return site;
}

test('an update is written where the site keeps its files', () => {
  const site = draft();
  site.save();
  expect(readFiles(site.root)).toEqual({
    'a.ts': 'new',
    'src/app/c.ts': 'c!',
    'src/i18n/deep/d.ts': 'd',
  });
  expect(fs.readdirSync(site.root)).toEqual(['a.ts', 'src']);
});

test.each([
  ...[1, 2, 3, 4, 5, 6, 7, 8].map((step) => ['writeFileSync', step]),
  ...[1, 2, 3, 4].map((step) => ['renameSync', step]),
])('if %s fails at call %i, nothing has changed', (name, failing) => {
  const site = draft();
  const real = fs[name];
  let calls = 0;
  vi.spyOn(fs, name).mockImplementation((...args) => {
    if (++calls === failing) throw new Error('The disk is full');
    return real(...args);
  });
  expect(() => site.save()).toThrow(/Nothing was changed.*The disk is full/);
  expect([readFiles(site.root), fs.readdirSync(`${site.root}/src`)]).toEqual([BEFORE, ['app']]);
});

test('a file that is edited, or made, while the question is open is not written over', () => {
  for (const name of ['a.ts', 'src/i18n/deep/d.ts']) {
    noteReads();
    const site = draft();
    writeTree(site.root, { [name]: 'mine' });
    expect(() => site.save()).toThrow(/has changed since this command read it/);
    expect(readFiles(site.root)).toEqual({ ...BEFORE, [name]: 'mine' });
  }
});
