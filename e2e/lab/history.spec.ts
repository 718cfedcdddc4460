import {
  choose,
  chooseWithoutScripts,
  expect,
  open,
  saveChoice,
  switcher,
} from '../../tools/testing';
import { expectWhollyIn, holdRequests, isPrerendered, test, WITH_BACK_FORWARD_CACHE } from './lab';

// Back and Forward, around a switch.

test.use(WITH_BACK_FORWARD_CACHE);

const isAction = (request) => request.method() === 'POST';
const link = (page, name) => page.getByRole('link', { name, exact: true });
const paths = (page) =>
  page.evaluate(() => navigation.entries().map(({ url }) => new URL(url).pathname));

async function expectAt(page, locale, name) {
  await expect(page.getByRole('heading')).toHaveText(`[${locale}] Lab ${name}`);
  await expect(switcher(page)).toHaveAttribute('aria-busy', 'false');
  await expectWhollyIn(page, locale);
}

for (const [what, jump] of [
  ['the skip link', (page) => page.locator('a[href="#content"]').press('Enter')],
  ['a script that sets the hash', (page) => page.evaluate("location.hash = 'content'")],
]) {
  test(`after ${what} and a link, Back shows the page of its address`, async ({ page, lab }) => {
    await open(page, `${lab.url}/ar/lab/walk/one`);
    // The second time replaces the entry.
    for (let times = 0; times < 2; times++) await jump(page);
    await link(page, 'two').click();
    await expectAt(page, 'ar', 'two');
    await page.goBack();
    await expect(page).toHaveURL(/one#content$/);
    await expectAt(page, 'ar', 'one');
  });

  test(`after ${what} and a switch, Back shows the language of its address`, async ({
    page,
    lab,
  }) => {
    await open(page, `${lab.url}/ar/lab/walk/one`);
    await jump(page);
    await choose(page, 'sv');
    await expect(page).toHaveURL(`${lab.url}/sv/lab/walk/one#content`);
    await page.goBack();
    await expectAt(page, 'ar', 'one');
  });
}

test('Back as soon as the new language shows gives the old one, with the typed text', async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/ar/lab/walk/one`);
  await page.getByLabel('Name').fill('Ada');
  await page.evaluate(() =>
    new MutationObserver((_, observer) => {
      if (document.documentElement.lang !== 'sv') return;
      observer.disconnect();
      window.hasGoneBack = true;
      history.back();
    }).observe(document, { subtree: true, attributeFilter: ['lang'] }),
  );
  await switcher(page).selectOption('sv');
  await page.waitForFunction('window.hasGoneBack');
  await expectAt(page, 'ar', 'one');
  await expect(page).toHaveURL(`${lab.url}/ar/lab/walk/one`);
  await expect(page.getByLabel('Name').filter({ visible: true })).toHaveValue('Ada');
});

for (const [what, leave, left] of [
  ['a link', (page) => link(page, 'one').click(), ['one', 'two', 'one']],
  ['Back', (page) => page.goBack(), ['one', 'two']],
]) {
  test(`${what} during a switch that fails leaves no entry for its language`, async ({
    page,
    lab,
  }) => {
    await page.clock.install();
    await saveChoice(page, lab.url, 'ar');
    await open(page, `${lab.url}/ar/lab/walk/one`);
    await link(page, 'two').click();
    await expectAt(page, 'ar', 'two');
    const { held } = await holdRequests(page, isAction);
    await switcher(page).selectOption('sv');
    await held;
    await leave(page);
    await expect(page).toHaveURL(/walk\/one$/);
    await page.clock.fastForward(15_000);
    await expectAt(page, 'ar', 'one');
    expect(await paths(page)).toEqual(left.map((name) => `/ar/lab/walk/${name}`));
  });
}

test('without JavaScript, the switcher agrees with the page after a switch and Back', async ({
  browser,
  lab,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${lab.url}/ar/lab/b`);
  await chooseWithoutScripts(page, 'sv');
  await expect(page.getByRole('heading')).toHaveText('[sv] Lab B');
  await page.evaluate('history.back()');
  await expect(page.getByRole('heading')).toHaveText('[ar] Lab B');
  await expect(page.locator('summary')).toContainText(/^ar /);
  await expect(page.locator('select')).toBeHidden();
  await page.close();
});

test('arrow keys pass "Keep this language"', async ({ page, lab }) => {
  test.skip(isPrerendered(), 'The keys are the same in both layouts.');
  await page.clock.install();
  await open(page, `${lab.url}/ar/lab/b`);
  await page.clock.pauseAt(Date.now() + 60_000);
  await switcher(page).focus();
  for (const value of ['keep', '']) {
    await page.keyboard.press('ArrowDown');
    await expect(switcher(page)).toHaveValue(value);
  }
});
