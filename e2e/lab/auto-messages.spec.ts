import { choose, expect, open } from '../../tools/testing';
import { downloads } from './downloads';
import { languagesIn, recordFrames, test, whole } from './lab';

const I18NEXT = 'returnedObjectHandler';

function watchCatalogRequests(page) {
  const urls = [];
  page.on(
    'request',
    (request) => request.url().includes('/api/locales/') && urls.push(request.url()),
  );
  return urls;
}

test('a page brings the messages of its client components, and no others, without i18next', async ({
  browser,
  lab,
}) => {
  const files = await downloads(browser, `${lab.url}/sv/lab/auto`);
  const [document] = files.filter(({ type }) => type === 'document');
  for (const text of [
    'In the layout',
    'In a slot',
    'From a barrel',
    'Shared',
    'Lazy',
    'Second',
    '1 [sv] thing',
  ])
    expect(String(document.body)).toContain(`<p>[sv] ${text}</p>`);
  expect(String(document.body)).toContain('[sv] Loading');
  expect(languagesIn(String(document.body))).toEqual(['sv']);
  expect(files.map(({ body }) => body).join()).not.toMatch(/BESIDE-MARKER|SERVER-MARKER/);
  expect(files.filter(({ url }) => url.includes('/api/locales/'))).toEqual([]);
});

test('a page with plain messages loads no i18next', async ({ page, lab }) => {
  // What is fetched ahead for other pages does not count.
  await page.route('**/*_rsc=*', (route) => route.fulfill({ status: 204 }));
  const scripts = [];
  page.on('response', (it) => it.request().resourceType() === 'script' && scripts.push(it.text()));
  await open(page, `${lab.url}/sv/lab/auto/7`);
  await expect(page.getByRole('heading')).toHaveText('[sv] Client page 7');
  expect((await Promise.all(scripts)).join()).not.toContain(I18NEXT);
});

for (const start of ['/lab/auto', '/en/lab/auto']) {
  test(`from ${start}, a navigation and a switch need no request for a catalog`, async ({
    page,
    lab,
  }) => {
    const [frames, requests] = [await recordFrames(page), watchCatalogRequests(page)];
    await open(page, lab.url + start);
    await page.getByRole('button', { name: 'more' }).click();
    await expect(page.getByText('[en] 2 things')).toBeVisible();
    await choose(page, 'de');
    await page.getByRole('link', { name: 'to the client page' }).click();
    await expect(page.getByRole('heading')).toHaveText('[de] Client page 7');
    await page.getByRole('link', { name: 'to i18next' }).click();
    await expect(page.getByRole('heading')).toHaveText('[de] Her friend [de] 2 items [de] thing');
    expect([frames, requests]).toEqual([[whole('en'), whole('de')], []]);
  });
}

test('a component that is shown outside its page loads its text, and shows no key meanwhile', async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/sv/lab/auto`);
  await page.locator('aside').evaluate((aside) => {
    window.seen = new Set();
    new MutationObserver(() => window.seen.add(aside.textContent)).observe(aside, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await page.getByRole('button', { name: 'toast' }).click();
  await expect(page.locator('aside')).toHaveText('[sv] Toast');
  expect(await page.evaluate(() => [...window.seen].filter(Boolean))).toEqual(['[sv] Toast']);
});
