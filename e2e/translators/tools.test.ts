import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createInstance } from 'i18next';
import { expect, test } from 'vitest';
import { exportStrings } from '../../tools/cli/commands/export';
import { importStrings } from '../../tools/cli/commands/import';
import { scratch } from '../../tools/cli/test-support';

function run(site, command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: site.at('.'),
    shell: true,
    encoding: 'utf8',
  });
  expect(status, `${command}\n${stderr}`).toBe(0);
  return { stdout, stderr };
}

/** The site's own catalogs, and a namespace of awkward strings. */
function withAwkwardStrings() {
  const site = scratch({});
  fs.cpSync('i18n/locales', site.at('.'), { recursive: true });
  fs.cpSync('i18n/config.json', site.at('../config.json'));
  const { source, targets } = site.project();
  const keys = ['same', 'twin', 'Note: 100% "odd".', 'last', 'first'];
  for (const tag of [source, ...targets]) {
    const texts =
      tag === source
        ? ['Same', 'Same', '%d & <b>\\</b>', 'Line', '\nLine']
        : [`${tag} 1`, `${tag} 2`, ' %s <b>\t</b> ', 'Line\n', 'Line'];
    for (const ns of ['odd', 'odder', 'oddest'])
      site.write(`${tag}/${ns}.json`, Object.fromEntries(keys.map((key, at) => [key, texts[at]])));
  }
  return site;
}

test('every PO export passes msgfmt --check with no warning', () => {
  const site = withAwkwardStrings();
  for (const locale of site.project().targets) {
    for (const missing of [false, true]) {
      exportStrings(site.project(), { locale, format: 'po', out: site.at('a.po'), missing });
      expect(run(site, 'msgfmt --check -o a.mo a.po').stderr, locale).toBe('');
    }
  }
});

test.each([
  ['xliff', 'xliff2po in.xliff out.po', 'out.po'],
  ['xliff', 'xliff2po in.xliff a.po && po2xliff a.po out.xlf', 'out.xlf'],
  ['po', 'po2xliff in.po out.xlf', 'out.xlf'],
  ['po', 'po2xliff in.po a.xlf && xliff2po a.xlf out.po', 'out.po'],
  ['po', 'msgmerge -q in.po in.po -o out.po', 'out.po'],
])('our %s comes back whole from: %s', (format, command, result) => {
  const site = withAwkwardStrings();
  for (const locale of site.project().targets) {
    const catalogs = () =>
      fs.readdirSync(site.at(locale)).map((name) => [name, site.json(`${locale}/${name}`)]);
    const before = catalogs();
    exportStrings(site.project(), { locale, format, out: site.at(`in.${format}`) });
    run(site, command);
    fs.rmSync(site.at(locale), { recursive: true });
    expect(
      importStrings(site.project(), site.at(result), {}),
      site
        .printed()
        .match(/skipped .*/g)
        ?.join('\n'),
    ).toBe(0);
    expect(catalogs()).toEqual(before);
  }
});

test("with msginit's own header, 0 to 199 get the translator's form, or are reported", async () => {
  const site = scratch({ 'en/ns.json': { n_one: '{{count}} day', n_other: '{{count}} days' } });
  site.write(
    'a.pot',
    'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "n"\nmsgid_plural "n"\nmsgstr[0] ""\nmsgstr[1] ""\n',
  );
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = Intl.PluralRules.supportedLocalesOf(
    letters.flatMap((a) => letters.map((b) => a + b)),
  );
  const numbers = [...Array(200).keys()];
  const known = [];

  for (const locale of [...codes, 'pt-BR'].filter((tag) => tag !== 'en')) {
    const { stdout } = run(
      site,
      `msginit --no-translator --no-wrap -i a.pot -o - -l ${locale.replace('-', '_')}`,
    );
    const formula = /nplurals=\d; plural=(.*?);/.exec(stdout)?.[1];
    if (!formula) continue;
    known.push(locale);
    const file = site.write(
      'a.po',
      stdout.replace(/msgstr\[(\d)\] ""/g, 'msgstr[$1] "$1 {{count}}"'),
    );
    const start = site.printed().length;
    expect(importStrings(site.project(), file, { locale }), locale).toBe(0);

    const t = await createInstance().init({
      lng: locale,
      resources: { [locale]: { translation: site.json(`${locale}/ns.json`) } },
    });
    const wanted = new Function('n', `return Number(${formula})`);
    const wrong = numbers.filter((count) => t('n', { count }) !== `${wanted(count)} ${count}`);
    const rules = new Intl.PluralRules(locale);
    for (const n of wrong)
      expect(
        numbers.some(
          (other) =>
            other && rules.select(other) === rules.select(n) && wanted(other) !== wanted(n),
        ),
        `${locale} ${n}`,
      ).toBe(true);
    expect(/CLDR has no form.* for (\d+)/.exec(site.printed().slice(start))?.[1], locale).toBe(
      wrong[0]?.toString(),
    );
  }
  expect(known).toEqual(expect.arrayContaining(['lv', 'ru', 'pl', 'sl', 'ga', 'he', 'ja', 'pt']));
});
