import { chooseWithoutScripts, choose, expect, hydrated, open } from '../../tools/testing';
import { expectWhollyIn, holdRequests, test } from './lab';

const field = (page, name) => page.getByLabel(name, { exact: true }).filter({ visible: true });
const book = (page) => page.getByRole('button', { name: 'book' }).click();
const entered = (page) =>
  page.locator('main form:visible').evaluate((form) =>
    [...new FormData(form)]
      .filter(([name]) => name[0] !== '$')
      .map((it) => it.join('='))
      .join(' '),
  );

async function fillIn(page, { extras = ['cot'], room = 'small', budget = '19,99' } = {}) {
  await field(page, 'Name').fill('Ada');
  for (const name of [...extras, room, 'I accept the terms']) await field(page, name).check();
  await field(page, 'Budget').fill(budget);
  await field(page, 'Day').fill('2030-03-02');
  return entered(page);
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });
    test.beforeEach(async ({ page, lab }) => {
      await page.goto(`${lab.url}/de/lab/walk/one`);
      if (javaScriptEnabled) await hydrated(page);
    });

    test('one ticked box is a list, and a number is read as the page writes it', async ({
      page,
    }) => {
      await fillIn(page);
      await book(page);
      expect(JSON.parse(await page.locator('output').textContent())).toMatchObject({
        extras: ['cot'],
        budget: 19.99,
      });
    });

    for (const extras of [[], ['cot'], ['bike', 'dog']]) {
      test(`after an error of the schema's or the action's, ${extras.length} boxes and all else are as entered`, async ({
        page,
      }) => {
        const before = await fillIn(page, { extras, room: 'large', budget: '1.234' });
        await book(page);
        await expect(field(page, 'Budget')).toHaveAccessibleDescription(
          /^\[de\] This could be read as two/,
        );
        expect(await entered(page)).toBe(before);

        await field(page, 'Budget').fill('1234');
        await book(page);
        await expect(page.getByRole('group', { name: 'Room' })).toHaveAccessibleDescription(
          '[de] Full',
        );
        expect(await entered(page)).toBe(before.replace('1.234', '1234'));
      });
    }

    test('an empty number and an empty date are required', async ({ page }) => {
      await book(page);
      for (const name of ['Budget', 'Day'])
        await expect(field(page, name)).toHaveAccessibleDescription('[de] Fill in this field.');
    });
  });
}

test('without JavaScript, a switch after an error leaves the text where it is', async ({
  browser,
  lab,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${lab.url}/lab/walk/one`);
  const before = await fillIn(page, { room: 'large', budget: '5' });
  await book(page);
  await expect(page.getByText('[en] Full')).toBeVisible();
  const opened = page.context().waitForEvent('page');
  await chooseWithoutScripts(page, 'sv');
  await expect((await opened).getByRole('heading')).toHaveText('[sv] Lab one');
  expect(await entered(page)).toBe(before);
  await page.context().close();
});

test('an error goes when its field is corrected', async ({ page, lab }) => {
  await open(page, `${lab.url}/lab/walk/one`);
  await book(page);
  await field(page, 'Name').fill('A');
  await expect(field(page, 'Name')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Name').fill('Ada');
  await expect(field(page, 'Name')).toHaveAccessibleDescription('');
  await expect(field(page, 'Name')).toBeFocused();
  await expect(field(page, 'Day')).toHaveAttribute('aria-invalid', 'true');
});

test('what was entered outlasts a switch, Back and a reload, but a link opens an empty form', async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/sv/lab/walk/one`);
  const before = await fillIn(page, { extras: ['bike', 'dog'] });
  for (const [step, locale] of [
    [() => choose(page, 'de'), 'de'],
    [() => page.goBack(), 'sv'],
    [() => page.reload(), 'sv'],
  ]) {
    await step();
    await expectWhollyIn(page, locale);
    await expect.poll(() => entered(page)).toBe(before);
  }
  for (const name of ['two', 'one']) {
    await page.getByRole('link', { name, exact: true }).click();
    await expect(page.getByRole('heading')).toContainText(name);
  }
  await expect(field(page, 'Name')).toHaveValue('');
});

test('a send that is never answered ends in an error, and then a retry and a switch work', async ({
  page,
  lab,
}) => {
  await page.clock.install();
  await open(page, `${lab.url}/lab/walk/one`);
  await fillIn(page, { budget: '5' });
  let posts = 0;
  const { held } = await holdRequests(page, (it) => it.method() === 'POST' && !posts++);
  await book(page);
  await held;
  await page.clock.fastForward(15_000);
  await expect(page.getByRole('main').getByRole('alert')).toContainText('may have been received');
  await choose(page, 'sv');
  await book(page);
  await expect(page.locator('output')).toContainText('Ada');
});
