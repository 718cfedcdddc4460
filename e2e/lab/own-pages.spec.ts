import { expect, open } from '../../tools/testing';
import { get, html, isPrerendered, languagesIn, test, withCookie, withoutScripts } from './lab';
import { follow } from './shop';

// Pages as other people write them. Each must behave as it does in plain Next.

const headingOf = (page) =>
  /<h1.*?>(.*?)<\/h1>/.exec(withoutScripts(page))?.[1].replaceAll('<!-- -->', '');

for (const [path, text] of [
  ['/lab/own/props?q=7', '[sv] Client page 7'],
  ['/lab/own/memo', '[sv] thing'],
  ['/lab/own/mdx', '[sv] In MDX'],
  ['/lab/own/keys', '[sv] thing [sv] Step one'],
]) {
  test(`${path} has its text in the HTML, and asks for no catalog`, async ({ page, lab }) => {
    const asked = [];
    page.on('request', (it) => it.url().includes('/api/locales/') && asked.push(it.url()));
    expect(headingOf(await html(lab.url + path, withCookie('sv')))).toBe(text);
    expect(headingOf(await (await open(page, `${lab.url}/sv${path}`)).text())).toBe(text);
    await expect(page.getByRole('heading')).toHaveText(text);
    expect(asked).toEqual([]);
  });
}

test('a client page finds the font beside it', async ({ page, lab }) => {
  await open(page, `${lab.url}/sv/lab/own/font`);
  await expect(page.getByRole('heading')).toHaveText('[sv] thing');
  const loaded = await page.evaluate(async () =>
    [...(await document.fonts.ready)].map((it) => it.status),
  );
  expect(loaded).toContain('loaded');
});

test('a client page in memo is prerendered', async ({ lab }) => {
  test.skip(!isPrerendered());
  for (const path of ['memo', 'font'])
    expect(
      (await get(`${lab.url}/sv/lab/own/${path}`)).headers.has('x-nextjs-prerender'),
      path,
    ).toBe(true);
});

test('a toast outside its page has its text, by any form of key and in a handler too', async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/sv/lab/own/toast`);
  await page.getByRole('button', { name: 'toast' }).click();
  await page.locator('aside p').click();
  await expect(page.locator('aside p')).toHaveText('[sv] Her friend');
  await expect(page.locator('aside p')).toHaveAttribute('title', '[sv] Toast');
});

test('a page and a handler have the locale among their params', async ({ lab }) => {
  test.skip(!isPrerendered());
  const page = await html(`${lab.url}/lab/own/params`, withCookie('sv'));
  expect([headingOf(page), /content="in (\w+)"/.exec(page)?.[1]]).toEqual(['sv', 'sv']);
  expect(await html(`${lab.url}/lab/own/params/handler`, withCookie('sv'))).toBe('sv');
  for (const prefix of ['', '/sv'])
    expect(headingOf(await html(`${lab.url}${prefix}/lab/root-params`, withCookie('sv')))).toBe(
      'sv',
    );
});

for (const [start, locale] of [
  ['/sv', 'sv'],
  ['', 'de'],
]) {
  test(`from ${start}/…, an action that Next forwards answers in the visitor's language`, async ({
    page,
    context,
    lab,
  }) => {
    await context.addCookies([{ name: 'preferred_language', value: 'de', url: lab.url }]);
    await open(page, `${lab.url}${start}/lab/own/forward`);
    await page.getByRole('link', { name: 'away' }).click();
    await expect(page.getByRole('heading')).toContainText('Lab B');
    expect(await page.evaluate('onlyHereAction()')).toBe(`[${locale}] Some text`);
  });
}

test('a reader with no name gets the title in <head>', async ({ lab }) => {
  for (const path of ['/', '/lab/own/late-title', '/sv/lab/own/late-title']) {
    for (const headers of [{}, { 'user-agent': '' }])
      expect((await follow(lab, path, headers)).body.split('</head>')[0], path).toContain(
        '<title>',
      );
  }
});

test('a broken escape is the translated 404', async ({ lab }) => {
  for (const path of [
    '/guides/100%',
    '/shop/%D8',
    '/shop/%E2%82',
    '/shop/%C0%AF',
    '/sv/butik/%D8%A',
    '/sv/shop/a%',
  ]) {
    const { status, body } = await follow(lab, path, withCookie('sv'));
    expect([status, languagesIn(body)], path).toEqual([404, ['sv']]);
  }
  expect((await follow(lab, '/shop/100%25%D8%A3%F0%9F%98%80')).status).toBe(200);
});

test("the manual's switcher of links has each language's address, and switches as ours does", async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/sv/lab/own/switcher`);
  const links = page.getByRole('navigation', { name: 'links' });
  await expect(links.getByRole('link', { name: 'de' })).toHaveAttribute(
    'href',
    '/de/lab/own/switcher',
  );
  await page.evaluate('window.isSameDocument = true');
  await links.getByRole('link', { name: 'de' }).focus();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${lab.url}/de/lab/own/switcher`);
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(links.locator('[aria-current=true]')).toHaveText('de');
  await expect(links.getByRole('link', { name: 'de' })).toBeFocused();
  await expect.poll(async () => (await page.context().cookies())[0]?.value).toBe('de');
  expect(await page.evaluate('window.isSameDocument')).toBe(true);
});
