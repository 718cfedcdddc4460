import fs from 'node:fs';
import type { Page } from '@playwright/test';
import {
  addressIn,
  choose,
  config,
  expect,
  locales,
  open,
  saveChoice,
  test,
} from '../../tools/testing';

// The demo pages. Delete this file with them.

const field = (page: Page, name: string) => page.locator(`input[name=${name}]`);
const submit = (page: Page) => page.getByRole('main').getByRole('button').click();
const startsWith = (text: string) => new RegExp(`^${text.replace(/[.*+?^$()|[\]]/g, '\\$&')}`);
const other = locales.find((locale) => locale !== config.fallback) ?? config.fallback;
// Between prerendered pages, Next mounts the page anew.
const mayRemount = Boolean(config.cleanUrls);

/** A namespace in a language, with what it falls back to. */
function catalog(locale: string, ns: string) {
  const files = [config.source ?? config.fallback, config.fallback, locale.split('-')[0], locale]
    .flatMap((tag) => ['i18n', 'src/i18n'].map((folder) => `${folder}/locales/${tag}/${ns}.json`))
    .filter((file) => fs.existsSync(file));
  return Object.assign({}, ...files.map((file) => JSON.parse(fs.readFileSync(file, 'utf8'))));
}

test.beforeEach(({ page, site }) => saveChoice(page, site.url, config.fallback));

test('the counter keeps its count through a switch', async ({ page, site }) => {
  test.skip(mayRemount);
  await open(page, site.url);
  for (let click = 0; click < 3; click++) await submit(page);
  await choose(page, other);
  await expect(page.locator('output')).toContainText(new Intl.NumberFormat(other).format(3));
  await expect(page.getByRole('main').getByRole('button')).toHaveText(
    catalog(other, 'counter').add,
  );
});

test('the live controls on /formats change the examples', async ({ page, site }) => {
  await open(page, `${site.url}/formats`);
  await field(page, 'name').fill('<b>{{count}}</b>');
  await field(page, 'amount').fill('77');
  await expect(page.locator('main b').first()).toContainText('<b>{{count}}</b>');
  await expect(
    page.getByText(new Intl.NumberFormat(config.fallback).format(77), { exact: true }).first(),
  ).toBeVisible();
});

test('/formats shows no error while a number is typed, and reads a text again after a switch', async ({
  page,
  site,
}) => {
  test.skip(!locales.includes('en') || !locales.includes('de'));
  await open(page, `${site.url}/formats`);
  await choose(page, 'en');
  await field(page, 'amount').fill('19,99');
  await expect(field(page, 'amount')).toHaveAttribute('aria-invalid', 'false');
  await field(page, 'amount').blur();
  await expect(field(page, 'amount')).toHaveAttribute('aria-invalid', 'true');
  await choose(page, 'de');
  await expect(page.getByText('19,99', { exact: true }).first()).toBeVisible();
  await expect(field(page, 'amount')).toHaveAttribute('aria-invalid', 'false');
});

test('form errors are tied to their fields and follow a switch; what was typed stays', async ({
  page,
  site,
}) => {
  await open(page, `${site.url}/newsletter`);
  await field(page, 'email').fill('not an address');
  await submit(page);
  await expect(field(page, 'firstName')).toBeFocused();
  for (const locale of [config.fallback, other]) {
    await choose(page, locale);
    const [own, defaults] = ['newsletter', 'validation'].map((ns) => catalog(locale, ns));
    await expect(field(page, 'firstName')).toHaveAccessibleDescription(
      startsWith(own.errors.firstName),
    );
    await expect(field(page, 'email')).toHaveAccessibleDescription(startsWith(defaults.email));
    await expect(field(page, 'email')).toHaveValue('not an address');
  }
});

test('a form that cannot be sent says so, and keeps what was typed', async ({
  page,
  site,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_INTERNET_DISCONNECTED/);
  await open(page, `${site.url}/newsletter`);
  await field(page, 'firstName').fill('Ada');
  await field(page, 'email').fill('ada@example.com');
  await page.context().setOffline(true);
  await submit(page);
  const { notSent } = catalog(config.fallback, 'validation');
  await expect(page.getByRole('main').getByRole('alert')).toHaveText(notSent);
  await expect(field(page, 'firstName')).toHaveValue('Ada');
});

test('/formats reads a number as its page writes it, also one typed before the scripts came', async ({
  page,
  site,
}) => {
  await saveChoice(page, site.url, other);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  await page.goto(`${site.url}/formats`, { waitUntil: 'commit' });
  const written = (locale) => new Intl.NumberFormat(locale).format(19.99);
  await field(page, 'amount').fill(written(other));
  release();
  await expect(page.getByText(written(other), { exact: true }).first()).toBeVisible();

  await choose(page, config.fallback);
  if (!mayRemount) await expect(field(page, 'amount')).toHaveValue(written(config.fallback));
  await field(page, 'count').fill('');
  await field(page, 'count').blur();
  await expect(field(page, 'count')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByText("t('inbox', { count })")).toBeHidden();
});

test('a form left open over a deploy says to reload, and has what was typed after that', async ({
  page,
  site,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 40\d/);
  await open(page, `${site.url}/newsletter`);
  await field(page, 'firstName').fill('Ada');
  await field(page, 'email').fill('ada@example.com');
  await page.route('**/newsletter', (route) =>
    route.continue({
      headers: { ...route.request().headers(), 'next-action': '60'.padEnd(42, 'a') },
    }),
  );
  await submit(page);
  const { reload } = catalog(config.fallback, 'validation');
  await expect(page.getByRole('main').getByRole('alert')).toHaveText(reload);
  await page.unrouteAll();
  await field(page, 'phone').fill('123');
  await page.reload();
  await expect(field(page, 'firstName')).toHaveValue('Ada');
  await expect(field(page, 'phone')).toHaveValue('123');
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test('the form recovers from an error, then greets by name and shows the e-mail', async ({
      page,
      site,
    }) => {
      await saveChoice(page, site.url, other);
      await (javaScriptEnabled
        ? open(page, `${site.url}/newsletter`)
        : page.goto(`${site.url}/newsletter`));
      await field(page, 'firstName').fill("O'Brien <b>李</b>");
      await field(page, 'email').fill('  li@example.com ');
      await field(page, 'phone').fill('12');
      await submit(page);
      await expect(field(page, 'phone')).toHaveAttribute('aria-invalid', 'true');
      await expect(field(page, 'phone')).toBeFocused();
      await expect(field(page, 'firstName')).toHaveValue("O'Brien <b>李</b>");

      await field(page, 'phone').fill('٠٧٠١٢٣٤٥٦٧');
      await submit(page);
      await expect(page.getByRole('heading', { level: 2 })).toContainText("O'Brien <b>李</b>");
      await expect(page.getByRole('article')).toHaveAttribute('lang', other);
      await expect(page.getByRole('article')).toContainText(catalog(other, 'email').subject);
    });
  });
}

test('a guide that a language lacks is shown in the next, with a notice, and names that version', async ({
  page,
  site,
}) => {
  const lacking = locales.findLast((locale) => !/^(en|sv|de)\b/.test(locale));
  test.skip(!lacking || !config.languageUrls || config.fallback !== 'en');
  await open(page, `${site.url}/${lacking}/guides/room-to-grow`);
  await expect(page.locator('html')).toHaveAttribute('lang', lacking);
  await expect(page.locator('article[lang=en][dir=ltr] h1')).toHaveText('Room to grow');
  const { notTranslated } = catalog(lacking, 'guides');
  await expect(page.getByRole('note')).toContainText(notTranslated.split('{{')[0]);
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute(
    'href',
    new RegExp(`//[^/]+${addressIn('en', '/guides/room-to-grow')}/?$`),
  );
  await expect(page.locator(`link[hreflang=${lacking}]`)).toHaveCount(0);
});

test('/api/greeting answers in the negotiated language, and is public only with ?lng=', async ({
  site,
}) => {
  const { anonymous } = catalog(other, 'api');
  const negotiated = await fetch(`${site.url}/api/greeting`, {
    headers: { 'accept-language': other },
  });
  expect(await negotiated.json()).toEqual({ message: anonymous });
  expect(negotiated.headers.get('content-language')).toBe(other);
  expect(negotiated.headers.get('cache-control')).toContain('private');
  expect(negotiated.headers.get('vary')).toContain('Accept-Language, Cookie');

  const cookie = `${config.cookie.name}=${config.fallback}`;
  const asked = await fetch(`${site.url}/api/greeting?lng=${other}&name=$t(x)%26<b>`, {
    headers: { cookie },
  });
  expect((await asked.json()).message).toContain('$t(x)&<b>');
  expect(asked.headers.get('content-language')).toBe(other);
  expect(asked.headers.get('cache-control')).toContain('public');

  const tooLong = await fetch(`${site.url}/api/greeting?lng=${other}&name=${'x'.repeat(101)}`);
  expect([tooLong.status, tooLong.headers.get('cache-control')]).toEqual([
    400,
    'private, no-store',
  ]);
});
