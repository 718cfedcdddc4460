import { once } from 'node:events';
import http from 'node:http';
import { chooseWithoutScripts, choose, expect, freePort, open, test } from '../../tools/testing';
import { guardedIn, recipeIn, sites, startProgram, TOOLS, withHostTools } from './hosts';

const { makeSite, succeed } = sites(
  `npm install --no-audit next@16.4.6 && ln -s ${TOOLS}/@opennextjs ${TOOLS}/wrangler node_modules/`,
);

for (const [layout, flag, folder] of [
  ['flat', '', 'app'],
  ['prerendered', '--prerender', 'app/[locale]'],
]) {
  test.describe(layout, () => {
    test.describe.configure({ mode: 'serial' });
    let worker, url;
    const inPlace = layout === 'flat';
    const liveSource = http.createServer(({ url }, response) =>
      response.end(url === '/sv/api.json' ? '{ "greeting": "Tjena {{name}}" }' : '{}'),
    );

    test.beforeAll(async () => {
      test.setTimeout(600_000);
      const cwd = makeSite(layout, `${flag} --locales en,sv,ar`, {
        ...recipeIn('cloudflare.md'),
        ...guardedIn(folder),
        [`${folder}/word/[word]/page.tsx`]:
          'export default function Page() {\n  return <p />;\n}\n',
      });
      succeed(
        withHostTools('opennextjs-cloudflare build', { SITE_URL: 'https://example.com' }),
        layout,
      );
      succeed(withHostTools('opennextjs-cloudflare populateCache local'), layout);
      const [port, inspector] = [await freePort(), await freePort()];
      const args = [
        'dev',
        '--local',
        '--ip',
        '127.0.0.1',
        '--port',
        port,
        '--inspector-port',
        inspector,
      ];
      await once(liveSource.listen(0, '127.0.0.1'), 'listening');
      const live = `http://127.0.0.1:${liveSource.address().port}/{{lng}}/{{ns}}.json`;
      if (inPlace) args.push('--var', `I18N_REMOTE_URL:${live}`);
      worker = await startProgram('wrangler', args, 'Ready on', { cwd });
      url = `http://127.0.0.1:${port}`;
    });
    test.afterAll(async () => {
      liveSource.close().closeAllConnections();
      await worker?.stop();
    });

    if (inPlace)
      test('live text arrives, though a handler is the first request', async () => {
        const greeting = async () => (await fetch(`${url}/api/greeting?lng=sv&name=Ada`)).text();
        await expect.poll(greeting).toContain('Tjena Ada');
      });

    test('pages, language URLs, the guard and the 404 answer rightly', async () => {
      const swedish = { cookie: 'preferred_language=sv' };
      const cases = [
        ['/about', { 'accept-language': 'ar' }, `200 ar ${inPlace ? '' : '/ar'}/about`],
        ['/about', swedish, `200 sv ${inPlace ? '' : '/sv'}/about`],
        ['/sv/word/%C3%BCber', {}, '200 sv /sv/word/%C3%BCber'],
        ['/ar/about', swedish, '200 ar /ar/about'],
        ['/sv/guides', {}, '200 sv /sv/guider'],
        ['/guides?lng=sv', {}, '200 sv /sv/guider'],
        ['/sv/account', {}, '200 sv /sv/about'],
        ['/sv/account', { cookie: 'session=1' }, '200 sv /sv/account PRIVATE'],
        ['/api/account', swedish, '404 sv /api/account'],
        ['/ar/nowhere', swedish, '404 ar /ar/nowhere'],
      ];
      for (const [path, headers, expected] of cases) {
        const response = await fetch(url + path, { headers });
        const body = await response.text();
        const found = [
          response.status,
          /<html lang="(.*?)"/.exec(body)?.[1],
          new URL(response.url).pathname,
          /PRIVATE/.exec(body),
        ];
        expect(found.join(' ').trim(), `${path}\n${worker.log().slice(-1500)}`).toBe(expected);
      }
    });

    test('a switch and the form work', async ({ page }) => {
      for (const start of ['/newsletter', '/en/newsletter']) {
        await page.context().clearCookies();
        await open(page, url + start);
        await choose(page, 'sv');
        await page.locator('[name=firstName]').fill('Ada');
        await page.locator('[name=email]').fill('ada@example.com');
        await page.getByRole('main').getByRole('button').click();
        await expect(page.getByRole('main')).toContainText('Hej Ada');
      }
    });

    test('a switch works without JavaScript', async ({ browser }) => {
      for (const [from, to] of [
        ['/guides', inPlace ? '/guides' : '/sv/guider'],
        ['/en/guides', '/sv/guider'],
      ]) {
        const page = await browser.newPage({ javaScriptEnabled: false });
        await page.goto(url + from);
        await chooseWithoutScripts(page, 'sv');
        await expect(page.locator('html')).toHaveAttribute('lang', 'sv');
        await expect(page).toHaveURL(url + to);
        await page.close();
      }
    });
  });
}
