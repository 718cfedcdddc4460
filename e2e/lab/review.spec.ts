import fs from 'node:fs';
import { expectNoOverflow, pages, visibleTexts, WIDTHS } from '../../tools/testing/layout';
import { build } from '../../tools/testing/next';
import { expect, open, serverOf } from '../../tools/testing/fixtures';
import { labDir, copyLab, copyWith, get, html, test as base } from './lab';

const test = base.extend({
  reviewSite: serverOf('review-site', (name) => build(copyWith(name), { I18N_REVIEW: '1' })),
  reviewLab: serverOf('review-lab', (name) => build(copyLab(name), { I18N_REVIEW: '1' })),
});

test('every page fits in both pseudo-locales, and en-XA shows no untranslated text', async ({
  page,
  reviewSite,
  expectedErrors,
}) => {
  expectedErrors.push(/404/);
  for (const [locale, dir] of [
    ['en-XB', 'rtl'],
    ['en-XA', 'ltr'],
  ]) {
    for (const path of pages) {
      await open(page, `${reviewSite.url}/${locale}${path}`);
      await expect(page.locator('html')).toHaveAttribute('dir', dir);
      for (const width of WIDTHS) {
        await page.setViewportSize({ width, height: 800 });
        await expectNoOverflow(page);
      }
      // /formats is full of words that Intl supplies. An article has its own `lang`, and no catalog.
      if (locale === 'en-XB' || path === '/formats') continue;
      const plain = (await visibleTexts(page, 'body [lang]')).filter(
        (text) => /[a-z]{2}/i.test(text) && !text.startsWith('['),
      );
      expect(plain, path).toEqual([]);
    }
  }
});

test('a review build is never public, and no browser is given a pseudo-locale', async ({
  reviewLab,
}) => {
  for (const path of ['/sv/lab', '/en-XA/lab', '/api/locales/sv/lab']) {
    expect((await get(reviewLab.url + path)).headers.get('cache-control')).toContain('private');
  }
  expect(await html(`${reviewLab.url}/lab`, { 'accept-language': 'en-XA' })).toContain(
    '<html lang="en"',
  );
  expect(await html(`${reviewLab.url}/sitemap.xml`)).not.toContain('en-XA');
});

for (const path of ['/sv/lab', '/sv/lab/on-demand']) {
  test(`on ${path} one toggle shows keys, server and client alike`, async ({ page, reviewLab }) => {
    await open(page, reviewLab.url + path);
    await page.getByRole('button', { name: 'Show keys' }).click();
    await expect(page.getByRole('heading')).toContainText('lab:title');
    await expect(page.getByTestId('client')).toContainText('lab:title');
    await open(page, reviewLab.url + path);
    await page.getByRole('button', { name: 'Show keys' }).click();
    await expect(page.getByTestId('client')).toHaveText('[sv] Lab');
  });
}

test('picking a text shows its key, file and values, and tells twins apart', async ({
  page,
  context,
  reviewLab,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const inspector = page.getByRole('complementary');
  await open(page, `${reviewLab.url}/sv/lab`);
  await page.getByRole('button', { name: 'Pick a text' }).click();
  await expect(inspector).toContainText(/Build \d+\.\d+\.\d+\+[\da-f]{10}/);
  for (const [index, key] of ['lab:same', 'lab:twin'].entries()) {
    await page.getByRole('main').getByText('[sv] Same').nth(index).click();
    await expect(inspector.locator('strong')).toHaveText(key);
  }
  await expect(inspector).toContainText('i18n/locales/sv/lab.json');
  await expect(inspector.getByRole('row', { name: /^ar/ })).toContainText('[ar] Same');
  await inspector.getByRole('button', { name: 'Copy key' }).click();
  await expect(inspector.getByRole('button', { name: 'Copied' })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('lab:twin');

  await page.locator('a[href="#more"]').click();
  await expect(inspector.locator('strong')).toHaveText('lab:rich');

  await open(page, `${reviewLab.url}/sv/lab/values`);
  await page.getByTestId('partial').last().click();
  await expect(inspector.getByRole('row', { name: /^sv/ })).toContainText([
    'fell back to en',
    'fell back to en',
    '[sv] Present',
  ]);
  await expect(inspector).toContainText('Translate it in i18n/locales/sv/partial.json');
});

test('a normal build holds no byte of the review tools', ({ reviewLab }) => {
  const filesWithReviewCode = (dir: string) =>
    ['static', 'server'].flatMap((part) =>
      fs
        .readdirSync(`${dir}/.next/${part}`, { recursive: true, encoding: 'utf8' })
        .filter((file) => /\.(js|css|json)$/.test(file))
        .filter((file) =>
          /en-XA|i18n_view|Pick a text|inspectKey/.test(
            fs.readFileSync(`${dir}/.next/${part}/${file}`, 'utf8'),
          ),
        ),
    );
  expect(reviewLab.url && filesWithReviewCode('.tmp/review-lab')).not.toEqual([]);
  expect(filesWithReviewCode(labDir())).toEqual([]);
});

test('the inspector names the key of an e-mail, and can be moved off the footer', async ({
  page,
  reviewLab,
}) => {
  await open(page, `${reviewLab.url}/sv/newsletter`);
  const inspector = page.getByRole('complementary');
  await page.evaluate('scrollTo(0, 1e6)');
  const [footer, panel] = [
    await page.getByRole('contentinfo').boundingBox(),
    await inspector.boundingBox(),
  ];
  expect(footer.y + footer.height).toBeLessThanOrEqual(panel.y);

  await page.locator('[name=firstName]').fill('Ada');
  await page.locator('[name=email]').fill('ada@example.com');
  await page.getByRole('main').getByRole('button').click();
  const greeting = page.getByRole('article').getByText('Ada');
  await greeting.waitFor();
  await inspector.getByRole('button', { name: 'Move' }).click();
  expect((await inspector.boundingBox()).y).toBeLessThan(20);
  await inspector.getByRole('button', { name: 'Pick a text' }).click();
  await expect(inspector).toContainText('Click any text');
  await greeting.click();
  await expect(inspector.locator('strong', { hasText: 'email:' })).toHaveText('email:greeting');
});
