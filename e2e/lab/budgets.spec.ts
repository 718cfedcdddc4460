import { gzipSync } from 'node:zlib';
import { build } from '../../tools/testing/next';
import { config, expect, serverOf } from '../../tools/testing/fixtures';
import { CODE_BYTES } from '../../tools/cli/commands/routes';
import { writeTree } from '../../tools/files/tree';
import { downloads } from './downloads';
import { test as base, buildBaseline, copyLab, copyWith, writeJson } from './lab';

/** A page for each part of the hook, and the page that has all of it but that part. */
const PARTS = {
  none: { code: 'return null;' },
  hook: { above: 'none', code: "return useTranslation('part').t('plain');" },
  Trans: {
    above: 'hook',
    code: 'const { Trans } = useTranslation(\'part\'); return <Trans i18nKey="plain" />;',
  },
  format: { above: 'hook', code: "return useTranslation('part').format.number(1);" },
};

const test = base.extend({
  baseline: serverOf('baseline', buildBaseline),
  // The demo, less what a site pays for only if it configures it.
  plain: serverOf('plain', (name) => {
    const dir = copyWith(name);
    writeJson(`${dir}/i18n/config.json`, { ...config, icu: undefined, paths: undefined });
    writeJson(`${dir}/i18n/locales/en/part.json`, { plain: 'Plain' });
    for (const [name, { code }] of Object.entries(PARTS)) {
      const hook = code.includes('useT') ? "import { useTranslation } from '@/i18n/client';" : '';
      const page = `'use client';\n${hook}\nexport default function Page() { ${code} }`;
      writeTree(dir, { [`app/part/${name}/page.jsx`]: page });
    }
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

test('each part of the hook adds what `routes` says, and no i18next', async ({
  browser,
  plain,
}) => {
  const filesOf = async (part) => scripts(await downloads(browser, `${plain.url}/part/${part}`));
  for (const [part, { above }] of Object.entries(PARTS).slice(1)) {
    const files = await filesOf(part);
    const added = gzipped(files) - gzipped(await filesOf(above));
    console.log(`${part}: ${added} bytes`);
    expect.soft(Math.abs(added - CODE_BYTES[part]), part).toBeLessThanOrEqual(200);
    expect(text(files)).not.toContain(I18NEXT);
  }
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
