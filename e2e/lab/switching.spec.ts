import { chromium } from '@playwright/test';
import {
  chooseWithoutScripts,
  choose,
  expect,
  hydrated,
  open,
  saveChoice,
  savedChoice,
  switcher,
} from '../../tools/testing/fixtures';
import {
  addLatency,
  expectWhollyIn,
  holdRequests,
  isPrerendered,
  recordFrames,
  switchDuringPrefetch,
  test,
  whole,
  skipIfRedirected,
} from './lab';
import { openIdle } from './open-idle';

const isAction = (request) => request.method() === 'POST';

for (const path of ['/lab', '/lab/on-demand', '/en/lab']) {
  test(`on ${path} everything changes in one commit, and text, focus and scroll stay`, async ({
    page,
    lab,
  }) => {
    test.skip(isPrerendered(), 'See prerendered.spec.ts.');
    const frames = await recordFrames(page);
    await openIdle(page, lab.url + path);
    await page.getByRole('button', { name: 'count 0' }).click();
    await page.getByLabel('Note').fill('half a thought');
    await page.evaluate(() => {
      document.querySelector('a[href="#more"]')!.id = 'same-element';
      scrollTo(0, 150);
    });
    const requests: string[] = [];
    page.on('request', (request) => {
      if (request.resourceType() === 'fetch' && !request.headers()['next-router-prefetch'])
        requests.push(request.method());
    });

    // Not `selectOption`, which would scroll to the select.
    await switcher(page).evaluate((select: HTMLSelectElement) => {
      select.value = 'ar';
      select.dispatchEvent(new Event('change', { bubbles: true }));
    });
    await expect(page.getByRole('status')).toContainText('[ar] ');

    // The page has text in `memo`, in `useMemo` and in a lone `Trans`.
    expect(frames).toEqual([whole('en'), whole('ar')]);
    expect(requests).toEqual(path === '/lab/on-demand' ? ['POST', 'GET'] : ['POST']);
    await expect(page.getByLabel('Note')).toHaveValue('half a thought');
    await expect(page.getByLabel('Note')).toBeFocused();
    await expect(page.getByRole('button', { name: 'count 1' })).toBeVisible();
    await expect(page.locator('#same-element')).toHaveText('more');
    expect(await page.evaluate(() => scrollY)).toBe(150);
  });
}

test('the switcher has a label, works by keyboard and shows that it is pending', async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/lab`);
  await expect(switcher(page)).toHaveAccessibleName(/^\[en\] /);
  const { release } = await holdRequests(page, isAction);
  await switcher(page).focus();
  await page.keyboard.press('ArrowDown');
  await expect(switcher(page)).toHaveAttribute('aria-busy', 'true');
  await expect(switcher(page)).toHaveValue('sv');
  release();
  await expectWhollyIn(page, 'sv');
  await expect(switcher(page)).toBeFocused();
});

test('three arrow presses are one switch, and one step in the history', async ({ page, lab }) => {
  await page.clock.install();
  await open(page, `${lab.url}/en/lab`);
  await page.clock.pauseAt(Date.now() + 60_000);
  const actions = new Set();
  page.on('request', (request) => isAction(request) && actions.add(request));
  const before = await page.evaluate('history.length');
  await switcher(page).focus();
  for (let press = 0; press < 3; press++) await page.keyboard.press('ArrowDown');
  await page.clock.resume();
  await expectWhollyIn(page, 'de');
  await expect.poll(async () => (await savedChoice(page))?.value).toBe('de');
  expect([actions.size, await page.evaluate('history.length')]).toEqual([1, before + 1]);
});

test('a choice made before the scripts have loaded is not lost', async ({ page, lab }) => {
  const { release } = await holdRequests(page, (request) => request.resourceType() === 'script');
  await page.goto(`${lab.url}/lab`, { waitUntil: 'commit' });
  await switcher(page).selectOption('de');
  release();
  await expectWhollyIn(page, 'de');
});

test('with 500 ms latency, no cached or prefetched page brings the old language back', async ({
  page,
  lab,
}) => {
  skipIfRedirected();
  const frames = await recordFrames(page);
  await open(page, `${lab.url}/lab`);
  await addLatency(page, 500);
  const prefetch = page.waitForRequest(/\/lab\/slow/);
  await page.getByRole('link', { name: 'to B' }).click();
  await prefetch;
  await choose(page, 'de');
  await page.goBack();
  await expect(page.getByRole('heading')).toHaveText('[de] Lab A');
  await page.getByRole('link', { name: 'to B' }).click();
  await page.getByRole('link', { name: 'to prefetched' }).click();
  await expect(page.getByRole('heading')).toHaveText('[de] Lab slow');
  expect(frames).toEqual([whole('en'), whole('de')]);
});

test('a prefetch that is answered after the switch is not shown', async ({ page, lab }) => {
  const frames = await recordFrames(page);
  await switchDuringPrefetch(page, `${lab.url}/lab/b`, '/lab/slow');
  await page.getByRole('link', { name: 'to prefetched' }).click();
  await expect(page.getByRole('heading')).toHaveText('[ar] Lab slow');
  expect(frames).toEqual([whole('en'), whole('ar')]);
});

for (const path of ['/lab', '/en/lab']) {
  test(`on ${path} the last of three quick choices wins`, async ({ page, lab }) => {
    skipIfRedirected(path === '/lab');
    await open(page, lab.url + path);
    const { release } = await holdRequests(page, isAction);
    for (const locale of ['sv', 'ar', 'de']) await switcher(page).selectOption(locale);
    release();
    await expect(switcher(page)).toHaveAttribute('aria-busy', 'false');
    await expectWhollyIn(page, 'de');
    await expect(switcher(page)).toHaveValue('de');
    await expect(page).toHaveURL(lab.url + path.replace('/en', '/de'));
    expect((await savedChoice(page))?.value).toBe('de');
  });

  for (const failure of ['offline', 'a deploy']) {
    test(`on ${path}, after ${failure}, the visitor is told and the select does not lie`, async ({
      page,
      lab,
      expectedErrors,
    }) => {
      skipIfRedirected(path === '/lab');
      expectedErrors.push(/Failed to load resource/);
      await openIdle(page, lab.url + path);
      await page.route('**', (route) => {
        if (failure === 'offline') return route.abort('internetdisconnected');
        return route.continue({
          headers: { ...route.request().headers(), 'next-action': '40'.padEnd(42, 'a') },
        });
      });
      await switcher(page).selectOption('de');
      await expect(page.getByRole('banner').getByRole('alert')).toContainText('[en] ');
      await expect(switcher(page)).toHaveValue('en');
      await expect(page).toHaveURL(lab.url + path);
      await expect(page.getByTestId('client')).toHaveText('[en] Lab');

      await page.unrouteAll();
      await choose(page, 'de');
      await expect(page.getByRole('banner').getByRole('alert')).toBeHidden();
    });
  }
}

test('another tab follows as a whole, and writes no cookie', async ({ page, context, lab }) => {
  skipIfRedirected();
  const other = await context.newPage();
  const frames = await recordFrames(other);
  const methods = new Set<string>();
  other.on('request', (request) => methods.add(request.method()));
  await open(other, `${lab.url}/lab`);
  await open(page, `${lab.url}/lab/b`);
  await choose(page, 'ar');
  const cookie = await savedChoice(page);
  await expectWhollyIn(other, 'ar');
  await expect(switcher(other)).toHaveValue('ar');
  expect(frames).toEqual([whole('en'), whole('ar')]);
  expect([...methods]).toEqual(['GET']);
  expect(await savedChoice(page)).toEqual(cookie);

  await switcher(page).selectOption('');
  await expectWhollyIn(other, 'en');
});

test('a page that comes back from the back-forward cache follows the cookie', async ({
  page,
  lab,
}) => {
  skipIfRedirected();
  await open(page, `${lab.url}/lab`);
  await saveChoice(page, lab.url, 'sv');
  await page.evaluate(() =>
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
  );
  await expectWhollyIn(page, 'sv');
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });
  for (const [from, to] of [
    ['/lab?a=1&b=2', '/lab?a=1&b=2'],
    ['/sv/lab?a=1&b=2', '/de/lab?a=1&b=2'],
    ['/nowhere', '/nowhere'],
  ]) {
    test(`the switcher goes from ${from} to ${to}`, async ({ page, lab, expectedErrors }) => {
      skipIfRedirected(from.startsWith('/lab'));
      if (from === '/nowhere') expectedErrors.push(/404/);
      await page.goto(lab.url + from);
      await chooseWithoutScripts(page, 'de');
      await expect(page.getByRole('heading')).toContainText('[de] ');
      await expect(page).toHaveURL(lab.url + to);
      expect((await savedChoice(page))?.value).toBe('de');
    });
  }
});

test('over plain HTTP on a named host the switch holds', async ({ lab }) => {
  const args = ['--host-resolver-rules=MAP site.test localhost'];
  const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH, args });
  const page = await browser.newPage();
  await open(page, `http://site.test:${lab.port}/lab`);
  await choose(page, 'sv');
  await page.reload();
  await expectWhollyIn(page, 'sv');
  expect((await savedChoice(page))?.secure).toBe(false);
  await browser.close();
});

test('behind an HTTPS proxy the cookie is Secure', async ({ page, lab }) => {
  await page.setExtraHTTPHeaders({ 'x-forwarded-proto': 'https' });
  await open(page, `${lab.url}/lab`);
  await choose(page, 'sv');
  expect((await savedChoice(page))?.secure).toBe(true);
});

test('the choice outlasts the browser, and holds on arrival from another site', async ({
  page,
  browser,
  lab,
}) => {
  await open(page, `${lab.url}/lab`);
  await choose(page, 'sv');
  const cookie = (await savedChoice(page))!;
  expect(cookie).toMatchObject({ sameSite: 'Lax', path: '/' });
  expect(Math.round((cookie.expires - Date.now() / 1000) / 86_400)).toBe(365);

  const later = await browser.newPage({ storageState: await page.context().storageState() });
  const body = `<a href="${lab.url}/lab">go</a>`;
  await later.route('http://127.0.0.1/', (route) =>
    route.fulfill({ contentType: 'text/html', body }),
  );
  await later.goto('http://127.0.0.1/');
  await later.getByRole('link').click();
  await expectWhollyIn(later, 'sv');
  await later.close();
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-AT' });
  for (const path of ['/lab', '/sv/lab']) {
    test(`"browser language" on ${path} removes the cookie, and the header decides`, async ({
      page,
      lab,
    }) => {
      await saveChoice(page, lab.url, 'sv');
      await open(page, lab.url + path);
      await switcher(page).selectOption('');
      await expectWhollyIn(page, 'de');
      await expect(page).toHaveURL(`${lab.url}${isPrerendered() ? '/de' : ''}/lab`);
      await expect(switcher(page)).toHaveValue('de');
      expect(await savedChoice(page)).toBeUndefined();
    });
  }
});

test('the action refuses anything but a locale, and leaves the cookie alone', async ({
  page,
  lab,
  expectedErrors,
}) => {
  expectedErrors.push(/status of (500|413)/);
  await saveChoice(page, lab.url, 'sv');
  await page.goto(`${lab.url}/lab`);
  await hydrated(page);
  for (const argument of [
    '"xx"',
    '{ locale: "de" }',
    '["de"]',
    'undefined',
    'new FormData()',
    '"x".repeat(1e6)',
  ]) {
    expect(
      await page.evaluate(`switchLocaleAction(${argument}).then(() => "taken", () => "refused")`),
    ).toBe('refused');
    expect((await savedChoice(page))?.value).toBe('sv');
  }
  await page.evaluate('switchLocaleAction("de")');
  await expectWhollyIn(page, 'de');
});
