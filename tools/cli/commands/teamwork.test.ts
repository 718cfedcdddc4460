import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { findProblems } from '../rules/find-problems';
import { save } from '../store/save';
import { readState } from '../store/state';
import { unitsOf } from '../store/all-units';
import { scratch } from '../test-support';
import { accept } from './accept';
import { check } from './check';
import { exportStrings } from './export';
import { importStrings } from './import';

// What a team does with its catalogs: branches, agencies, reviews and CI.

const unitsIn = (site) => unitsOf(site.project(), 'sv', readState(site.at('.')));
const found = (site, options) =>
  findProblems(site.project(), options).findings.map(
    ({ severity, rule, key }) => `${severity} ${rule} ${key}`,
  );

/** Exports, lets a translator change the file, and imports it. Gives the file as it left. */
function roundTrip(site, options, change = (text) => text) {
  const out = site.at(`../sv.${options.format.replace('xliff', 'xlf')}`);
  exportStrings(site.project(), { locale: 'sv', out, ...options });
  const text = fs.readFileSync(out, 'utf8');
  fs.writeFileSync(out, change(text));
  importStrings(site.project(), out, { locale: 'sv' });
  return text;
}

test('two branches that add, translate and accept different keys merge with plain git', () => {
  const site = scratch({
    'en/ns.json': { z: 'Z', m: 'M', e: 'E' },
    'sv/ns.json': { z: 'z', m: 'm', e: 'e' },
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
      cwd: site.at('.'),
      stdio: 'pipe',
    });
  accept(site.project(), [], {});
  git('init', '-b', 'main');
  git('add', '.');
  git('commit', '-m', 'start');
  for (const key of ['a', 'n']) {
    git('checkout', '-b', key, 'main');
    const change = { ns: 'ns', key, path: [key], source: key, text: key };
    save(site.project(), 'en', [change]);
    save(site.project(), 'sv', [{ ...change, text: `sv ${key}` }]);
    git('commit', '-am', key);
  }
  git('merge', 'a', '-m', 'both');
  expect(unitsIn(site).filter(({ tracked }) => tracked)).toHaveLength(5);
  expect(Object.keys(site.json('sv/ns.json')).join('').replace(/[an]/g, '')).toBe('zme');
});

test.each([
  ['{\n<<<<<<< HEAD\n  "a": "A"\n=======\n  "b": "B"\n>>>>>>> other\n}', /json:2 .*merge conflict/],
  ['{\n  "a": "A",\n}', /json:2 .*trailing comma/],
])('the fault in %j is named, in a catalog and in the state', (text, message) => {
  const site = scratch({ 'en/ns.json': text });
  check(site.project(), {});
  expect(site.printed()).toMatch(message);
  site.write('state.json', text);
  expect(() => check(site.project(), {})).toThrow(message);
});

test.each([
  ['{{price, currency(CHF)}}', '{{price, currency(EUR)}}'],
  ['{{day, date(long)}}', '{{day, date(completo)}}'],
])('%s may not come back as %s', (source, text) => {
  const site = scratch({ 'en/ns.json': { a: source } }, ['en', 'sv']);
  const csv = site.write('../sv.csv', `key,translation\nns:a,"${text}"\n`);
  expect(importStrings(site.project(), csv, { locale: 'sv' })).toBe(1);
  importStrings(site.project(), site.write('../sv.csv', `key,translation\nns:a,"= ${source}"\n`), {
    locale: 'sv',
  });
  expect(site.json('sv/ns.json').a).toBe(`= ${source}`);
  site.write('sv/ns.json', { a: text });
  expect(found(site, { rule: 'format' })).toEqual(['error format a']);
});

test.each(['1.2', '2.0'])(
  'in XLIFF %s, markup is inline codes, which come back whole',
  (xliffVersion) => {
    const text = 'Pay <b>{{price, currency(CHF)}}</b> to $t(b)<br/>';
    const site = scratch({ 'en/ns.json': { a: text, b: 'B' }, 'sv/ns.json': { a: `sv ${text}` } });
    const file = roundTrip(site, { format: 'xliff', xliffVersion }, (it) =>
      it.replace('sv Pay', 'Betala'),
    );
    const editable = /<source[^>]*>(.*?)<\/source>/s
      .exec(file)[1]
      .replace(/<(ph|bpt|ept)\b[^>]*[^/]>.*?<\/\1>|<[^>]*>/gs, '');
    expect(editable).toBe('Pay  to ');
    expect(site.json('sv/ns.json').a).toBe(text.replace('Pay', 'Betala'));
  },
);

test.each([
  [{ format: 'xliff' }, /state="needs-review[^"]*"/, 'state="signed-off"'],
  [
    { format: 'xliff', xliffVersion: '2.0' },
    /state="(initial|translated)"( subState="[^"]*")?/,
    'state="reviewed"',
  ],
  [{ format: 'po' }, /#, fuzzy\n/, ''],
  [{ format: 'csv' }, /[^,]*(machine|outdated)[^,\r]*(?=\r)/i, 'approved'],
])(
  'in %j a machine-made or outdated string needs review, and approval clears that',
  (options, mark, approval) => {
    const site = scratch({ 'en/ns.json': { a: 'A', b: 'B' } });
    const [a, b] = unitsIn(site);
    save(site.project(), 'sv', [
      { ...a, text: 'a', byMachine: true },
      { ...b, text: 'b', source: 'Old' },
    ]);
    const marks = () => unitsIn(site).map(({ machine, outdated }) => machine || outdated);

    expect(roundTrip(site, options)).not.toContain('approved="yes"');
    expect(marks()).toEqual([true, true]);
    roundTrip(site, options, (text) => text.replace(new RegExp(mark, 'g'), approval));
    expect(marks()).toEqual([false, false]);
  },
);

test('a copy of a sentence is a warning until it is accepted', () => {
  const strings = { a: 'Your order is on its way.', b: 'OK' };
  const site = scratch({ 'en/ns.json': strings, 'sv/ns.json': strings });
  expect(found(site)).toEqual(['warning copy a']);
  accept(site.project(), ['ns:a'], {});
  expect(found(site)).toEqual([]);
});

test('an apostrophe that hides a tag in ICU is named', () => {
  const site = scratch(
    { 'en/ns.json': { a: '<a>help</a>, {name}' }, 'fr/ns.json': { a: "l'<a>aide</a>, {name}" } },
    ['en', 'fr'],
    { icu: ['ns'] },
  );
  expect(findProblems(site.project(), { locale: 'fr' }).findings[0].message).toContain(
    'apostrophe',
  );
});

test('check sums up, puts errors last, filters, annotates, and lets a finding be accepted', () => {
  const many = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, 'A']));
  const site = scratch({
    'en/ns.json': { a: '{{n}}', ...many },
    'sv/ns.json': { a: '{{m}}' },
    'de/ns.json': {},
  });
  expect(check(site.project(), {})).toBe(1);
  expect(site.printed().split('\n').length).toBeLessThan(20);
  expect(site.printed()).toMatch(
    /and 295 more: check --locale sv --rule missing\nerror .*\n\nde +missing 301\nsv +missing 300, placeholder 1|placeholder 1, missing 300/,
  );
  expect(found(site, { locale: 'de', rule: 'missing', namespace: 'ns' })).toHaveLength(301);
  expect(() => found(site, { rule: 'mising' })).toThrow('not "mising"');
  check(site.project(), { github: true, rule: 'placeholder' });
  expect(site.printed()).toMatch(/^::error file=.*sv\/ns\.json,line=2,title=placeholder::a: /m);

  accept(site.project(), ['ns:a'], { rule: 'placeholder' });
  expect(check(site.project(), {})).toBe(0);
  site.write('sv/ns.json', { a: '{{o}}' });
  expect(check(site.project(), {})).toBe(1);
});

test('a .env with a byte order mark is read whole', () => {
  const site = scratch(
    {
      'en/ns.json': { a: 'A' },
      '../../.env': '\uFEFFI18N_TRANSLATE_URL=http://127.0.0.1:9\nI18N_TRANSLATE_MODEL=m',
    },
    ['en', 'sv'],
    { glossary: undefined },
  );
  const run = () =>
    execFileSync(
      `${process.cwd()}/node_modules/.bin/tsx`,
      [`${process.cwd()}/tools/cli/cli.ts`, 'translate'],
      { cwd: site.at('../..'), stdio: 'pipe' },
    );
  expect(run).toThrow('127.0.0.1:9 did not answer');
});
