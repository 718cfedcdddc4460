import {
  chooseWithoutScripts,
  choose,
  expect,
  hydrated,
  open,
  saveChoice,
  savedChoice,
  switcher,
} from '../../tools/testing';
import {
  expectWhollyIn,
  holdRequests,
  isPrerendered,
  recordFrames,
  test,
  whole,
  skipIfRedirected,
} from './lab';
import { expectToFallSilent, openIdle } from './open-idle';

// A switch, while something else is going on.

const isAction = (request) => request.method() === 'POST';
const link = (page, name) => page.getByRole('link', { name, exact: true });
const alert = (page) => page.getByRole('banner').getByRole('alert');
const steps = (page) => page.evaluate('history.length');
const expectWhole = (frames) => expect(frames.filter((it) => it.includes('+'))).toEqual([]);

async function expectAtRest(page, locale, name) {
  await expect(page.getByRole('heading')).toHaveText(`[${locale}] Lab ${name}`);
  await expect(switcher(page)).toHaveAttribute('aria-busy', 'false');
  await expect(switcher(page)).toHaveValue(locale);
  await expectWhollyIn(page, locale);
}

async function startInArabic(page, lab, path) {
  await saveChoice(page, lab.url, 'ar');
  const frames = await recordFrames(page);
  await open(page, lab.url + path);
  return frames;
}

async function expectLateAnswerUndone(page, release) {
  const answered = page.waitForResponse((it) => isAction(it.request()));
  release();
  await answered;
  await expect.poll(async () => (await savedChoice(page))?.value).toBe('ar');
}

test('a tab that was loading during a switch follows it', async ({ page, context, lab }) => {
  skipIfRedirected();
  await saveChoice(page, lab.url, 'ar');
  await open(page, `${lab.url}/lab/b`);
  const other = await context.newPage();
  const frames = await recordFrames(other);
  const { held, release } = await holdRequests(other, (it) => it.resourceType() === 'script');
  await other.goto(`${lab.url}/lab/walk/one`, { waitUntil: 'commit' });
  await held;
  await choose(page, 'sv');
  release();
  await hydrated(other);
  await link(other, 'two').click();
  await expectAtRest(other, 'sv', 'two');
  expectWhole(frames);
});

test('a tab that follows a switch late also follows the switch back', async ({
  page,
  context,
  lab,
}) => {
  skipIfRedirected();
  await saveChoice(page, lab.url, 'ar');
  await open(page, `${lab.url}/lab/walk/one`);
  const other = await context.newPage();
  await open(other, `${lab.url}/lab/b`);
  let deliver;
  await page.route(/walk\/one\?_rsc/, async (route) => {
    const { cookie, 'next-router-prefetch': isPrefetch } = await route.request().allHeaders();
    if (isPrefetch || !cookie.endsWith('=sv')) return route.fallback();
    const response = await route.fetch();
    deliver = () => route.fulfill({ response });
  });
  await choose(other, 'sv');
  await expect.poll(() => deliver).toBeDefined();
  await choose(other, 'ar');
  const renewed = page.waitForRequest(
    (it) => /walk\/one\?_rsc/.test(it.url()) && !it.headers()['next-router-prefetch'],
  );
  await deliver();
  await renewed;
  await expectAtRest(page, 'ar', 'one');
});

for (const [what, isHeld, path, field, name] of [
  ['that is answered late', isAction, '/lab/walk/one', 'Plain', 'one'],
  ['whose code comes late', (it) => it.resourceType() === 'script', '/lab', 'Note', 'A'],
]) {
  test(`a later choice in another tab wins over a switch ${what}`, async ({
    page,
    context,
    lab,
  }) => {
    skipIfRedirected();
    await openIdle(page, lab.url + path);
    await expectToFallSilent(page, () => page.getByLabel(field).fill('typed'));
    const { held, release } = await holdRequests(page, isHeld);
    await switcher(page).selectOption('sv');
    await held;
    const other = await context.newPage();
    await open(other, `${lab.url}/lab/b`);
    await choose(other, 'de');
    const arrived = page.waitForEvent('response', (it) => isHeld(it.request()));
    release();
    await arrived;
    await expectAtRest(page, 'de', name);
    await expect(alert(page)).toBeHidden();
    await expect(page.getByLabel(field)).toHaveValue('typed');
    await expectWhollyIn(other, 'de');
    expect((await savedChoice(page))?.value).toBe('de');
  });
}

for (const [what, change, locale] of [
  ['the cookie is cleared', (context) => context.clearCookies(), 'en'],
  [
    "the account's language changes",
    (context, url) => context.addCookies([{ name: 'account', value: 'ar', url }]),
    'ar',
  ],
]) {
  test(`${what} under an open tab, and a link brings the layout along`, async ({
    page,
    context,
    lab,
  }) => {
    skipIfRedirected();
    await saveChoice(page, lab.url, 'sv');
    const frames = await recordFrames(page);
    await open(page, `${lab.url}/lab/walk/one`);
    await change(context, lab.url);
    await link(page, 'two').click();
    await expectAtRest(page, locale, 'two');
    expect(frames).toEqual([whole('sv'), whole(locale)]);
  });
}

test('a page that a cache has kept from before the switch renews itself', async ({ page, lab }) => {
  skipIfRedirected();
  const url = `${lab.url}/lab/walk/one`;
  const body = await (await fetch(url)).text();
  await saveChoice(page, lab.url, 'de');
  await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body }), { times: 1 });
  const frames = await recordFrames(page);
  await open(page, url);
  await expectAtRest(page, 'de', 'one');
  expect(frames).toEqual([whole('en'), whole('de')]);
});

test("in another site's frame, where no cookie is stored, a switch moves to the language URL", async ({
  page,
  lab,
}) => {
  skipIfRedirected();
  await page.route('http://127.0.0.1/', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<iframe width="900" height="600" src="${lab.url}/lab/walk/one"></iframe>`,
    }),
  );
  await page
    .context()
    .grantPermissions(['local-network-access'])
    .catch(() => {});
  await page.route(`${lab.url}/**`, async (route) => {
    const response = await fetch(route.request().url(), {
      method: route.request().method(),
      headers: route.request().headers(),
      body: route.request().postDataBuffer(),
    });
    const headers = [...response.headers].filter(
      ([name]) => !/frame|security|encoding|cookie/.test(name),
    );
    await route.fulfill({
      headers: Object.fromEntries(headers),
      body: Buffer.from(await response.arrayBuffer()),
    });
  });
  await page.goto('http://127.0.0.1/');
  const frame = page.frameLocator('iframe');
  await hydrated(frame);
  await switcher(frame).selectOption('de');
  await expect(link(frame, 'two')).toHaveAttribute('href', '/de/lab/walk/two');
  await link(frame, 'two').click();
  await expect(frame.getByRole('heading')).toHaveText('[de] Lab two');
  await expect(frame.locator('html')).toHaveAttribute('lang', 'de');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('a refresh keeps the same t, and so what was typed in a cell', async ({ page, lab }) => {
  await open(page, `${lab.url}/lab/walk/one`);
  await page.getByLabel('Cell').fill('typed');
  const refreshed = page.waitForResponse(/walk\/one\?_rsc/);
  await page.getByRole('button', { name: 'refresh' }).click();
  await refreshed;
  await expect(page.getByRole('button', { name: 'refresh' })).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByLabel('Cell')).toHaveValue('typed');
});

for (const prefix of ['', '/ar']) {
  const start = (page, lab) => startInArabic(page, lab, `${prefix}/lab/walk/one`);
  const inSwedish = (lab, name) =>
    `${lab.url}${prefix || isPrerendered() ? '/sv' : ''}/lab/walk/${name}`;

  test(`on ${prefix}/…, a link during a switch leads to its page in the new language`, async ({
    page,
    lab,
  }) => {
    const frames = await start(page, lab);
    const { held, release } = await holdRequests(page, isAction);
    await switcher(page).selectOption('sv');
    await held;
    await link(page, 'two').click();
    release();
    await expectAtRest(page, 'sv', 'two');
    await expect(page).toHaveURL(inSwedish(lab, 'two'));
    expect((await savedChoice(page))?.value).toBe('sv');
    expectWhole(frames);
  });

  test(`on ${prefix}/…, a switch during a link keeps the link`, async ({ page, lab }) => {
    const frames = await start(page, lab);
    const { held, release } = await holdRequests(page, (it) => it.url().includes('/walk/two'));
    await link(page, 'two').click();
    await held;
    await switcher(page).selectOption('sv');
    await expect(switcher(page)).toHaveAttribute('aria-busy', 'true');
    release();
    await expectAtRest(page, 'sv', 'two');
    await expect(page).toHaveURL(inSwedish(lab, 'two'));
    expectWhole(frames);
  });

  test(`on ${prefix}/…, a switch that is never answered ends in 15 seconds, and leaves no trace`, async ({
    page,
    lab,
  }) => {
    await page.clock.install();
    const frames = await start(page, lab);
    const before = [page.url(), await steps(page)];
    const { held, release } = await holdRequests(page, isAction);
    await switcher(page).selectOption('sv');
    await held;
    await page.clock.fastForward(15_000);
    await expect(alert(page)).toContainText('[ar] ');
    await expectAtRest(page, 'ar', 'one');
    expect([page.url(), await steps(page), (await savedChoice(page))?.value]).toEqual([
      ...before,
      'ar',
    ]);

    await link(page, 'two').click();
    await expectAtRest(page, 'ar', 'two');
    await expect(alert(page)).toBeHidden();
    await expectLateAnswerUndone(page, release);
    await link(page, 'one').click();
    await expectAtRest(page, 'ar', 'one');
    expect(frames).toEqual([whole('ar')]);
  });

  test(`on ${prefix}/…, a second choice wins where a switch must load the page`, async ({
    page,
    lab,
  }) => {
    const frames = await start(page, lab);
    // As a browser that has translated the page leaves it.
    await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<font style="">'));
    const { held, release } = await holdRequests(page, isAction);
    await switcher(page).selectOption('de');
    await held;
    await switcher(page).selectOption('sv');
    release();
    await expect(page.locator('font')).toHaveCount(0);
    await expectAtRest(page, 'sv', 'one');
    await expect(page).toHaveURL(inSwedish(lab, 'one'));
    expect((await savedChoice(page))?.value).toBe('sv');
    expectWhole(frames);
  });

  test(`on ${prefix}/…, switchLocale works inside a transition that waits for it`, async ({
    page,
    lab,
  }) => {
    await page.clock.install();
    await start(page, lab);
    expect(await page.evaluate("inTransition('sv')")).toBe(true);
    await expectAtRest(page, 'sv', 'one');
    await expect(page).toHaveURL(inSwedish(lab, 'one'));
  });
}

test('the cookie of an answer that is too late is undone before its body has come', async ({
  page,
  lab,
}) => {
  await page.clock.install();
  await page.addInitScript(() => {
    const realFetch = fetch;
    window.fetch = async (url, init) => {
      const response = await realFetch(url, init);
      return init?.method === 'POST' ? new Response(new ReadableStream(), response) : response;
    };
  });
  const frames = await startInArabic(page, lab, '/lab/walk/one');
  const { held, release } = await holdRequests(page, isAction);
  await switcher(page).selectOption('sv');
  await held;
  await page.clock.fastForward(15_000);
  await expect(alert(page)).toContainText('[ar] ');
  await expectLateAnswerUndone(page, release);
  await link(page, 'two').click();
  await expectAtRest(page, 'ar', 'two');
  expect(frames).toEqual([whole('ar')]);
});

test('a switch that has failed behind an action that hangs is not sent afterwards', async ({
  page,
  lab,
}) => {
  await page.clock.install();
  const frames = await startInArabic(page, lab, '/lab');
  const sent = [];
  page.on('request', (it) => isAction(it) && sent.push(it.postData()));
  const { held, release } = await holdRequests(page, isAction);
  await page.waitForFunction('window.unrelatedAction');
  await page.evaluate('void unrelatedAction()');
  await held;
  await switcher(page).selectOption('sv');
  await expect.poll(async () => (await savedChoice(page))?.value).toBe('sv');
  // First it stops waiting for the other action, and then for its own.
  await page.clock.fastForward(8000);
  await page.clock.fastForward(8000);
  await expect(alert(page)).toContainText('[ar] ');
  release();
  // This waits for all that Next has in its queue.
  expect(await page.evaluate('unrelatedAction()')).toBe('[ar] Some text');
  expect([sent, frames]).toEqual([['[]', '[]'], [whole('ar')]]);
});

test('on a phone, the message of a failed switch covers nothing', async ({
  page,
  lab,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load resource/);
  await page.setViewportSize({ width: 390, height: 800 });
  await openIdle(page, `${lab.url}/lab/walk/one`);
  await page.route('**', (route) => route.abort('internetdisconnected'));
  await switcher(page).selectOption('sv');
  const message = await alert(page).boundingBox();
  for (const other of [page.getByRole('banner').getByRole('navigation'), page.getByRole('main')])
    expect((await other.boundingBox()).y).toBeGreaterThanOrEqual(message.y + message.height);
});

test('on a guide, a switch there and straight back leaves the address as it was', async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/ar/guides`);
  await page.getByRole('main').getByRole('link').first().click();
  await page.locator('article').waitFor();
  const before = page.url();
  const { held, release } = await holdRequests(page, isAction);
  await switcher(page).selectOption('sv');
  await held;
  await switcher(page).selectOption('ar');
  release();
  await expect(switcher(page)).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('html')).toHaveAttribute('lang', 'ar');
  expect(page.url()).toBe(before);
});

test('on a clean URL a switch is no step in the history, and keeps the hash', async ({
  page,
  lab,
}) => {
  skipIfRedirected();
  await open(page, `${lab.url}/guides`);
  await page.getByRole('main').getByRole('link').first().click();
  await page.locator('article').waitFor();
  for (const path of [page.url(), `${lab.url}/about`]) {
    await open(page, path);
    await page.locator('a[href="#content"]').press('Enter');
    await expect(page).toHaveURL(/#content$/);
    const before = await steps(page);
    await choose(page, path.endsWith('about') ? 'de' : 'sv');
    expect([await steps(page), new URL(page.url()).hash]).toEqual([before, '#content']);
  }
});

test('on a 404 with two languages in its address, the dropdown and the page agree', async ({
  page,
  lab,
  expectedErrors,
}) => {
  expectedErrors.push(/404/);
  await open(page, `${lab.url}/ar/ar/about`);
  await switcher(page).selectOption('sv');
  await expectWhollyIn(page, 'sv');
  await expect(switcher(page)).toHaveValue('sv');
});

test('a visitor on a shared link can keep its language', async ({ page, lab }) => {
  await open(page, `${lab.url}/ar/lab/walk/one`);
  await switcher(page).selectOption({ label: '[ar] Keep this language' });
  await expect(page.getByRole('status')).toHaveText('[ar] This language is now your choice.');
  await expect(page.getByRole('status')).toBeInViewport({ ratio: 1 });
  await expect(switcher(page).getByRole('option', { name: 'Keep' })).toHaveCount(0);
  expect([page.url(), (await savedChoice(page))?.value]).toEqual([
    `${lab.url}/ar/lab/walk/one`,
    'ar',
  ]);
});

test('Back over a switch keeps what was typed in any field', async ({ page, lab }) => {
  test.skip(isPrerendered(), 'There Next makes the page anew. See forms.spec.ts.');
  await open(page, `${lab.url}/sv/lab/walk/one`);
  await page.getByLabel('Plain').fill('typed');
  await choose(page, 'de');
  await page.goBack();
  await expectAtRest(page, 'sv', 'one');
  await expect(page.getByLabel('Plain')).toHaveValue('typed');
});

test('without JavaScript, Back after a switch and a link shows the page', async ({
  browser,
  lab,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${lab.url}/lab/walk/one`);
  await chooseWithoutScripts(page, 'sv');
  await link(page, 'two').click();
  await expect(page.getByRole('heading')).toHaveText('[sv] Lab two');
  await page.goBack();
  await expect(page.getByRole('heading')).toHaveText('[sv] Lab one');
  await page.close();
});

test('before its scripts run, the dropdown of a language URL names the language', async ({
  page,
  lab,
}) => {
  await page.route('**/*.js*', (route) => route.fulfill({ contentType: 'text/javascript' }));
  await page.goto(`${lab.url}/sv/lab`);
  await expect(page.locator('select[name=locale] option:checked').first()).toHaveText('sv');
});
