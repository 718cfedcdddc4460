import { expect, test } from 'vitest';
import { scratch } from '../test-support';
import { accept } from './accept';
import { findProblems } from '../rules/find-problems';

const summary = (folder, options?) =>
  findProblems(folder.project(), options).findings.map(
    ({ severity, rule, key }) => `${severity} ${rule} ${key}`,
  );
const items = { item_one: '{{count}} item', item_other: '{{count}} items' };
const forms = (...names) =>
  Object.fromEntries(names.map((form) => [`item_${form}`, '{{count}} x']));
const hello = { a: 'Hi {{name}}' };

test.each([
  ['Russian with two forms', items, 'ru', forms('one', 'other'), ['warning plural item']],
  ['French with no _many', items, 'fr', forms('one', 'other'), []],
  ['Portuguese with _many', items, 'pt-br', forms('one', 'many', 'other'), []],
  ['Japanese with one form', items, 'ja', forms('other'), []],
  ['an added _zero', items, 'de', { ...forms('one', 'other'), item_zero: 'Keine' }, []],
  ['a whole plural missing', items, 'ar', {}, ['warning missing item']],
  [
    'Arabic _one and _two with no count',
    items,
    'ar',
    { ...forms('zero', 'few', 'many', 'other'), item_one: 'a', item_two: 'b' },
    [],
  ],
  [
    'Russian _one with no count',
    items,
    'ru',
    { ...forms('few', 'many', 'other'), item_one: 'a' },
    ['error placeholder item_one'],
  ],
  [
    'plural forms for a plain source string',
    { item: '{{count}} x' },
    'de',
    forms('one', 'other'),
    [],
  ],
  [
    'names that only look plural',
    { arrow_one: 'a', kind_other: 'b', step_0: 'c', step_1: 'd' },
    'ru',
    { arrow_one: 'a', kind_other: 'b', step_0: 'c', step_1: 'd' },
    [],
  ],
  ['a source plural with no _other', forms('one'), 'de', forms('one'), ['warning plural item_one']],
  ['spaces in a placeholder', { a: '{{ name }}' }, 'en_US', { a: '{{name, isolate}}' }, []],
  ['a renamed placeholder', hello, 'fr', { a: '{{nom}}' }, ['error placeholder a']],
  ['single braces', hello, 'fr', { a: '{name}' }, ['error placeholder a']],
  [
    'a translated format',
    { a: '{{b, currency}}' },
    'sv',
    { a: '{{b, valuta}}' },
    ['error placeholder a'],
  ],
  ['a dropped format', { a: '{{b, date}}' }, 'sv', { a: '{{b}}' }, ['error placeholder a']],
  ['an unclosed tag', { a: '<1>b</1>' }, 'fr', { a: '<1>b' }, ['error tag a']],
  ['crossed tags', { a: '<b><x>c</x></b>' }, 'fr', { a: '<b><x>c</b></x>' }, ['error tag a']],
  ['a word in angle brackets', { a: '<unknown>' }, 'de', { a: '<unbekannt>' }, []],
  ['sentences as keys', { 'Note: done. Go on.': 'a' }, 'de', { 'Note: done. Go on.': 'b' }, []],
  [
    '$t() to nowhere',
    { a: '$t(b) $t(ns:item)', b: 'b', ...items },
    'ja',
    { a: '$t(c)', b: 'b', ...forms('other') },
    ['error nesting a'],
  ],
  [
    '$t() in a circle',
    { a: '$t(b)', b: 'b' },
    'de',
    { a: '$t(b)', b: '$t(a)' },
    ['error nesting a', 'error nesting b'],
  ],
  [
    'missing, empty and extra',
    { a: 'a', b: 'b' },
    'de',
    { b: '', c: 'c' },
    ['warning missing a', 'warning empty b', 'warning extra c'],
  ],
  ['the same key twice', { a: 'a' }, 'de', '{"a": "b",\n"a": "c"}', ['error duplicate-key a']],
  [
    'a key both flat and nested',
    { a: { b: 'a' } },
    'de',
    '{"a": {"b": "b"}, "a.b": "c"}',
    ['error duplicate-key a.b'],
  ],
  [
    '__proto__',
    { a: 'a' },
    'de',
    '{"a": "b", "__proto__": {"polluted": "c"}}',
    ['error reserved-key __proto__'],
  ],
  ['broken JSON', hello, 'de', '{"a": "b",}', ['error json null']],
  ['deep nesting', hello, 'de', '{"a":'.repeat(100_000), ['error json null']],
  ['a code page', { a: 'a' }, 'de', Buffer.from('{"a": "ä"}', 'latin1'), ['error json null']],
  ['a byte-order mark and CRLF', { a: 'a' }, 'de', '\uFEFF{\r\n"a": "ä"\r\n}', []],
  ['UTF-16', { a: 'a' }, 'de', Buffer.from('\uFEFF{"a": "ä"}', 'utf16le'), []],
])('%s', (_, source, locale, target, expected) => {
  expect(summary(scratch({ 'en/ns.json': source, [`${locale}/ns.json`]: target }))).toEqual(
    expected,
  );
  expect({}.polluted).toBeUndefined();
});

test('messages name the missing forms, and the v4 names', () => {
  const folder = scratch({
    'en/ns.json': items,
    'ru/ns.json': forms('one', 'other', 0, 2),
    'de/ns.json': forms('plural'),
  });
  const messages = findProblems(folder.project())
    .findings.map(({ key, message }) => `${key} ${message}`)
    .join('\n');
  expect(messages).toContain('item lacks _few and _many');
  for (const [old, name] of [
    ['plural', 'other'],
    ['0', 'one'],
    ['2', 'many'],
  ]) {
    expect(messages).toMatch(new RegExp(`item_${old} .*Rename it to item_${name}`));
  }
});

test('a translation is outdated once its source changes, until it is edited or accepted', () => {
  const folder = scratch({
    'en/ns.json': { a: 'A', b: 'B', c: 'C' },
    'sv/ns.json': { a: 'a', b: 'b', c: 'c' },
  });
  accept(folder.project(), [], {});
  folder.write('en/ns.json', { a: 'A2', b: 'B2', c: 'C' });
  accept(folder.project(), [], {});
  expect(summary(folder)).toEqual(['warning outdated a', 'warning outdated b']);
  folder.write('sv/ns.json', { a: 'a2', b: 'b', c: 'c' });
  expect(summary(folder, { strict: true })).toEqual(['error outdated b']);
  accept(folder.project(), ['ns:b'], { locale: 'sv' });
  expect(summary(folder)).toEqual([]);
  expect(() => accept(folder.project(), ['ns:nope'], {})).toThrow('no translation of ns:nope');
});

test('a version 1 state file is read, and a newer one is refused', () => {
  const strings = { 'sv/ns:a': '559aead0 ca978112 machine' };
  const folder = scratch({
    'en/ns.json': { a: 'Changed' },
    'sv/ns.json': { a: 'a' },
    'state.json': { version: 1, strings },
  });
  expect(summary(folder)).toEqual(['warning outdated a']);
  folder.write('state.json', { version: 2 });
  expect(() => summary(folder)).toThrow('found 2, but these tools read version 1');
});

test('the command line gives place, cause and cure, and its exit codes', async () => {
  const folder = scratch({
    'en/ns.json': { b: 'b', ...hello },
    'sv/ns.json': { b: 'b', a: 'Hej {{namn}}' },
  });
  const [plain, json, bad, help] = await Promise.all(
    [['check'], ['check', '--json'], ['check', '--source', 'de'], ['check', '--help']].map((args) =>
      folder.cli(args),
    ),
  );
  const message = 'uses {{namn}}, but the source has {{name}}. Rename the placeholder.';
  expect(plain.output).toContain(`${folder.at('sv/ns.json')}:3  a: ${message}`);
  expect(JSON.parse(json.output)).toEqual({
    findings: [
      {
        severity: 'error',
        rule: 'placeholder',
        locale: 'sv',
        namespace: 'ns',
        key: 'a',
        file: folder.at('sv/ns.json'),
        line: 3,
        message,
      },
    ],
  });
  expect([plain.code, json.code, bad.code, help.code, (await folder.cli(['nope'])).code]).toEqual([
    1, 1, 2, 0, 2,
  ]);
  folder.write('sv/ns.json', {});
  expect([
    (await folder.cli(['check'])).code,
    (await folder.cli(['check', '--strict'])).code,
  ]).toEqual([0, 1]);
});

test.each([
  ['<a href="https://other.test">Lies <a>Regler</a>', 1],
  ["<a\nHREF='/'>Lies <a>Regler</a>", 1],
  ['<a>Regler</a>', 0],
])('%j for <a>Terms</a> has %i errors', (text, errors) => {
  const site = scratch({ 'en/ns.json': { a: '<a>Terms</a>' }, 'de/ns.json': { a: text } });
  expect(summary(site).filter((it) => it.startsWith('error'))).toHaveLength(errors);
});

test.each([
  ['{{n, currency}}', undefined, true],
  ['{{n, currency}}', 'USD', false],
  ['{{n, currency(USD)}}', undefined, false],
])('%s with the currency %s is an error: %s', (a, currency, isError) => {
  const site = scratch({ 'en/ns.json': { a } }, ['en'], { currency });
  expect(summary(site).some((it) => it.startsWith('error'))).toBe(isError);
});
