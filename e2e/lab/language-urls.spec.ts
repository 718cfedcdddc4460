import { once } from 'node:events';
import http from 'node:http';
import { createInstance } from 'i18next';
import HttpBackend from 'i18next-http-backend';
import {
  choose,
  expect,
  hydrated,
  open,
  saveChoice,
  savedChoice,
} from '../../tools/testing/fixtures';
import {
  expectWhollyIn,
  get,
  html,
  languagesIn,
  isPrerendered,
  recordFrames,
  SITE_URL,
  test,
  whole,
  withCookie,
} from './lab';

const link = (page, name) => page.getByRole('link', { name, exact: true });

test('a language URL beats the cookie, stays on through links and redirects, and writes nothing', async ({
  page,
  lab,
}) => {
  await saveChoice(page, lab.url, 'de');
  const frames = await recordFrames(page);
  await open(page, `${lab.url}/sv/lab`);
  await link(page, 'to on-demand').click();
  await expect(page).toHaveURL(`${lab.url}/sv/lab/on-demand`);
  await page.getByRole('banner').locator('a[href="/sv"]').last().click();
  await expect(page.locator('[aria-current=page]')).toHaveAttribute('href', '/sv');
  await page.goto(`${lab.url}/sv/lab/redirect`);
  await expect(page).toHaveURL(`${lab.url}/sv/lab/b?from=redirect`);
  expect(frames.filter((frame) => frame.trim())).toEqual([whole('sv')]);
  expect((await savedChoice(page))?.value).toBe('de');

  await page.goto(`${lab.url}/lab/redirect`);
  await expect(page).toHaveURL(`${lab.url}${isPrerendered() ? '/de' : ''}/lab/b?from=redirect`);
});

test('after a switch, Back and Forward show each page wholly in the language of its URL', async ({
  page,
  lab,
}) => {
  const frames = await recordFrames(page);
  await open(page, `${lab.url}/sv/lab/b`);
  await link(page, 'to A').click();
  await expect(page.getByRole('heading')).toHaveText('[sv] Lab A');
  await page.evaluate(() => history.replaceState(null, '', '?a=1#part'));
  await choose(page, 'de');
  await expect(page).toHaveURL(`${lab.url}/de/lab?a=1#part`);
  expect((await savedChoice(page))?.value).toBe('de');
  await link(page, 'to B').click();
  await expect(page.getByRole('heading')).toHaveText('[de] Lab B');

  const steps = [
    [-1, 'de', 'A'],
    [-1, 'sv', 'A'],
    [-1, 'sv', 'B'],
    [1, 'sv', 'A'],
    [1, 'de', 'A'],
    [1, 'de', 'B'],
    [-3, 'sv', 'B'],
  ];
  for (const [step, locale, name] of steps) {
    await page.evaluate((step) => history.go(step), step);
    await expect(page.getByRole('heading')).toHaveText(`[${locale}] Lab ${name}`);
    await expect(page).toHaveURL(new RegExp(`/${locale}/lab`));
    await hydrated(page);
  }
  expect(frames).toEqual(['sv', 'de', 'sv', 'de', 'sv'].map(whole));
});

test('a link into another language changes the whole page, even a plain next/link', async ({
  page,
  lab,
}) => {
  const frames = await recordFrames(page);
  await open(page, `${lab.url}/sv/lab`);
  await link(page, 'to Arabic').click();
  await expectWhollyIn(page, 'ar');
  await hydrated(page);
  await link(page, 'plain link').click();
  await expectWhollyIn(page, 'en');
  await expect(page.getByRole('heading')).toBeVisible();
  expect(frames).toEqual(['sv', 'ar', 'en'].map(whole));
});

test('?lng= and other spellings redirect, and never off the site', async ({ lab }) => {
  const cases = {
    '/lab?a=1&lng=sv&b=2': '/sv/lab?a=1&b=2',
    '/?lng=ZH_cn': '/zh-CN',
    '/sv/lab?lng=de': '/de/lab',
    '/zh-cn/lab?a=1': '/zh-CN/lab?a=1',
    '/SV': '/sv',
    '/sv//other.example': '/sv/other.example',
    '/SV/%2Fother.example': '/sv/%2Fother.example',
    '/?lng=//other.example': isPrerendered() ? '/en?lng=//other.example' : null,
    '/lab?lng=xx': isPrerendered() ? '/en/lab?lng=xx' : null,
    '/faq': null,
  };
  for (const [from, to] of Object.entries(cases)) {
    expect((await get(lab.url + from)).headers.get('location'), from).toBe(to);
  }
});

test('only the whole, healthy, public page on a language URL is public', async ({ lab }) => {
  test.skip(isPrerendered(), 'Next itself says what may be kept. See prerendered.spec.ts.');
  const cacheControl = async (path, init = {}) =>
    (await fetch(lab.url + path, { redirect: 'manual', ...init })).headers.get('cache-control') ??
    '';
  expect(await cacheControl('/sv/lab')).toBe('public, s-maxage=60, stale-while-revalidate=600');
  for (const path of [
    '/lab',
    '/sv/lab/on-demand',
    '/sv/nowhere',
    '/sv/lab/gone',
    '/sv/lab/throws',
  ]) {
    expect(await cacheControl(path), path).toContain('private');
  }
  expect(await cacheControl('/sv/lab', { headers: { cookie: 'break-layout=1' } })).toContain(
    'private',
  );
  expect(await cacheControl('/sv/lab', { method: 'POST' })).not.toContain('public');
  expect(await cacheControl('/sv/lab', { headers: { rsc: '1' } })).not.toContain('public');
});

test('a public page holds nothing of the visitor, nor of the Host header', async ({ lab }) => {
  const sorted = (page: string) => page.replace(/<script>.*?<\/script>/gs, '');
  const plain = await html(`${lab.url}/sv/lab`);
  const other = await html(`${lab.url}/sv/lab`, {
    ...withCookie('de'),
    'accept-language': 'ar',
    'x-forwarded-host': 'other.example',
    'x-language-url': '/de/lab',
  });
  expect(sorted(other)).toBe(sorted(plain));
  expect(other).not.toMatch(/other\.example|saved\\":\\"de/);
  expect(plain).toContain(`<link rel="canonical" href="${SITE_URL}/sv/lab"/>`);
  expect(await html(`${lab.url}/sv/lab/on-demand`)).not.toMatch(/canonical|hrefLang|og:locale/);
  expect(await html(`${lab.url}/robots.txt`)).toContain(`Sitemap: ${SITE_URL}/sitemap.xml`);
  expect((await get(`${lab.url}/sv/lab`)).headers.get('x-content-type-options')).toBe('nosniff');
});

test("behind a cache keyed by URL alone, nobody gets another's language", async ({ lab }) => {
  const stored = new Map<string, string>();
  const cache = http.createServer(async (request, response) => {
    if (stored.has(request.url!)) return response.end(stored.get(request.url!));
    const origin = await fetch(lab.url + request.url, {
      headers: request.headers as Record<string, string>,
    });
    const body = await origin.text();
    // prerendered.spec.ts sees that a clean URL's redirect is private.
    const isCleanUrl = origin.redirected && request.url!.startsWith('/lab');
    if (!isCleanUrl && !/private|no-store/.test(origin.headers.get('cache-control') ?? ''))
      stored.set(request.url!, body);
    response.end(body);
  });
  await once(cache.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${cache.address()!.port}`;
  for (const [query, headers] of [
    ['', {}],
    ['?_rsc', { rsc: '1' }],
  ]) {
    for (const locale of ['sv', 'en']) {
      const asked = { ...headers, ...withCookie(locale) };
      expect(languagesIn(await html(`${url}/lab${query}`, asked))).toEqual([locale]);
      expect(languagesIn(await html(`${url}/de/lab${query}`, asked))).toEqual(['de']);
    }
  }
  expect([...stored.keys()]).toEqual(['/de/lab', ...(isPrerendered() ? ['/de/lab?_rsc'] : [])]);
  cache.close();
});

test('i18next-http-backend reads the catalog route, which has an ETag and knows its names', async ({
  lab,
}) => {
  const i18n = createInstance().use(HttpBackend);
  const backend = { loadPath: `${lab.url}/api/locales/{{lng}}/{{ns}}` };
  await i18n.init({ lng: 'sv', fallbackLng: false, ns: 'partial', backend });
  expect([i18n.t('present'), i18n.t('empty')]).toEqual(['[sv] Present', '[en] Empty']);

  const etag = (await get(`${lab.url}/api/locales/sv/lab`)).headers.get('etag')!;
  expect((await get(`${lab.url}/api/locales/sv/lab`, { 'if-none-match': etag })).status).toBe(304);
  expect((await get(`${lab.url}/api/locales/de/lab`, { 'if-none-match': etag })).status).toBe(200);
  for (const path of [
    'xx/lab',
    'sv/nope',
    'sv/secret',
    'sv/secret?revision=1',
    'sv/__proto__',
    'sv/..%2F..%2Fconfig',
    'sv',
    'en-XA/lab',
  ]) {
    expect((await get(`${lab.url}/api/locales/${path}`)).status, path).toBe(404);
  }
});

test('a tag that the site lacks leads to its nearest language, where that has the page', async ({
  lab,
}) => {
  for (const [path, expected] of [
    ['/zh/about', '307 /zh-CN/about'],
    ['/de-AT/about?a=1', '307 /de/about?a=1'],
    ['/de-AT/nowhere', '404 '],
    ['/fr/about', '404 '],
  ]) {
    const answer = await get(lab.url + path);
    expect(`${answer.status} ${answer.headers.get('location') ?? ''}`, path).toBe(expected);
  }
});
