import fs from 'node:fs';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tidy } from '../../../i18n/runtime/messages/messages';
import { onServer } from '../../messages/test-support';
import { findProblems } from '../rules/find-problems';
import { save } from '../store/save';
import { readState } from '../store/state';
import { unitsOf } from '../store/all-units';
import { scratch } from '../test-support';
import { keysFor } from '../usage/names';
import { accept } from './accept';
import { exportStrings } from './export';
import { importStrings } from './import';
import { prune } from './prune';
import { rename } from './rename';

const PAGE = `import { createTranslation } from '../i18n/server';

async function home() {
  const { t } = await createTranslation('home');
  return [t('title'), t('title_short'), t('cart.items', { count: 3 }), t('hi', { context: 'pal' }), t('faq', { returnObjects: true })];
}
async function menu() {
  const { t } = await createTranslation('home');
  return ['a', 'b'].map((name) => t(\`menu.\${name}\`));
}
async function cart() {
  const { t } = await createTranslation('home', { keyPrefix: 'cart' });
  return t('items', { count: 1 });
}
async function shop(isOpen) {
  const { t } = await createTranslation(['shop', 'home']);
  return [t(isOpen ? 'open' : 'shut'), t('home:title')];
}
export default () => Promise.all([home(), menu(), cart(), shop(true), shop(false)]);
`;

const homeIn = (tag) => ({
  title: `${tag} welcome to $t(brand)`,
  '@title': { description: 'A note' },
  title_short: `${tag} short`,
  brand: `${tag} brand`,
  cart: { items_one: `${tag} one`, items_other: `${tag} {{count}} $t(brand)`, dead: tag },
  hi: `${tag} hi`,
  hi_pal: `${tag} yo`,
  faq: [`${tag} q`, `${tag} r`],
  menu: { a: `${tag} a`, b: `${tag} b` },
});

function newSite() {
  const site = scratch(
    {
      'en/home.json': homeIn('en'),
      'sv/home.json': homeIn('sv'),
      'en/shop.json': { open: 'Open $t(home:brand)', shut: 'Shut', title: 'Dead' },
      'sv/shop.json': { open: 'Öppet $t(shut)' },
      '../server.ts': 'export function createTranslation() {}',
      '../../app/page.ts': PAGE,
    },
    ['en', 'sv'],
  );
  const run = (from, to, options = {}) => rename(site.project(), from, to, options);
  return { ...site, rename: run, code: () => site.text('../../app/page.ts') };
}

let version = 0;

/** Runs the page on the real engine. */
async function textsOf(site, locale) {
  const read = (tag, ns) =>
    fs.existsSync(site.at(`${tag}/${ns}.json`)) ? tidy(site.json(`${tag}/${ns}.json`)) : {};
  function createTranslation(ns, { keyPrefix } = {}) {
    const catalogs = [ns].flat().map((it) => ({
      version: String(version++),
      layers: { [locale]: read(locale, it), en: read('en', it) },
    }));
    const named = [ns].flat().map((it, at) => [it, catalogs[at]]);
    return onServer(locale, Object.fromEntries(named), keyPrefix);
  }
  const page = {};
  new Function('module', 'require', transformSync(site.code(), { format: 'cjs' }).code)(
    page,
    () => ({ createTranslation }),
  );
  return page.exports.default();
}

test('after any renames and prunes, every page reads as before, and no mark is lost', async () => {
  const step = fc.record({
    pick: fc.nat(),
    ns: fc.constantFrom('home', 'shop', 'help'),
    key: fc.constantFrom('x', 'y', 'g.x', 'g.y', 'g.h.z', 'cart.x', 'title', 'menu.c'),
    prunes: fc.boolean(),
  });
  let renamed = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 6 }), async (steps) => {
      const site = newSite();
      const units = () => unitsOf(site.project(), 'sv', readState(site.at('.')));
      const title = units().find(({ key }) => key === 'title');
      save(site.project(), 'sv', [{ ...title, source: 'An older text', byMachine: true }]);
      const look = async () => [
        await textsOf(site, 'en'),
        await textsOf(site, 'sv'),
        units().filter((it) => it.machine && it.outdated && it.note).length,
        findProblems(site.project()).findings.filter(({ severity }) => severity === 'error'),
      ];
      const before = await look();
      expect(before[1][0][0]).toBe('sv welcome to sv brand');

      for (const { pick, ns, key, prunes } of steps) {
        const names = [...site.project().sources].flatMap(([space, { entries }]) =>
          [...entries.values()].flatMap(({ path }) => keysFor(path).map((it) => `${space}:${it}`)),
        );
        try {
          if (site.rename(names[pick % names.length], `${ns}:${key}`) === 0) renamed++;
        } catch (error) {
          expect(error.message).toMatch(
            /in the way|inside a list|one form of|that name already|context of/,
          );
        }
        if (prunes) await prune(site.project(), { yes: true });
        expect(await look()).toEqual(before);
      }
    }),
    { seed: 27, numRuns: 60 },
  );
  expect(renamed).toBeGreaterThan(60);
}, 120_000);

test('a key keeps its place, and the code changes no more than it must', () => {
  const site = newSite();
  const before = site.text('sv/home.json');
  site.rename('home:cart', 'home:basket');
  expect(site.text('sv/home.json')).toBe(before.replace('"cart"', '"basket"'));
  expect(site.code()).toBe(PAGE.replaceAll("'cart", "'basket"));
});

test('a hook follows its keys into another namespace', () => {
  const site = newSite();
  site.rename('home:menu', 'nav:links');
  expect(site.code()).toContain("('nav');\n  return ['a', 'b'].map((name) => t(`links.${name}`));");
  expect(site.json('sv/nav.json')).toEqual({ links: { a: 'sv a', b: 'sv b' } });
});

test('it overwrites nothing, and stops at a use that it would break', () => {
  const site = newSite();
  const before = site.snapshot();
  expect(() => site.rename('home:hi', 'shop:shut')).toThrow('shut is in the way');
  expect(() => site.rename('home:hi', 'shop:shut.a')).toThrow('shut is in the way');
  expect(() => site.rename('home:hi', '../x:a')).toThrow('cannot be a key');
  expect(site.rename('home:hi', 'home:hello', { dryRun: true })).toBe(0);
  expect(site.rename('home:menu.a', 'home:first')).toBe(1);
  expect(site.printed()).toContain('breaks  app/page.ts:9  asks for home:menu.*');
  expect([site.snapshot(), site.code()]).toEqual([before, PAGE]);
});

test.each(['xliff', 'po', 'csv'])(
  'the work in a file of %s that was out during a rename is kept',
  (format) => {
    const site = newSite();
    accept(site.project(), [], {});
    const out = site.at(`../sv.${format === 'xliff' ? 'xlf' : format}`);
    exportStrings(site.project(), { locale: 'sv', format, out });
    fs.writeFileSync(out, fs.readFileSync(out, 'utf8').replace('sv yo', 'Tjena'));
    site.rename('home:hi', 'shop:hello');
    expect(importStrings(site.project(), out, { locale: 'sv' })).toBe(0);
    expect(site.json('sv/shop.json').hello_pal).toBe('Tjena');
  },
);
