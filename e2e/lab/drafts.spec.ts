import fc from 'fast-check';
import { choose, expect, hydrated, open } from '../../tools/testing';
import { expectWhollyIn, holdRequests, isPrerendered, test } from './lab';

// What a visitor has entered keeps its field and its meaning. `WALKS` sets how many visitors are drawn.

const field = (page, name) => page.getByLabel(name, { exact: true }).filter({ visible: true });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const sent = async (page) => JSON.parse(await page.locator('output').textContent());
const alert = (page) => page.getByRole('main').getByRole('alert');
const stored = (page) => page.evaluate(() => JSON.stringify(sessionStorage));
const isPost = (request) => request.method() === 'POST';

async function leaveAndComeBack(page) {
  await page.getByRole('link', { name: 'to B' }).click();
  await expect(page.getByRole('heading')).toContainText('Lab B');
  await page.goBack();
  await expect(field(page, 'street')).toBeVisible();
}

async function reload(page) {
  await page.reload();
  await hydrated(page);
}

const TEXTS = ['company', 'state', 'street', 'home phone', 'work phone', 'note'];
// Nothing but their position tells these two apart, so each may come back empty.
const TWINS = ['first guest', 'second guest'];
const BOXES = ['business', 'terms', 'adverts', 'cot', 'dog'];

const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('type'), fc.constantFrom(...TEXTS, ...TWINS)) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('toggle'), fc.constantFrom(...BOXES)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('country'), fc.constantFrom('se', 'us')) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('switch'), fc.constantFrom('en', 'de', 'ar')) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('reload', 'back', 'flip', 'lostSend')) },
);
const walks = fc.sample(fc.array(step, { minLength: 14, maxLength: 18 }), {
  seed: 31,
  numRuns: Number(process.env.WALKS ?? 4),
});

for (const [number, steps] of walks.entries()) {
  const kind = number % 2 ? 'plain' : 'hook';
  test(`walk ${number} sends what was entered, in a ${kind} form`, async ({ page, lab }) => {
    await page.clock.install();
    await open(page, `${lab.url}/en/lab/order/${kind}`);
    const entered = { country: 'se' };
    const isShown = (name) =>
      ({ company: entered.business, state: entered.country === 'us' })[name] ?? name !== 'company';

    async function expectAsEntered() {
      for (const name of TEXTS.filter(isShown))
        await expect(field(page, name), name).toHaveValue(entered[name] ?? '');
      for (const name of BOXES)
        await expect(field(page, name), name).toBeChecked({ checked: Boolean(entered[name]) });
      for (const name of TWINS) {
        const shown = await field(page, name).inputValue();
        expect(['', entered[name]], name).toContain(shown);
        entered[name] = shown;
      }
    }

    const actions = {
      async type(name, at) {
        if (isShown(name)) await field(page, name).fill((entered[name] = `${name} ${at}`));
      },
      async toggle(name) {
        await field(page, name).setChecked((entered[name] = !entered[name]));
        if (!entered.business) delete entered.company;
      },
      async country(code) {
        await field(page, 'country').focus();
        await field(page, 'country').selectOption((entered.country = code));
        if (code !== 'us') delete entered.state;
      },
      switch: (locale) => choose(page, locale),
      reload: () => reload(page),
      back: () => leaveAndComeBack(page),
      flip: () => press(page, 'flip'),
      async lostSend() {
        if (kind !== 'hook') return;
        let posts = 0;
        const { held } = await holdRequests(page, (it) => isPost(it) && !posts++);
        await press(page, 'send');
        await held;
        await page.clock.fastForward(15_000);
        await expect(alert(page)).toBeVisible();
      },
    };
    for (const [at, [name, argument]] of steps.entries()) {
      await test.step(`${name} ${argument ?? ''}`, async () => {
        await actions[name](argument, at);
        await expectAsEntered();
        // The code that keeps a plain form loads at the first focus.
        if ([...BOXES, ...TEXTS].some((it) => entered[it]) || entered.country === 'us')
          await expect.poll(() => stored(page)).not.toBe('{}');
      });
    }

    await press(page, 'send');
    const data = await sent(page);
    const listOf = (value) => [value ?? []].flat().filter(Boolean).sort();
    for (const name of ['company', 'state', 'street', 'note', 'country'])
      expect(data[name] ?? '', name).toBe(entered[name] ?? '');
    for (const name of ['business', 'terms', 'adverts'])
      expect(name in data, name).toBe(Boolean(entered[name]));
    expect(listOf(data.extras)).toEqual(['cot', 'dog'].filter((it) => entered[it]));
    expect(listOf(data.phone)).toEqual(listOf([entered['home phone'], entered['work phone']]));
  });
}

for (const kind of ['hook', 'plain']) {
  test(`a ${kind} form stores no secret, and nothing once it is sent`, async ({ page, lab }) => {
    await open(page, `${lab.url}/en/lab/order/${kind}`);
    for (const name of ['code', 'password', 'street']) await field(page, name).fill(`${name}-TEXT`);
    await expect.poll(() => stored(page)).toContain('street-TEXT');
    await choose(page, 'de');
    await expect(field(page, 'code')).toHaveValue('code-TEXT');
    expect(await stored(page)).not.toMatch(/HIDDEN-MARKER|code-TEXT|password-TEXT/);
    await press(page, 'send');
    await sent(page);
    expect(await stored(page)).not.toContain('street-TEXT');
    await reload(page);
    await expect(field(page, 'street')).toHaveValue('');
  });
}

test('like forms keep their own text, and a field with nothing to send only follows a switch', async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/en/lab/order/two`);
  await field(page, 'reply to b').fill('Second');
  await field(page, 'search').fill('Shoes');
  await choose(page, 'sv');
  await expect(field(page, 'reply to b')).toHaveValue('Second');
  await expect(field(page, 'search')).toHaveValue('Shoes');
  await expect(field(page, 'reply to a')).toHaveValue('');

  await field(page, 'sort').focus();
  await field(page, 'sort').selectOption('price');
  await expect(page).toHaveURL(/sort=price/);
  await page.goBack();
  await reload(page);
  await field(page, 'reply to a').fill('First');
  await expect.poll(() => stored(page)).toContain('First');
  expect(await stored(page)).not.toContain('price');
  expect(page.url()).not.toContain('sort=');
});

for (const [from, typed, to, amount] of [
  ['en', '1,250', 'de', 1250],
  ['de', '1,250', 'en', 1.25],
  ['sv', '1 250,5', 'en', 1250.5],
]) {
  test(`${typed}, typed in ${from} and sent in ${to}, is ${amount}`, async ({ page, lab }) => {
    await open(page, `${lab.url}/${from}/lab/order/hook`);
    await field(page, 'amount').fill(typed);
    await choose(page, to);
    await expect(field(page, 'amount')).not.toHaveValue('');
    await reload(page);
    await expect(field(page, 'amount')).not.toHaveValue('');
    await press(page, 'send');
    expect(await sent(page)).toMatchObject({ amount });
  });
}

test("an error has its check's values, and follows a switch", async ({ page, lab }) => {
  await open(page, `${lab.url}/en/lab/order/hook`);
  await field(page, 'town').fill('B4');
  await press(page, 'send');
  await expect(field(page, 'town')).toHaveAccessibleDescription('[en] None of the 7');
  await choose(page, 'de');
  await expect(field(page, 'town')).toHaveAccessibleDescription('[de] None of the 7');
});

for (const ending of ['fails', 'succeeds']) {
  test(`an earlier send that ${ending} late does not overrule a later one`, async ({
    page,
    lab,
    expectedErrors,
  }) => {
    expectedErrors.push(/Failed to load resource/);
    await page.clock.install();
    await open(page, `${lab.url}/en/lab/order/hook`);
    const first = new Promise((resolve) => page.route('**/order/hook', resolve, { times: 1 }));
    await field(page, 'street').fill('First');
    await press(page, 'send');
    const route = await first;
    await page.clock.fastForward(15_000);
    await expect(alert(page)).toContainText('may have been received');
    await field(page, 'street').fill('Second');
    await press(page, 'send');
    expect(await sent(page)).toMatchObject({ street: 'Second' });

    // React stops reading an answer once it has all that it needs, which also counts as failed.
    const ended = new Promise((resolve) => {
      for (const event of ['requestfailed', 'requestfinished'])
        page.on(event, (it) => it === route.request() && resolve(null));
    });
    await (ending === 'fails' ? route.abort() : route.continue());
    await ended;
    // Once this is done, the page has dealt with that answer.
    await page.evaluate(() => fetch('/icon.svg').then((it) => it.text()));
    await page.clock.runFor(1000);
    expect(await sent(page)).toMatchObject({ street: 'Second' });
  });
}

test('an answer that comes after a switch shows in the new language', async ({ page, lab }) => {
  await page.clock.install();
  await open(page, `${lab.url}/en/lab/order/hook`);
  let posts = 0;
  const { held, release } = await holdRequests(page, (it) => isPost(it) && !posts++);
  await field(page, 'street').fill('Mill Lane');
  await press(page, 'send');
  await held;
  await page.clock.fastForward(15_000);
  await choose(page, 'de');
  await expect(alert(page)).toContainText('[de]');
  release();
  expect(await sent(page)).toMatchObject({ street: 'Mill Lane' });
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    for (const [button, path] of [
      ['save', '/lab/profile'],
      ['leave', '/lab/b'],
    ]) {
      test(`an action goes on after switchLocaleAction, and ${path} ends in that language`, async ({
        page,
        context,
        lab,
      }) => {
        await page.goto(`${lab.url}/de/lab/profile`);
        if (javaScriptEnabled) await hydrated(page);
        await press(page, button);
        await expect(page).toHaveURL(`${lab.url}/sv${path}`);
        await expect(page.getByRole('heading')).toContainText('[sv]');
        expect((await context.cookies()).find(({ name }) => name === 'saves')?.value).toBe('x');
        if (!javaScriptEnabled || !isPrerendered()) return;
        await page.goBack();
        await expectWhollyIn(page, 'de');
      });
    }
  });
}
