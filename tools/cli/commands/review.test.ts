import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { save } from '../store/save';
import { readState } from '../store/state';
import { unitsOf } from '../store/all-units';
import { scratch } from '../test-support';
import { accept } from './accept';
import { exportStrings } from './export';
import { importStrings } from './import';
import { rename } from './rename';

// Only a person's approval approves.

/** `due` is outdated, `label` machine-made, `done` finished and `new` missing. */
function newSite() {
  const source = { due: 'Pay within 14 days.', label: 'Print', done: 'Done', new: 'New' };
  const site = scratch(
    { 'en/pay.json': source, 'de/pay.json': { due: 'Zahle binnen 14 Tagen.', done: 'Fertig' } },
    ['en', 'de'],
  );
  accept(site.project(), [], {});
  const units = () => unitsOf(site.project(), 'de', readState(site.at('.')));
  const label = units().find(({ key }) => key === 'label');
  save(site.project(), 'de', [{ ...label, text: 'Drucken', byMachine: true }]);
  const changeSource = () => site.write('en/pay.json', { ...source, due: 'Pay within 30 days.' });
  function exported(format, options = {}) {
    const out = site.at(`../out.${format}`);
    exportStrings(site.project(), { locale: 'de', format, out, ...options });
    return fs.readFileSync(out, 'utf8');
  }
  const toReview = () =>
    Array.from(exported('csv', { review: true }).matchAll(/^pay,(\w+)/gm), ([, key]) => key);
  const take = (name, text) => importStrings(site.project(), site.write(`../${name}`, text), {});
  return { ...site, changeSource, exported, toReview, take };
}

test.each([
  ['1.2', 'translated', '', ['due', 'label']],
  ['1.2', 'translated', ' approved="no"', ['due', 'label']],
  ['1.2', 'final', ' approved="no"', ['due', 'label']],
  ['1.2', 'signed-off', '', []],
  ['1.2', 'final', ' approved="yes"', []],
  ['2.0', 'translated', '', ['due', 'label']],
  ['2.0', 'reviewed', '', []],
])('XLIFF %s that comes back unchanged as %s%s leaves %j', (xliffVersion, state, more, left) => {
  const site = newSite();
  site.changeSource();
  const file = site
    .exported('xliff', { review: true, xliffVersion })
    .replace(/ state="[\w-]+"/g, ` state="${state}"`)
    .replaceAll('<trans-unit', `<trans-unit${more}`);
  site.take('back.xlf', file);
  expect(site.toReview()).toEqual(left);
});

test.each([
  ['needs-translation', true],
  ['needs-review-translation', true],
  ['new', true],
  ['translated', false],
])('a new text in the state %s awaits review: %s', (state, awaits) => {
  const site = newSite();
  const file = site
    .exported('xliff', { missing: true })
    .replace('<target state="needs-translation">', `<target state="${state}">Neu`);
  expect(site.take('back.xlf', file)).toBe(0);
  expect(site.json('de/pay.json').new).toBe('Neu');
  expect(site.toReview().includes('new')).toBe(awaits);
});

test.each([
  ['po', (file) => file.replace('msgctxt "pay:done"', '#, fuzzy\n$&')],
  [
    'xliff',
    (file) => file.replace(/state="translated"(?=[^<]*Fertig)/, 'state="needs-review-translation"'),
  ],
  ['csv', (file) => file.replace('Fertig,,', 'Fertig,,needs review')],
])(
  "a reviewer's mark on a finished string in %s holds until someone approves it",
  (format, mark) => {
    const site = newSite();
    site.take(`back.${format}`, mark(site.exported(format)));
    expect(site.printed()).toContain('review   pay:done');
    accept(site.project(), [], { all: true });
    rename(site.project(), 'pay:done', 'pay:finished', {});
    expect(site.toReview()).toEqual(['label', 'finished']);
    site.take('again.po', site.exported('po', { review: true }).replaceAll('#, fuzzy\n', ''));
    expect(site.toReview()).toEqual([]);
  },
);

test('a file that we marked does not undo an approval that came later', () => {
  const site = newSite();
  const file = site.exported('po');
  accept(site.project(), [], { all: true, reviewed: true });
  site.take('old.po', file);
  expect(site.toReview()).toEqual([]);
});

test.each(['on this machine', 'in git'])('PO gives the old source text, known %s', (where) => {
  const site = newSite();
  if (where === 'in git') {
    fs.rmSync(site.at('../site.generated'), { recursive: true });
    const git = 'git -c user.name=test -c user.email=test@example.com';
    execSync(`git init -q && git add -A && ${git} commit -qm test`, { cwd: site.at('../..') });
  }
  site.changeSource();
  expect(site.exported('po', { review: true })).toContain(
    '#, fuzzy\n#| msgid "Pay within 14 days."\nmsgctxt "pay:due"',
  );
});
