import {
  chooseWithoutScripts,
  choose,
  expect,
  hydrated,
  open,
  saveChoice,
  switcher,
} from '../../tools/testing';
import {
  expectWhollyIn,
  get,
  html,
  isPrerendered,
  languagesIn,
  recordFrames,
  SITE_URL,
  test,
  whole,
  withCookie,
  skipIfRedirected,
} from './lab';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const found = (text, pattern) =>
  Array.from(text.matchAll(pattern), (match) => match[1].replace(SITE_URL, ''));
const canonical = (text) => found(text, /rel="canonical" href="(.*?)"/g)[0];
const alternates = (text) => found(text, /hrefLang=".*?" href="(.*?)"/g);
const ARABIC = encodeURI('/ar/متجر');

test('a translated path answers, and every other form of it redirects there', async ({ lab }) => {
  const pages = {
    '/sv/butik/7': 'Lab 7',
    [`${ARABIC}/7`]: 'Lab 7',
    '/sv/uppslag': 'wiki <',
    '/sv/uppslag/a/b': 'wiki a,b',
  };
  for (const [path, text] of Object.entries(pages))
    expect((await html(lab.url + path)).replaceAll('<!-- -->', ''), path).toContain(text);
  const redirects = {
    '/sv/shop/7?a=1': '308 /sv/butik/7?a=1',
    '/ar/shop/7': `308 ${ARABIC}/7`,
    '/sv/wiki/a/b': '308 /sv/uppslag/a/b',
    '/shop/7?lng=sv': '307 /sv/butik/7',
    '/sv/butik/7?lng=de': '307 /de/laden/7',
    '/sv/butik/old': `307 /sv/butik/${encodeURI('日本語')}`,
    '/sv/lab/moved': '308 /sv/butik/7',
    '/sv/icon.svg': '200 null',
    '/sv/api/greeting': '200 null',
    '/de/company/7': '308 /de/shop/7',
    '/butik/7': '404 null',
    '/de/butik/7': '404 null',
    ...(!isPrerendered() && {
      '/shop/old': `307 /shop/${encodeURI('日本語')}`,
      '/lab/moved': '308 /shop/7',
      '/shop/7': '200 null',
    }),
  };
  for (const [path, expected] of Object.entries(redirects)) {
    const { status, headers } = await get(lab.url + path);
    expect(`${status} ${headers.get('location')}`, path).toBe(expected);
  }
});

test("the site's own headers and rewrites hold in every language", async ({ lab }) => {
  for (const path of ['/shop/7', '/en/shop/7', '/sv/butik/7'])
    expect((await get(lab.url + path)).headers.get('x-own'), path).toBe('yes');
  expect(await html(`${lab.url}/sv/alias`)).toContain('<h1>[sv] Lab');
  expect(await html(`${lab.url}/alias`, withCookie('de'))).toContain('<h1>[de] Lab');
});

test('links, usePathname, search links and a switch follow the translated paths', async ({
  page,
  lab,
}) => {
  const frames = await recordFrames(page);
  const raw = await (await open(page, `${lab.url}/sv/butik/7`)).text();
  expect([canonical(raw), alternates(raw)]).toEqual([
    '/sv/butik/7',
    ['/en/shop/7', '/sv/butik/7', '/zh-CN/shop/7', '/de/laden/7', `${ARABIC}/7`, '/shop/7'],
  ]);
  await link(page, 'next').click();
  await expect(page).toHaveURL(`${lab.url}/sv/butik/8?a=1`);
  await expect(page.locator('samp')).toHaveText('/shop/8');
  await page.getByLabel('Note').fill('typed');
  await choose(page, 'ar');
  await expect(page).toHaveURL(`${lab.url}${ARABIC}/8?a=1`);
  await expect(page.locator('samp')).toHaveText('/shop/8');
  if (!isPrerendered()) await expect(page.getByLabel('Note')).toHaveValue('typed');
  await link(page, 'in German').click();
  await expect(page).toHaveURL(`${lab.url}/de/laden/9`);
  await expectWhollyIn(page, 'de');
  expect(frames).toEqual(['sv', 'ar', 'de'].map(whole));
});

test('useRouter keeps the language, and a link on a language URL is fetched ahead', async ({
  page,
  lab,
}) => {
  const ahead = page.waitForRequest(
    (it) => it.url().includes('/sv/butik/8') && 'next-router-prefetch' in it.headers(),
  );
  await open(page, `${lab.url}/sv/butik/7`);
  await ahead;
  await page.getByRole('button', { name: 'push', exact: true }).click();
  await expect(page).toHaveURL(`${lab.url}/sv/butik/9`);
  await page.getByRole('button', { name: 'push in Arabic' }).click();
  await expectWhollyIn(page, 'ar');
  await expect(page).toHaveURL(`${lab.url}${ARABIC}/9`);
});

test('a page that passes no parent has the share image of the nearest folder above it', async ({
  lab,
}) => {
  for (const path of ['/sv/shop/kind/7', '/shop/kind/7']) {
    const [image] = found(
      await html(lab.url + path, withCookie('sv')),
      /og:image" content="(.*?)"/g,
    );
    expect(await html(lab.url + image), image).toBe('[sv] image of a kind');
  }
});

test('a link into another language obeys replace and onNavigate', async ({ page, lab }) => {
  await open(page, `${lab.url}/sv/butik/7`);
  const before = await page.evaluate('history.length');
  await link(page, 'blocked').click();
  await link(page, 'next').click();
  await expect(page).toHaveURL(`${lab.url}/sv/butik/8?a=1`);
  await link(page, 'replacing').click();
  await expectWhollyIn(page, 'ar');
  expect(await page.evaluate('history.length')).toBe(before + 1);
});

test('a page with translated slugs names the languages that it has, and no other', async ({
  lab,
}) => {
  const all = ['/en/blog/hello', '/sv/blogg/hej', '/de/blog/C%23', '/blog/hello'];
  const canonicals = {
    [all[1]]: all[1],
    [all[2]]: all[2],
    '/ar/blog/hello': all[0],
    ...(!isPrerendered() && { '/blog/hej': all[3] }),
  };
  for (const [path, expected] of Object.entries(canonicals)) {
    const page = await html(lab.url + path);
    expect([canonical(page), alternates(page)], path).toEqual([expected, all]);
    expect(found(page, /og:locale(?::alternate)?" content="(.*?)"/g).sort()).toEqual([
      'de_DE',
      'en_US',
      'sv_SE',
    ]);
  }
  expect((await get(`${lab.url}/sv/blogg/hello`)).headers.get('location')).toBe(all[1]);
  expect(canonical(await html(`${lab.url}/en/shop/Q%26A%3F`))).toBe('/en/shop/Q%26A%3F');
});

for (const [start, paths] of [
  ['/en/blog/hello', ['/sv/blogg/hej', '/de/blog/C%23', '/ar/blog/hello']],
  ['/blog/hello', ['/blog/hej', '/blog/C%23', '/blog/hello']],
]) {
  test(`a switch on ${start} goes straight to the other slug`, async ({ page, lab }) => {
    skipIfRedirected(start === '/blog/hello');
    await open(page, lab.url + start);
    await page.evaluate(() => {
      window.blank = false;
      new MutationObserver(() => (window.blank ||= !document.querySelector('h1'))).observe(
        document,
        { subtree: true, childList: true },
      );
    });
    for (const [at, locale] of ['sv', 'de', 'ar'].entries()) {
      await choose(page, locale);
      await expect(page.getByRole('heading')).toHaveText(
        `[${locale}] Lab written in ${locale.replace('ar', 'en')}`,
      );
      await expect(page).toHaveURL(lab.url + paths[at]);
    }
    expect(await page.evaluate('window.blank')).toBe(false);
  });
}

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });
  for (const [from, to] of [
    ['/sv/butik/7?a=1', '/de/laden/7?a=1'],
    ['/sv/blogg/hej', '/de/blog/C%23'],
  ]) {
    test(`the switcher goes from ${from} to ${to}`, async ({ page, lab }) => {
      await page.goto(lab.url + from);
      await chooseWithoutScripts(page, 'de');
      await expect(page).toHaveURL(lab.url + to);
    });
  }
});

for (const start of ['/de/gallery', '/gallery']) {
  test(`a switch with a modal open on ${start} leaves one language`, async ({ page, lab }) => {
    await saveChoice(page, lab.url, 'de');
    const frames = await recordFrames(page);
    await open(page, lab.url + start);
    await link(page, 'open').click();
    await expect(page.getByText('Lab modal')).toBeVisible();
    await switcher(page).selectOption('sv');
    await expectWhollyIn(page, 'sv');
    await hydrated(page);
    expect(frames).toEqual(['de', 'sv'].map(whole));
  });
}

test("the share image and the manifest are inherited, on SITE_URL and in the page's language", async ({
  page,
  lab,
}) => {
  await saveChoice(page, lab.url, 'sv');
  for (const path of ['/sv', '/sv/butik/7', '/sv/lab', '/sv/lab/on-demand', '/shop/7']) {
    const raw = await (await open(page, lab.url + path)).text();
    const manifest = await page.locator('link[rel=manifest]').first().getAttribute('href');
    for (const file of [found(raw, /og:image" content="(.*?)"/g)[0], manifest])
      expect(languagesIn(await html(lab.url + file)), `${path} ${file}`).toEqual(['sv']);
    // That page passes no `parent`.
    if (path !== '/sv/lab') expect(raw).toContain('"og:site_name" content="Inherited"');
  }
});

test("a shared cache keeps a whole, healthy page, and nothing that is one visitor's", async ({
  lab,
}) => {
  test.skip(isPrerendered(), 'Next itself says what may be kept. See prerendered.spec.ts.');
  const isKept = async (path, headers) => {
    const response = await get(lab.url + path, headers);
    const kept = response.headers.get('cache-control')?.includes('public') ?? false;
    expect(response.headers.get('cdn-cache-control')).toBe(
      kept ? 'public, max-age=60, stale-while-revalidate=600' : null,
    );
    return kept;
  };
  for (const path of ['/sv', '/sv/butik/7', `${ARABIC}/7`, '/sv/shop/late/7', '/sv/uppslag'])
    expect(await isKept(path), path).toBe(true);
  for (const path of ['mine', 'gone', 'old', 'late/gone', 'late/broken', '7?lng=sv'])
    expect(await isKept(`/en/shop/${path}`), path).toBe(false);
  expect(await isKept('/sv/butik/7', { authorization: 'Bearer a' })).toBe(false);
});

test('a page whose generateStaticParams lists nothing is rendered on its first visit', async ({
  lab,
}) => {
  for (const [path, headers] of [['/sv/lab/stamp/a'], ['/lab/stamp/a', withCookie('sv')]])
    expect(await html(lab.url + path, headers)).toContain('<h1>[sv] Lab');
});
