import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readConfig } from '../../config/read';
import { scratch } from '../test-support';
import { findProblems } from '../rules/find-problems';
import { exportStrings } from './export';
import { importStrings } from './import';

// Files as other tools write them. Each case gives what the catalog then holds, and what is said.

const en = {
  a: 'Open',
  hi: 'Hi <b>{{name}}</b>',
  at: '{{d, date}} at {{d, time}}',
  n_one: '{{count}} day',
  n_other: '{{count}} days',
  list: ['One', 'Two'],
};
const OLD = { a: 'Gammal ö' };

function importing(name, content, { locale = 'sv', old = OLD, ...options } = {}) {
  const site = scratch({ 'en/app.json': en, [`${locale}/app.json`]: locale === 'en' ? {} : old });
  const code = importStrings(site.project(), site.write(`../${name}`, content), {
    locale,
    ...options,
  });
  return { code, catalog: site.json(`${locale}/app.json`), said: site.printed() };
}

const comesIn = (name) => (_, content, strings, options?) => {
  const { code, catalog } = importing(name, content, options);
  expect({ code, catalog }).toEqual({
    code: 0,
    catalog: { ...(options?.locale !== 'en' && OLD), ...strings },
  });
};
const isSkipped = (name) => (content, cause, options?) =>
  expect(importing(name, content, options)).toEqual({
    code: 1,
    catalog: options?.locale === 'en' ? {} : (options?.old ?? OLD),
    said: expect.stringMatching(new RegExp(`skipped  app:.*${cause}`)),
  });

describe('XLIFF', () => {
  const v1 = (target, unit = 'id="a"', source = 'Open', file = 'app') =>
    `<xliff version="1.2"><file original="${file}"><body><trans-unit ${unit}><source>${source}</source>${target}</trans-unit></body></file></xliff>`;
  const v2 = (id, inside) =>
    `<xliff version="2.1"><file id="app"><unit id="${id}">${inside}</unit></file></xliff>`;
  const data =
    '<originalData><data id="n">{{name}}</data><data id="s">&lt;b></data><data id="e">&lt;/b></data></originalData>';
  const segment = (target, source = 'Open', state = '') =>
    `<segment ${state}><source>${source}</source>${target}</segment>`;
  const hi = { hi: 'Hej <b>{{name}}</b>' };

  test.each([
    ['a stale state', v1('<target state="needs-translation">Ny</target>'), { a: 'Ny' }],
    ['indentation', v1('<target>\n    Ny\n    rad\n  </target>'), { a: 'Ny rad' }],
    [
      'preserved space',
      v1('<target>\n Ny </target>', 'id="a" xml:space="preserve"'),
      { a: '\n Ny ' },
    ],
    ["a catalog's path", v1('<target>Ny</target>', 'id="a"', 'Open', '/en/app.json'), { a: 'Ny' }],
    [
      'pc and ph',
      v2(
        'hi',
        data +
          segment(
            '<target>Hej <pc id="1" dataRefStart="s" dataRefEnd="e"><ph id="2" dataRef="n"/></pc></target>',
          ),
      ),
      hi,
    ],
    [
      'sc and ec',
      v2(
        'hi',
        data +
          segment(
            '<target>Hej <sc id="1" dataRef="s"/>{{name}}<ec startRef="1" dataRef="e"/></target>',
          ),
      ),
      hi,
    ],
    [
      'g and x',
      v1(
        '<target>Hej <g id="1" ctype="bold"><x id="2" equiv-text="{{name}}"/></g></target>',
        'id="hi"',
      ),
      hi,
    ],
    [
      'bpt and ept',
      v1(
        '<target>Hej <bpt id="1">&lt;b></bpt><ph id="2">{{name}}</ph><ept id="1">&lt;/b></ept></target>',
        'id="hi"',
      ),
      hi,
    ],
    [
      'cp and mrk',
      v2('a', segment('<target><mrk id="m">N</mrk><cp hex="0001"/>y</target>')),
      { a: 'N\x01y' },
    ],
    [
      'order',
      v2(
        'a',
        segment('<target order="2">två</target>') + segment('<target order="1">ett </target>'),
      ),
      { a: 'ett två' },
    ],
  ])('%s', comesIn('a.xlf'));

  test.each([
    [v1('<target state="needs-translation">Open</target>'), 'copy of the source'],
    [v1('<target state="new">Open</target>'), 'copy of the source'],
    [v2('a', segment('<target>Open</target>', 'Open', 'state="initial"')), 'copy of the source'],
    [v1('<target state="needs-review-translation">Ny</target>'), 'needing review'],
    [v1('<target state-qualifier="fuzzy-match">Ny</target>'), 'fuzzy'],
    [v1('<target state="needs-translation">Ny</target>', 'id="a" approved="no"'), 'fuzzy'],
    [v1('<target>Ny <x id="NAME"/></target>'), 'inline code <x id="NAME">'],
    [v1('<target><g id="1">Ny</g></target>', 'id="a"', '<g id="1">Open</g>'), 'inline code <g'],
    [v1('<target>Ny <ph id="1">a<sub>b</sub></ph></target>'), 'inline code <sub'],
    [v2('a', segment('<target>Ny <ph id="1" dataRef="gone"/></target>')), 'inline code <ph'],
    [v2('a', segment('<target order="3">a</target>')), 'order'],
    [v1('', 'id="b"', 'Hi <x id="1"/>'), 'inline code', { locale: 'en' }],
  ])('case %# is skipped by name', isSkipped('a.xlf'));

  test.each(['1.2', '2.0'])('an empty %s export has a file, as the schema asks', (xliffVersion) => {
    const site = scratch({ 'en/app.json': { a: 'a' }, 'sv/app.json': { a: 'b' } });
    exportStrings(site.project(), {
      locale: 'sv',
      format: 'xliff',
      xliffVersion,
      out: site.at('o'),
      missing: true,
    });
    expect(site.text('o')).toMatch(/<file .*>\s*<(body|group)/);
    expect(importStrings(site.project(), site.at('o'), {})).toBe(0);
  });
});

describe('PO', () => {
  const entry = (text, context = 'app:a') =>
    `msgctxt "${context}"\nmsgid "Open"\nmsgstr "${text}"\n\n`;
  const plural = (formula, forms, ids = ['n', 'n']) =>
    `msgid ""\nmsgstr "Plural-Forms: nplurals=${forms.length}; plural=${formula};\\n"\n\nmsgid "${ids[0]}"\nmsgid_plural "${ids[1]}"\n` +
    forms.map((text, at) => `msgstr[${at}] "${text}"`).join('\n');
  const [A, B, C] = ['A', 'B', 'C'].map((it) => `{{count}} ${it}`);
  const days = { '%d day_one': '{{count}} day', '%d day_other': '{{count}} days' };

  test.each([
    ['escapes', entry('\\303"\n"\\226\\x41\\t\\\\n'), { a: 'ÖA\t\\n' }],
    [
      'an obsolete fuzzy entry',
      `#, fuzzy\n#~ msgid "x"\n#~ msgstr "y"\n\n${entry('Ny')}`,
      { a: 'Ny' },
    ],
    ['a key as the context', entry('Ny', 'a'), { a: 'Ny' }],
    ['reversed forms', plural('n == 1', [A, B]), { n_one: B, n_other: A }],
    ['a form for zero', plural('n==0 ? 2 : n!=1', [A, B, C]), { n_zero: C, n_one: A, n_other: B }],
    [
      'Latvian',
      plural('n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2', [A, B, C]),
      { n_zero: B, n_one: A, n_other: B },
      { locale: 'lv' },
    ],
    ['%d', plural('n != 1', ['%d A', '%d B'], ['%d day', '%d days']), { n_one: A, n_other: B }],
    [
      '%s',
      '#, c-format\nmsgid "Hi <b>%s</b>"\nmsgstr "<b>%1$s</b> 5%%"',
      { hi: '<b>{{name}}</b> 5%' },
    ],
    ['a template', plural('EXPRESSION', ['', ''], ['%d day', '%d days']), days, { locale: 'en' }],
    [
      'a colon in a context',
      entry('Open', 'menu:file'),
      { 'Open_menu:file': 'Open' },
      { locale: 'en' },
    ],
    ['the first item of a list', 'msgid "One"\nmsgstr "Ett"', { list: ['Ett', ''] }],
  ])('%s', comesIn('a.po'));

  test.each([
    [entry('Ett') + entry('Två'), 'twice'],
    [entry('Öppet', 'shop status'), 'not in the source'],
    [entry('\\q'), 'unknown escape'],
    [entry('\\326'), 'not utf-8'],
    [plural('process.exit(1)', [A, B]), 'no valid formula'],
    [plural('n', [A, B]), 'no valid formula'],
    ['#, c-format\nmsgid "Open"\nmsgstr "%05x"', 'has %05x'],
  ])('case %# is skipped by name', isSkipped('a.po'));

  test('numbers that CLDR cannot tell apart are reported', () => {
    const { said } = importing('a.po', plural('n==1 ? 0 : n==2 ? 2 : 1', [A, B, C]));
    expect(said).toContain('app:n_other: CLDR has no form of its own in sv for 2,');
  });
});

describe('ARB', () => {
  const n = (cases) => ({ n: `{n, plural, ${cases}}` });
  test.each([
    ['apostrophes', { hi: "l'<b>'{name}'</b>" }, { hi: "l'<b>'{{name}}'</b>" }],
    ['a second format', { at: '{d_2}, {d}' }, { at: '{{d, time}}, {{d, date}}' }],
    [
      '=1 as a form',
      n('=1{{n} a} other{{n} b}'),
      { n_one: '{{count}} a', n_other: '{{count}} b' },
      { locale: 'ru' },
    ],
    [
      '=1 that adds nothing',
      n('=1{1日} other{{n}日}'),
      { n_other: '{{count}}日' },
      { locale: 'ja' },
    ],
    ['a number sign', n('other{#{n}}'), { n_other: '#{{count}}' }, { locale: 'ja' }],
    [
      'a declared format',
      { p: '{p}', '@p': { placeholders: { p: { format: 'compact' } } } },
      { p: '{{p, compact}}' },
      { locale: 'en' },
    ],
  ])('%s', comesIn('a.arb'));

  test.each([
    [{ at: '{d} kl. {d}' }, '2 formats'],
    [n('=1{Un jour} other{# jours}'), 'case =1', { locale: 'fr' }],
    [n('=1{一日} other{{n}日}'), 'case =1', { locale: 'ja' }],
    [n('one{{n} a} other{{n} of {count}}'), 'has \\{count\\} too'],
    [n('one{{n} a} other{{n} {who}}'), 'another form'],
    [
      { p: '{p}', '@p': { placeholders: { p: { format: 'scientificPattern' } } } },
      'scientificPattern',
      { locale: 'en' },
    ],
  ])('case %# is skipped by name', isSkipped('a.arb'));
});

describe('CSV', () => {
  test.each([
    ['a bare quote', 'key\ttranslation\tnote\na\t5" skärm\tForm "one"', { a: '5" skärm' }],
    ['a comma in a title', 'key,translation,"Questions, comments"\na,Summa: ,', { a: 'Summa: ' }],
    ['a question', 'key,translation\na,Vill du? Ja?', { a: 'Vill du? Ja?' }],
  ])('%s', comesIn('a.csv'));

  test.each([
    ['key,translation\na,??', 'code page', { old: {} }],
    ['key,translation\na,Strona g?owna', 'code page', { old: {} }],
    ['key,translation\na,Gammal ?', 'code page'],
    ['key,translation\na,Gammal o', 'code page'],
  ])('case %# is skipped by name', isSkipped('a.csv'));
});

test("a file's label finds its locale where only one reading is possible", () => {
  const site = scratch({ 'en/app.json': en }, ['en', 'sv', 'pt-BR', 'pt-PT', 'zh-CN']);
  const label =
    (tag, options = {}) =>
    () =>
      importStrings(
        site.project(),
        site.write('../a.csv', `key,locale,translation\na,${tag},Ny`),
        options,
      );
  expect([label('sv-SE')(), site.json('sv/app.json')]).toEqual([0, { a: 'Ny' }]);
  expect(label('pt')).toThrow('could be pt-BR or pt-PT');
  expect(label('en-GB')).toThrow('not one of');
  expect(label('zh-TW')).toThrow('not one of');
  expect(label('zh-TW', { locale: 'zh-CN' })).toThrow('is in zh-TW, not zh-CN');
});

test('check finds what would get lost, and a context of one language is exported', () => {
  const site = scratch({
    'en/app.json': {
      '@mention a person': 'Mention',
      a: 'a',
      b: 'b',
      left: 'Left',
      n: '{{count}}',
      n_plural: '{{count}}s',
    },
    'ru/app.json': { a: '\bа', b: 'б\n', left: 'ушёл', left_female: 'ушла' },
  });
  const found = findProblems(site.project()).findings.filter(({ rule }) => rule !== 'missing');
  expect(found.map(({ rule, key }) => `${rule} ${key}`)).toEqual([
    'note @mention a person',
    'json-v3 n_plural',
    'control a',
    'newline b',
  ]);
  expect(found[1].message).toContain('n_other, and n to n_one');

  const write = (format, xliffVersion?) =>
    exportStrings(site.project(), { locale: 'ru', format, xliffVersion, out: site.at('o') });
  expect(() => write('xliff')).toThrow('app:a: XML cannot hold its control character U+0008');
  write('xliff', '2.0');
  expect(site.text('o')).toMatch(/<cp hex="0008"\/>.*left_female.*ушла/s);
});

test('a config in UTF-16 is refused with that cause', () => {
  const site = scratch({ 'en/app.json': en });
  const config = JSON.stringify({ locales: { en: { name: 'English' } }, fallback: 'en' });
  site.write('../config.json', Buffer.from(`\uFEFF${config}`, 'utf16le'));
  expect(site.project).toThrow(/config.json {2}is in UTF-16/);
});

const exportsOf = (release) =>
  fs.readdirSync(`tools/fixtures/${release}/exports`).map((name) => [name, release]);

test.each(['version-1', 'release-0.2.0', 'release-0.3.0', 'release-0.4.0'].flatMap(exportsOf))(
  '%s from %s comes in whole',
  (name, release) => {
    const site = scratch({});
    fs.cpSync(`tools/fixtures/${release}/i18n`, site.at('..'), { recursive: true });
    expect(readConfig(site.at('../config.json'))).toEqual(site.json('../config.json'));
    expect(findProblems(site.project()).untracked).toBe(0);
    const swedish = () => ['common', 'error', 'validation'].map((ns) => site.json(`sv/${ns}.json`));
    const before = swedish();
    fs.rmSync(site.at('sv'), { recursive: true });
    expect(importStrings(site.project(), `tools/fixtures/${release}/exports/${name}`, {})).toBe(0);
    expect(swedish()).toEqual(before);
  },
);

test('an XLIFF 2.2 unit with plural cases is skipped by name, and not glued together', () => {
  const segments = ['one', 'other'].map(
    (it) => `<segment pgs:case="${it}"><source>Open</source><target>${it}</target></segment>`,
  );
  const start =
    '<xliff xmlns:pgs="urn:oasis:names:tc:xliff:pgs:1.0" version="2.2" srcLang="en" trgLang="sv">';
  const unit = `<unit id="a" pgs:switch="plural:n">${segments.join('')}</unit>`;
  isSkipped('sv.xlf')(`${start}<file id="app">${unit}</file></xliff>`, 'pgs:switch');
});

test('the accepted findings and the renames of 0.4.0 still count', () => {
  const site = scratch({});
  fs.cpSync('tools/fixtures/release-0.4.0/i18n', site.at('..'), { recursive: true });
  expect(findProblems(site.project()).findings.map(({ rule }) => rule)).not.toContain('newline');
  const file = site.write(
    '../old.csv',
    'namespace,key,locale,source,translation\ncommon,terms.old,sv,Read <b>this</b>,Läs <b>först</b>\n',
  );
  expect(importStrings(site.project(), file, {})).toBe(0);
  expect(site.json('sv/common.json').terms.read).toBe('Läs <b>först</b>');
});

test('a spreadsheet may spell one locale in two ways', () => {
  const site = scratch({ 'en/app.json': { a: 'One', b: 'Two' } }, ['en', 'sv']);
  const file = site.write('../a.csv', 'key,locale,translation\na,Sv,Ett\nb,sv,Två\n');
  expect(importStrings(site.project(), file, {})).toBe(0);
  expect(site.json('sv/app.json')).toEqual({ a: 'Ett', b: 'Två' });
});
