import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formsOf } from '../../../i18n/runtime/messages/plurals';
import { readExchangeFile } from '../formats/read';
import { planImport } from '../import/plan';
import { scratch } from '../test-support';
import { exportStrings } from './export';
import { importStrings } from './import';

const word = fc.constantFrom(
  'ord',
  'слово',
  '词',
  "l'",
  '"',
  '#',
  '{x}',
  '&',
  '5%',
  '%d',
  ',',
  '\\',
  '\n',
  '=',
);
const markup = fc.subarray([
  '{{name}}',
  '{{p, currency(EUR)}}',
  '{{d, date}}',
  '{{d, time}}',
  '<b>x</b>',
]);
const message = fc.record({
  kind: fc.constantFrom('plain', 'plural', 'ordinal', 'list', 'group', 'context'),
  markup,
  words: fc.array(fc.array(word, { maxLength: 3 }), { minLength: 8, maxLength: 8 }),
});

function catalogOf(messages, locale) {
  const entries = messages.flatMap(({ kind, markup, words }, at) => {
    let next = locale === 'en' ? 0 : 2;
    const text = (more = '') => [locale, ...markup, ...words[next++ % 8], more, '.'].join(' ');
    const stem = kind === 'ordinal' ? `k${at}_ordinal` : `k${at}`;
    if (kind === 'plural' || kind === 'ordinal')
      return formsOf(locale, stem).map((form) => [`${stem}_${form}`, text('{{count}}')]);
    if (kind === 'context')
      return [
        [stem, text()],
        [`${stem}_female`, text()],
      ];
    return [
      [stem, kind === 'list' ? [text(), text()] : kind === 'group' ? { inner: text() } : text()],
    ];
  });
  return Object.fromEntries(entries);
}

describe.each([
  { format: 'xliff' },
  { format: 'xliff', xliffVersion: '2.0' },
  { format: 'po' },
  { format: 'csv' },
  { format: 'arb' },
])('%j', (options) => {
  function exported(site, messages, locale) {
    site.write('en/ns.json', catalogOf(messages, 'en'));
    site.write(`${locale}/ns.json`, catalogOf(messages, locale));
    const out = site.at(`../out.${options.format}`);
    exportStrings(site.project(), { locale, out, ...options });
    return out;
  }

  test('any catalog survives', () => {
    const site = scratch({});
    const locales = fc.constantFrom('ru', 'ar', 'ja', 'fr', 'lv');
    const property = fc.property(
      fc.array(message, { minLength: 1, maxLength: 4 }),
      locales,
      (messages, locale) => {
        const file = exported(site, messages, locale);
        site.write(`${locale}/ns.json`, {});
        importStrings(site.project(), file, {});
        expect(site.json(`${locale}/ns.json`)).toEqual(catalogOf(messages, locale));
      },
    );
    fc.assert(property, { seed: 13, numRuns: 100 });
  });

  test('a damaged file is refused, or changes at most the damaged message', () => {
    const site = scratch({});
    const file = exported(site, fc.sample(message, { seed: 13, numRuns: 6 }), 'ru');
    const [whole, project] = [fs.readFileSync(file), site.project()];
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\'<>/{}\\,\n#&')));
    const property = fc.property(
      fc.nat(whole.length - 1),
      fc.option(byte, { freq: 4 }),
      (at, changed) => {
        fs.writeFileSync(
          file,
          changed === null ? whole.subarray(0, at) : Buffer.from(whole).fill(changed, at, at + 1),
        );
        let outcomes;
        try {
          outcomes = planImport(project, 'ru', readExchangeFile(file).rows('ru', ['ns']));
        } catch (error) {
          // A refusal names the file. Anything else is a crash.
          expect(error.message).toContain(file);
          expect(error.message).not.toMatch(/Cannot read|is not (a function|iterable)|undefined/);
          return;
        }
        const touched = outcomes
          .filter(({ changes }) => changes)
          .map(({ id }) => /k\d/.exec(id)[0]);
        expect(new Set(touched).size).toBeLessThanOrEqual(1);
      },
    );
    fc.assert(property, { seed: 13, numRuns: 600 });
  });
});
