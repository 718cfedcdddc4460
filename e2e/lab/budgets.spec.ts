import { gzipSync } from 'node:zlib';
import { build } from '../../tools/testing/next';
import { config, expect, serverOf } from '../../tools/testing/fixtures';
import { CODE_BYTES } from '../../tools/cli/commands/routes';
import { downloads } from './downloads';
import { test as base, buildBaseline, copyLab, copyWith, writeJson } from './lab';

const test = base.extend({
  baseline: serverOf('baseline', buildBaseline),
  // The demo, less what a site pays for only if it configures it.
  plain: serverOf('plain', (name) => {
    const dir = copyWith(name);
    writeJson(`${dir}/i18n/config.json`, { ...config, icu: undefined, paths: undefined });
    build(dir);
  }),
  large: serverOf('large', (name) => {
    const dir = copyLab(name);
    const messages = Object.fromEntries(
      Array.from({ length: 100 }, (_, key) => [`key${key}`, `FILLER ${key}`]),
    );
    for (let ns = 0; ns < 100; ns++) writeJson(`${dir}/i18n/locales/en/filler${ns}.json`, messages);
    build(dir);
  }),
});

const scripts = (files) => files.filter(({ type }) => type === 'script');
const gzipped = (files) => files.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
const text = (files) => files.map(({ body }) => body).join();

// Found in i18next and nowhere else.
const I18NEXT = 'returnedObjectHandler';

test('/about adds at most 3.7 kB of JavaScript, 1 more for translated paths, and no i18next', async ({
  browser,
  site,
  plain,
  baseline,
}) => {
  const [withPaths, ours, bare] = await Promise.all(
    [site, plain, baseline].map(async ({ url }) =>
      scripts(await downloads(browser, `${url}/about`)),
    ),
  );
  const [added, forPaths] = [gzipped(ours) - gzipped(bare), gzipped(withPaths) - gzipped(ours)];
  console.log(`/about: ${added} bytes added, and ${forPaths} for translated paths`);
  expect(added).toBeLessThanOrEqual(3700);
  expect(forPaths).toBeLessThanOrEqual(1000);
  expect(text(withPaths)).not.toContain(I18NEXT);
});

test('the hook adds what `routes` says, and no i18next', async ({ browser, plain }) => {
  const [home, about] = await Promise.all(
    ['/', '/about'].map(async (path) => scripts(await downloads(browser, plain.url + path))),
  );
  console.log(`/: ${gzipped(home) - gzipped(about)} bytes more than /about`);
  // The rest is the component itself, and a file of its own.
  expect(gzipped(home) - gzipped(about) - CODE_BYTES.hook).toBeLessThanOrEqual(700);
  expect(text(home)).not.toContain(I18NEXT);
});

test('a form with errors loads no i18next, and translated paths reach only a site that has them', async ({
  browser,
  site,
  plain,
}) => {
  const [all, ours] = await Promise.all(
    [site, plain].map(async ({ url }) => scripts(await downloads(browser, `${url}/newsletter`))),
  );
  expect(gzipped(all) - gzipped(ours)).toBeLessThanOrEqual(1000);
  expect(text(all)).not.toContain(I18NEXT);
  expect([all, ours].map((it) => text(it).includes('"toAddress"==='))).toEqual([true, false]);
  expect(text(await downloads(browser, `${site.url}/formats`))).toContain(I18NEXT);
});

test('zod reaches the browser only on the page with the form', async ({ browser, site }) => {
  for (const path of ['/', '/about', '/formats', '/newsletter']) {
    expect(text(await downloads(browser, site.url + path)).includes('$ZodError'), path).toBe(
      path === '/newsletter',
    );
  }
});

test('10,000 keys in other namespaces add no byte to a page', async ({ browser, lab, large }) => {
  const size = (files, types) =>
    files
      .filter(({ type }) => types.includes(type))
      .reduce((sum, { body }) => sum + body.length, 0);
  for (const path of ['/lab', '/lab/on-demand']) {
    const [before, after] = [
      await downloads(browser, lab.url + path),
      await downloads(browser, large.url + path),
    ];
    expect(text(after)).not.toMatch(/filler/i);
    const messages = (files) => files.filter(({ url }) => url.includes('/api/locales/'));
    expect(text(messages(after))).toBe(text(messages(before)));
    // Module ids and port numbers differ a little from build to build.
    expect(
      Math.abs(size(after, ['document', 'script']) - size(before, ['document', 'script'])),
    ).toBeLessThan(300);
  }
});
