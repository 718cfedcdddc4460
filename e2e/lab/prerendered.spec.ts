import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { expect, open, savedChoice, serve, switcher } from '../../tools/testing';
import {
  buildInLayout,
  copyLab,
  expectWhollyIn,
  get,
  holdRequests,
  html,
  languagesIn,
  recordFrames,
  test,
  whole,
  withCookie,
  withoutScripts,
  getPage,
  labDir,
} from './lab';
import { openIdle } from './open-idle';

const heading = async (url, headers) => /<h1>(.*?)<\/h1>/.exec(await html(url, headers))?.[1];

test('a language URL is prerendered, unless its page reads the request', async ({ lab }) => {
  const kind = async (path, headers) => {
    const response = await fetch(lab.url + path, { headers });
    return response.headers.has('x-nextjs-prerender')
      ? 'prerendered'
      : response.headers.get('cache-control').split(',')[0];
  };
  for (const headers of [{}, { rsc: '1' }]) {
    for (const path of ['/sv', '/ar/lab', '/sv/lab/b', '/de/about'])
      expect(await kind(path, headers), path).toBe('prerendered');
    expect(await kind('/sv/lab/values', headers)).toBe('private');
  }
  expect(await heading(`${lab.url}/lab/fixed`, withCookie('de'))).toBe('[de] Lab');
});

test("a clean URL is a private redirect to the visitor's language URL", async ({ lab }) => {
  const swedish = withCookie('sv');
  for (const [path, headers, to] of [
    ['/', {}, '/en'],
    ['/', { 'accept-language': 'de-AT' }, '/de'],
    ['/lab?a=1&b=%2F', swedish, '/sv/lab?a=1&b=%2F'],
    ['/shop/7', swedish, '/sv/butik/7'],
    ['/shop/a.b', swedish, '/sv/butik/a.b'],
    ['/alias', swedish, '/sv/alias'],
    ['/lab/handler', swedish, '/sv/lab/handler'],
    // The lab's own detector.
    ['/lab', { cookie: `account=ar; ${swedish.cookie}` }, '/ar/lab'],
  ]) {
    const answer = await get(lab.url + path, headers);
    const [location, caching] = ['location', 'cache-control'].map((it) => answer.headers.get(it));
    expect.soft([answer.status, location, caching], path).toEqual([307, to, 'private, no-store']);
  }
  expect(fs.readdirSync(`${labDir()}/app`)).not.toContain('auto-generated');
});

test('a form that is posted to a clean URL arrives', async ({ browser, lab }) => {
  const page = await browser.newPage({ javaScriptEnabled: false, locale: 'sv' });
  await page.goto(`${lab.url}/sv/lab/order/plain`);
  await page.getByLabel('street').fill('Mill Lane');
  const form = page.getByRole('main').locator('form');
  await form.evaluate((it) => it.setAttribute('action', '/lab/order/plain'));
  await page.getByRole('button', { name: 'send' }).click();
  await expect(page.locator('output')).toContainText('Mill Lane');
  await expect(page).toHaveURL(`${lab.url}/sv/lab/order/plain`);
  await page.close();
});

test('a 404 is in the language of its URL', async ({ lab }) => {
  const cases = {};
  for (const [path, locale] of Object.entries(cases)) {
    const response = await getPage(lab.url + path, withCookie('de'));
    const page = await response.text();
    expect([response.status, languagesIn(page)], path).toEqual([404, [locale]]);
    if (path !== '/lab/listed/two')
      expect(withoutScripts(page), path).toMatch(new RegExp(`<h1[^>]*>.${locale}`));
  }
  for (const path of ['/sv/lab/listed/one', '/lab/listed/one'])
    expect((await getPage(lab.url + path)).status).toBe(200);
});

test('the files beside a page answer, with a language and without', async ({ lab }) => {
  for (const prefix of ['', '/sv']) {
    const page = await html(`${lab.url}${prefix}/lab/exports`);
    expect(page).toContain('content="From another file"');
    expect(await html(`${lab.url}${prefix}/lab/exports/sitemap.xml`)).toContain('/nested');
    const icon =
      /href="([^"]*exports\/icon.svg[^"]*)"/.exec(page)?.[1] ?? `${prefix}/lab/exports/icon.svg`;
    expect(await html(lab.url + icon), icon).toContain('<svg');
  }
});

test('one call revalidates a path in every language and on its clean URL, and so does a tag', async ({
  lab,
}) => {
  const stamps = () =>
    Promise.all(['/sv', '/de', ''].map((prefix) => heading(`${lab.url}${prefix}/lab/stamp/b`)));
  for (const body of ['/lab/stamp/b', '']) {
    const before = await stamps();
    expect(await stamps()).toEqual(before);
    await fetch(`${lab.url}/api/revalidate`, { method: 'POST', body });
    await expect
      .poll(async () => (await stamps()).filter((stamp) => before.includes(stamp)))
      .toEqual([]);
  }
});

test('an action and a route handler on a language URL speak its language', async ({
  page,
  lab,
}) => {
  expect(await html(`${lab.url}/sv/lab/handler`, withCookie('de'))).toBe('[sv] Some text');
  await open(page, `${lab.url}/sv/lab`);
  expect(await page.evaluate('unrelatedAction()')).toBe('[sv] Some text');
});

test('a switch that was fetched ahead waits for no request, and keeps scroll and focus', async ({
  page,
  lab,
}) => {
  const frames = await recordFrames(page);
  await openIdle(page, `${lab.url}/en/lab`);
  const pending = new Set();
  let arabic = 0;
  page.on('request', (request) => pending.add(request));
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(
      end,
      (request) => pending.delete(request) && (arabic += request.url().includes('/ar/')),
    );
  await switcher(page).focus();
  await expect.poll(() => arabic > 0 && pending.size).toBe(0);

  const { release } = await holdRequests(page, () => true);
  await switcher(page).evaluate((select: HTMLSelectElement) => {
    scrollTo(0, 150);
    select.value = 'ar';
    select.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await expectWhollyIn(page, 'ar');
  release();
  await expect.poll(async () => (await savedChoice(page))?.value).toBe('ar');
  await expect(switcher(page)).toBeFocused();
  await expect(page.getByRole('status')).toContainText('[ar] ');
  expect([frames, await page.evaluate('scrollY')]).toEqual([[whole('en'), whole('ar')], 150]);
});

test('live translations reach a prerendered page', async () => {
  test.setTimeout(300_000);
  let title = 'First';
  const remote = http.createServer((request, response) =>
    response.end(JSON.stringify(request.url === '/sv/lab' ? { title } : {})),
  );
  await once(remote.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${remote.address().port}/{{lng}}/{{ns}}`;
  const sources = [{ type: 'http', url, refreshSeconds: 1 }];
  const server = await serve(buildInLayout(copyLab('live-prerendered', {}, { sources })));
  try {
    for (title of ['First', 'Second'])
      await expect
        .poll(() => heading(`${server.url}/sv/lab/b`), { timeout: 30_000 })
        .toContain(title);
    expect((await get(`${server.url}/sv/lab/b`)).headers.has('x-nextjs-prerender')).toBe(true);
  } finally {
    await server.stop();
    remote.close().closeAllConnections();
  }
});

async function openStream(page, lab) {
  await open(page, `${lab.url}/en/lab/stream`);
  await expect(page.getByRole('heading')).toHaveText('[en] Lab');
  await page.evaluate(() => {
    new MutationObserver(
      () => (window.sawFallback ||= !!document.querySelector('progress')),
    ).observe(document, { subtree: true, childList: true });
  });
}

test('on a switch, the old page stays until the slow part of the new one has come', async ({
  page,
  lab,
}) => {
  await openStream(page, lab);
  for (const locale of ['sv', 'de']) {
    await switcher(page).focus();
    await switcher(page).selectOption(locale);
    await expect(page.getByRole('heading')).toHaveText(`[${locale}] Lab`);
  }
  expect(await page.evaluate('window.sawFallback')).toBe(false);
});

// A prefetch that is on its way while the choice is saved starts again. `held` is the request of that
// which is kept back: its tree until the switch asks for the page, or its content until saving is over.
for (const held of ['tree', 'content', 'nothing'])
  test(`it stays just as long beside a prefetch that starts again, with ${held} late`, async ({
    page,
    lab,
  }) => {
    // With no end to its patience, a switch that waits for the wrong request shows nothing.
    await page.addInitScript(() => {
      const real = setTimeout;
      window.setTimeout = (run, ms, ...rest) =>
        [1000, 5000].includes(ms) ? 0 : real(run, ms, ...rest);
    });
    await openStream(page, lab);
    const isSaving = (request) => request.method() === 'POST';
    const saved = page.waitForResponse((it) => isSaving(it.request()));
    const savingIsOver = new Promise((resolve) => {
      for (const end of ['requestfinished', 'requestfailed'])
        page.on(end, (it) => isSaving(it) && resolve());
    });
    const slowly = (route, ms) =>
      route.continue({ headers: { ...route.request().headers(), 'x-slow-ms': ms } });
    await page.route('**/en/lab/stream', (route) => slowly(route, '3500'));
    const first = {};
    let hasPrefetched, hasAskedItself, hasAskedAgain, hasRestarted;
    const prefetching = new Promise((resolve) => (hasPrefetched = resolve));
    const askedItself = new Promise((resolve) => (hasAskedItself = resolve));
    const askedAgain = new Promise((resolve) => (hasAskedAgain = resolve));
    await page.route('**/sv/lab/stream?*', async (route) => {
      const request = route.request();
      const kind = request.headers()['next-router-segment-prefetch'] ? 'tree' : 'content';
      const isFirst = !first[kind];
      first[kind] ??= request.url();
      if (isFirst && kind === 'content') {
        hasPrefetched();
        await saved;
        return slowly(route, '1000');
      }
      if (isFirst) return route.continue();
      if (request.url() !== first[kind]) {
        hasAskedItself();
        // The switch's own answer would end the prefetch, if that had not asked for its content yet.
        if (hasRestarted) await askedAgain;
        return route.continue();
      }
      hasRestarted = true;
      if (kind === 'content') hasAskedAgain();
      if (kind === held) await (held === 'tree' ? askedItself : savingIsOver);
      return slowly(route, '800');
    });
    await switcher(page).focus();
    await prefetching;
    await switcher(page).selectOption('sv');
    await expect(page.getByRole('heading')).toHaveText('[sv] Lab');
    expect(await page.evaluate('window.sawFallback')).toBe(false);
  });
