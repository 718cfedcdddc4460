import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('no parser hangs, crashes or fills the memory on long, repetitive input', () => {
  const args = ['--max-old-space-size=256', '--import', 'tsx', 'tools/cli/fuzz.ts'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stdout + stderr]).toEqual([0, '']);
});
