import { downloads } from './downloads';
import { serve } from '../../tools/testing/next';
import { expect, open, saveChoice } from '../../tools/testing/fixtures';
import {
  labDir,
  expectWhollyIn,
  html,
  isPrerendered,
  LAB_LOCALES,
  languagesIn,
  recordFrames,
  test,
  whole,
  withCookie,
  withoutScripts,
  getPage,
} from './lab';
import { openIdle } from './open-idle';

for (const path of ['/lab', '/lab/on-demand']) {
  test(`the very first request to a new server gets ${path} all in German, with no flash`, async ({
    page,
  }) => {
    test.slow();
    const server = await serve(labDir());
    try {
      await saveChoice(page, server.url, 'de');
      const frames = await recordFrames(page);
      const raw = await (await open(page, server.url + path)).text();
      expect(languagesIn(raw)).toEqual(['de']);
      expect(withoutScripts(raw)).toContain('<p data-testid="client">[de] Lab</p>');
      await page.getByRole('button', { name: 'count 0' }).click();
      await expect(page.getByRole('button', { name: 'count 1' })).toBeVisible();
      expect(frames).toEqual([whole('de')]);
    } finally {
      // First, or a prefetch that is under way would log an error.
      await page.close();
      await server.stop();
    }
  });
}

test('200 concurrent requests to a page that suspends each get one language', async ({ lab }) => {
  const asked = Array.from({ length: 200 }, (_, index) => LAB_LOCALES[index % LAB_LOCALES.length]);
  const pages = await Promise.all(
    asked.map((locale) => html(`${lab.url}/lab/slow`, withCookie(locale))),
  );
  expect(pages.map(languagesIn)).toEqual(asked.map((locale) => [locale]));
  pages.forEach((page, index) => expect(page).toContain(`"client">[${asked[index]}] Lab`));
});

test('a link works after the server has restarted under the tab', async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/net::ERR_/);
  const dir = labDir();
  let server = await serve(dir);
  try {
    await saveChoice(page, server.url, 'sv');
    await open(page, `${server.url}/lab/b`);
    await server.stop();
    server = await serve(dir, { port: server.port });
    await page.getByRole('link', { name: 'to on-demand' }).click();
    await expect(page.getByTestId('client')).toHaveText('[sv] Lab');
    await expectWhollyIn(page, 'sv');
  } finally {
    await server.stop();
  }
});

test('no page view, prefetch or unrelated action sets a cookie', async ({ page, lab }) => {
  const cookies: Promise<string | null>[] = [];
  const kinds = new Set<string>();
  page.on('response', (response) => {
    const headers = response.request().headers();
    kinds.add(
      headers['next-action'] ? 'action' : headers['next-router-prefetch'] ? 'prefetch' : 'other',
    );
    cookies.push(response.headerValue('set-cookie'));
  });
  await openIdle(page, `${lab.url}/lab`);
  expect(await page.evaluate('unrelatedAction()')).toBe('[en] Some text');
  expect([...kinds].sort()).toEqual(['action', 'other', 'prefetch']);
  expect((await Promise.all(cookies)).filter(Boolean)).toEqual([]);
  expect(await page.context().cookies()).toEqual([]);
});

for (const path of ['/lab', '/lab/on-demand']) {
  test(`${path} downloads no other language, unused namespace or translator's note`, async ({
    browser,
    lab,
  }) => {
    const files = await downloads(browser, lab.url + path, 'de');
    const everything = files.map(({ body }) => body).join();
    expect(everything).toContain('[de] MARKER');
    expect(languagesIn(everything)).toEqual(['de']);
    expect(everything).not.toMatch(/UNUSED-MARKER|SECRET-MARKER|NOTE-MARKER/);
    // <Translations> saves the request, and a nested one keeps what the outer one sent.
    expect(files.filter(({ url }) => url.includes('/api/locales/'))).toHaveLength(
      path === '/lab' ? 0 : 1,
    );
  });
}

test('a missing or empty string falls back, on server and client', async ({ page, lab }) => {
  await open(page, `${lab.url}/sv/lab/values`);
  const text = '[en] Missing,[en] Empty,[sv] Present';
  await expect(page.getByTestId('partial')).toHaveText([text, text]);
});

test('the cookie comes before the header, and a bad one is passed over', async ({ lab }) => {
  const cases = [
    [{}, 'en'],
    [{ 'accept-language': '*' }, 'en'],
    [{ 'accept-language': 'x,;;q=,' }, 'en'],
    [{ 'accept-language': 'xx-YY;q=0.5,'.repeat(850) }, 'en'],
    [{ 'accept-language': 'de-AT,en-US;q=0.7,en;q=0.3' }, 'de'],
    ...['xx', '../en', '%00', '%', '', 'en-XA'].map((bad) => [
      { ...withCookie(bad), 'accept-language': 'sv' },
      'sv',
    ]),
    [{ ...withCookie('ZH_cn'), 'accept-language': 'sv' }, 'zh-CN'],
    [{ cookie: `account=ar; ${withCookie('de').cookie}` }, 'ar'],
  ];
  for (const [headers, locale] of cases) {
    for (const path of ['/lab', '/lab/handler']) {
      const response = await getPage(lab.url + path, headers);
      expect(
        [response.status, languagesIn(await response.text())],
        JSON.stringify(headers),
      ).toEqual([200, [locale]]);
    }
  }
});

test.describe('error pages', () => {
  test.beforeEach(
    ({ expectedErrors }) =>
      void expectedErrors.push(/status of (404|500)/, /Server Components render|#441/),
  );

  test('an unknown URL is a 404 with its text in the raw HTML', async ({ page, lab }) => {
    await saveChoice(page, lab.url, 'ar');
    const response = await open(page, `${lab.url}/nowhere`);
    expect(response.status()).toBe(404);
    expect(withoutScripts(await response.text())).toMatch(
      /<html lang="ar" dir="rtl">.*<h1[^>]*>\[ar\] /s,
    );
    await expectWhollyIn(page, 'ar');
  });

  test("a page that throws shows the error page in the visitor's language", async ({
    page,
    lab,
  }) => {
    await saveChoice(page, lab.url, 'ar');
    await page.goto(`${lab.url}/lab/throws`);
    await expect(page.getByRole('main').getByRole('button')).toContainText('[ar] ');
    await expectWhollyIn(page, 'ar');
  });

  for (const by of ['cookie', 'URL', 'browser']) {
    test.describe(() => {
      test.use({ locale: by === 'browser' ? 'ar-EG' : 'de' });
      test(`a root layout that throws shows an error in the language of the ${by}`, async ({
        page,
        context,
        lab,
      }) => {
        test.skip(isPrerendered(), 'That layout has been rendered already.');
        await context.addCookies([{ name: 'break-layout', value: '1', url: lab.url }]);
        if (by === 'cookie') await saveChoice(page, lab.url, 'ar');
        await page.goto(`${lab.url}${by === 'URL' ? '/ar' : ''}/lab`);
        await expect(page.getByRole('heading')).toContainText('[ar] ');
        await expectWhollyIn(page, 'ar');
        await expect(page.getByRole('button')).toHaveCSS('cursor', 'pointer');

        await context.clearCookies({ name: 'break-layout' });
        await page.getByRole('button').click();
        await expect(page.getByTestId('client')).toHaveText('[ar] Lab');
      });
    });
  }
});
