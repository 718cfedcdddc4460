import { chromium } from '@playwright/test';
import {
  chooseWithoutScripts,
  choose,
  expect,
  hydrated,
  open,
  switcher,
} from '../../tools/testing';
import { expectWhollyIn, isPrerendered, languagesIn, serverInLayout } from './lab';
import { SITE_URL, test as base, withCookie } from './lab';
import { ask, buildIdOf, buildShop, follow, GERMAN, SHOPS, speller } from './shop';

for (const [name, options] of Object.entries(SHOPS)) {
  const test = base.extend({
    shop: serverInLayout(name, (dir) => buildShop(dir, options)),
    // Both domains lead to the server on loopback.
    async tab({ shop }, provide) {
      const args = [`--host-resolver-rules=MAP *.test localhost:${shop.port}`];
      const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH, args });
      await provide(await browser.newPage({ locale: 'en' }));
      await browser.close();
    },
  });

  const at = speller(options);

  test.describe(name, () => {
    test('signed out, no form of the URL shows the account', async ({ shop }) => {
      const logins = {
        [at('/account')]: at(isPrerendered() ? '/en/login' : '/login', SITE_URL),
        [at('/sv/account')]: at('/sv/login', SITE_URL),
        [at('/sv/konto')]: at('/sv/login', SITE_URL),
        [at('/SV/KONTO')]: at('/sv/login', SITE_URL),
        [at('/account?lng=ar')]: at('/ar/login', SITE_URL),
        [at('/de/konto')]: at('/login', GERMAN),
        [at('/konto', GERMAN)]: at('/login', GERMAN),
        [at('/account', GERMAN)]: at('/login', GERMAN),
      };
      for (const [url, login] of Object.entries(logins))
        expect((await follow(shop, url)).url, url).toBe(login);

      const build = buildIdOf(name);
      const odd = [
        '/%61ccount',
        '/sv/%6Bonto',
        '/%73v/account',
        '/en/%61ccount',
        '/en/account.rsc',
        '/en//account',
        '/en/en/account',
        `/_next/data/${build}/account.json`,
        `/_next/data/${build}/en/account.json`,
      ];
      for (const url of [
        ...odd.flatMap((path) => [at(path), at(path, GERMAN)]),
        ...Object.keys(logins),
      ]) {
        for (const headers of [{}, { rsc: '1' }, { 'x-language-url': '/en/lab' }])
          expect((await follow(shop, url, headers)).body, url).not.toContain('PRIVATE-MARKER');
      }
    });

    test('a client navigation and an action meet the guard too, and signing in opens it', async ({
      tab,
    }) => {
      await open(tab, at('/sv/butik/7', SITE_URL));
      await tab.getByRole('link', { name: 'account' }).click();
      await expect(tab).toHaveURL(at('/sv/login', SITE_URL));
      await tab.getByRole('button', { name: 'sign up' }).click();
      await expect(tab).toHaveURL(at('/sv/konto', SITE_URL));
      await expect(tab.getByRole('heading')).toHaveText('[sv] Lab PRIVATE-MARKER');
      expect((await tab.reload()).headers()['cache-control']).toContain('private');

      await open(tab, at('/account', SITE_URL));
      await expectWhollyIn(tab, 'ar');

      await open(tab, at('/sv/konto', SITE_URL));
      await tab.context().clearCookies();
      await tab.getByRole('button', { name: 'act' }).click();
      await expect(tab).toHaveURL(at('/sv/login', SITE_URL));
    });

    test('the host decides the language, and its public pages may be cached', async ({ shop }) => {
      for (const path of ['/', '/lab', '/lab/handler', '/laden/7']) {
        const { body } = await ask(shop, at(path, GERMAN), withCookie('sv'));
        expect(languagesIn(body), path).toEqual(['de']);
      }
      expect((await ask(shop, at('/lab', GERMAN))).headers['cache-control']).toContain('s-maxage');
      if (isPrerendered())
        expect((await ask(shop, at('/sv/about'))).headers['x-nextjs-prerender']).toBeDefined();
      expect((await ask(shop, at('/lab'))).headers['cache-control']).toContain('private');
      const spoofed = await ask(shop, at('/lab', GERMAN), { 'x-language-url': '/sv/lab' });
      expect(
        spoofed.headers['cache-control'].includes('s-maxage') && languagesIn(spoofed.body)[0],
      ).not.toBe('sv');

      const moves = {
        [at('/de/shop/7?a=1')]: at('/laden/7?a=1', GERMAN),
        [at('/shop/7', GERMAN)]: at('/laden/7', GERMAN),
        [at('/sv/butik/7', GERMAN)]: at('/sv/butik/7', SITE_URL),
        [at('/laden/7?lng=sv', GERMAN)]: at('/sv/butik/7', SITE_URL),
        [at('/shop/7?lng=de')]: at('/laden/7', GERMAN),
      };
      for (const [from, to] of Object.entries(moves))
        expect(await follow(shop, from), from).toMatchObject({ url: to, status: 200 });
    });

    test('search links use the right origin, and never a host that the config lacks', async ({
      shop,
    }) => {
      const { body } = await ask(shop, at('/laden/7', GERMAN));
      expect(body).toContain(`rel="canonical" href="${at('/laden/7', GERMAN)}"`);
      expect(body).toContain(`hrefLang="sv" href="${at('/sv/butik/7', SITE_URL)}"`);
      for (const [host, origin] of [
        [GERMAN, GERMAN],
        [SITE_URL, SITE_URL],
        ['http://other.test', SITE_URL],
      ]) {
        const urls = (await ask(shop, at('/sitemap.xml', host))).body.match(/(?<=<loc>)[^<]+/g);
        expect(new Set(urls.map((url) => new URL(url).origin))).toEqual(new Set([origin]));
        for (const url of urls.filter((it) => /lab\/?$/.test(it)))
          expect((await ask(shop, url)).status, url).toBe(200);
        expect((await ask(shop, at('/robots.txt', host))).body).toContain(
          at('/sitemap.xml', origin),
        );
        const page = await follow(shop, at('/sv/butik/7', host));
        expect(page.body).not.toContain('other.test');
        const image = /og:image" content="(.*?)"/.exec(page.body)[1];
        expect((await follow(shop, image)).body).toBe('[sv] image');
      }
    });

    test('without JavaScript, a switch stays on the site', async ({ shop, browser }) => {
      const page = await browser.newPage({ javaScriptEnabled: false });
      await page.goto(shop.url + at('/sv/lab/b'));
      await chooseWithoutScripts(page, 'ar');
      await expect(page).toHaveURL(shop.url + at('/ar/lab/b'));
      await page.close();
    });

    test('after a few switches, an id still leads to the page that shows', async ({ tab }) => {
      await open(tab, at('/sv/lab/b', SITE_URL));
      for (const locale of ['en', 'ar', 'sv', 'en']) {
        await choose(tab, locale);
        await expect(tab.locator('#content')).toHaveCount(1);
        await expect(tab.locator('#content')).toBeVisible();
      }
    });

    test('links and switches cross between the domains', async ({ tab }) => {
      await open(tab, at('/sv/butik/7?a=1', SITE_URL));
      await choose(tab, 'en');
      await expect(tab).toHaveURL(at('/en/shop/7?a=1', SITE_URL));
      await switcher(tab).selectOption('de');
      await expect(tab).toHaveURL(at('/laden/7?a=1', GERMAN));
      await hydrated(tab);
      await tab.getByRole('link', { name: 'next' }).click();
      await expect(tab).toHaveURL(at('/laden/8?a=1', GERMAN));
      await expect(tab.locator('samp:visible')).toHaveText('/shop/8');
      await expectWhollyIn(tab, 'de');
      await expect(tab.getByRole('link', { name: 'in Swedish' })).toHaveAttribute(
        'href',
        new RegExp(`^${SITE_URL}.*/sv/butik/9`),
      );
      await switcher(tab).selectOption('sv');
      await expect(tab).toHaveURL(at('/sv/butik/8?a=1', SITE_URL));

      await open(tab, at('/sv/lab', SITE_URL));
      await expect(tab.getByRole('banner').locator('[aria-current]')).toHaveCount(0);
      await open(tab, at('/sv/about', SITE_URL));
      await expect(tab.getByRole('banner').locator('[aria-current]')).toHaveCount(1);
    });
  });
}
