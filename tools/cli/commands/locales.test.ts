import fs from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../test-support';
import { accept } from './accept';
import { add, remove } from './locales';
import { status } from './status';

const site = () =>
  scratch({ 'en/ns.json': { a: 'A', b: 'B', c: 'C' }, 'sv/ns.json': { a: 'a', b: 'b' } }, [
    'en',
    'sv',
  ]);

test('add gives a language its own name and direction, and status shows it', () => {
  const folder = site();
  for (const tag of ['pt_br', 'he']) add(folder.project(), tag, {});
  expect(folder.json('../config.json').locales).toMatchObject({
    'pt-BR': { name: 'Português (Brasil)', dir: 'ltr' },
    he: { name: 'עברית', dir: 'rtl' },
  });
  accept(folder.project(), [], {});
  folder.write('en/ns.json', { a: 'A2', b: 'B', c: 'C' });
  status(folder.project());
  expect(folder.printed()).toMatch(/^sv +66% +3 +1 +1 +0$/m);
  expect(folder.printed()).toMatch(/^pt-BR +0% +3 +3 +0 +0$/m);
});

test.each(['sv', '../x', 'english', 'xx', 'en-XA'])(
  'add %s is refused, and changes nothing',
  (tag) => {
    const folder = site();
    const before = [folder.snapshot(), folder.text('../config.json')];
    expect(() => add(folder.project(), tag, {})).toThrow(tag);
    expect([folder.snapshot(), folder.text('../config.json')]).toEqual(before);
  },
);

test('remove says what it would drop, and needs a yes', async () => {
  const folder = site();
  accept(folder.project(), [], {});
  expect(await folder.cli(['remove', 'sv'])).toEqual({
    code: 2,
    output: expect.stringMatching(/with 2 translations.*--yes/),
  });
  expect(folder.json('sv/ns.json')).toEqual({ a: 'a', b: 'b' });
  await expect(remove(folder.project(), 'en', { yes: true })).rejects.toThrow('fall back to en');

  await remove(folder.project(), 'sv', { yes: true });
  expect(fs.existsSync(folder.at('sv'))).toBe(false);
  expect([
    Object.keys(folder.json('../config.json').locales),
    folder.json('state.json').strings,
  ]).toEqual([['en'], {}]);
});
