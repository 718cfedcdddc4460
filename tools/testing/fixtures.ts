import { test as base, expect, type Page } from '@playwright/test';
import { linkTo } from '../../i18n/runtime/routing/addresses';
import { readConfig } from '../config/read';
import { buildSite, oncePerRun, serve, type Server } from './next';

export { expect };
export const config = readConfig();
export const locales = Object.keys(config.locales);
export const addressing = { ...config, basePath: '' };

/** A route's address in a language: `/sv/butik` for `/shop`. */
export const addressIn = (locale: string, path = '/'): string =>
  config.languageUrls ? linkTo(addressing, path, locale) : path;

/** Gives tests a production server of the site that `make` builds. */
export const serverOf = (name: string, make: (name: string) => void) =>
  [
    async ({}, provide: (server: Server) => Promise<void>) => {
      const server = await serve(oncePerRun(name, make));
      await provide(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ] satisfies [unknown, { scope: 'worker'; timeout: number }];

export const test = base.extend<{ expectedErrors: RegExp[] }, { site: Server }>({
  site: serverOf('site', buildSite),

  // Any console error or warning fails a test, unless the test adds a pattern for it here.
  expectedErrors: [
    async ({ context }, provide) => {
      // A browser asks for this by itself, if it looks while Next is replacing the page's <head>.
      const expected = [/^Failed to load.* 404 .*\/favicon\.ico$/];
      const errors: string[] = [];
      context.on('weberror', (error) => errors.push(String(error.error())));
      context.on('console', (message) => {
        if (!['error', 'warning'].includes(message.type())) return;
        // "Failed to load resource" does not say which.
        const isOfRequest = message.text().startsWith('Failed to load');
        errors.push(isOfRequest ? `${message.text()}: ${message.location().url}` : message.text());
      });
      await provide(expected);
      expect(errors.filter((error) => !expected.some((pattern) => pattern.test(error)))).toEqual(
        [],
      );
    },
    { auto: true },
  ],
});

export const switcher = (page: Page) => page.locator('select[name=locale]:visible');

/** Waits until React has taken the page over. Next adds its route announcer in an effect. */
export const hydrated = (page: Page) =>
  page.locator('next-route-announcer').waitFor({ state: 'attached' });

export async function open(page: Page, url: string) {
  const response = await page.goto(url);
  await hydrated(page);
  return response!;
}

export async function choose(page: Page, locale: string) {
  await switcher(page).selectOption(locale);
  await expect(page.locator('html')).toHaveAttribute('lang', locale);
  await expect(switcher(page)).toHaveAttribute('aria-busy', 'false');
}

/** With JavaScript off, the switcher is a list of buttons. */
export async function chooseWithoutScripts(page: Page, locale: string) {
  await page.locator('.language-switcher summary:visible').click();
  await page.locator(`button[name=locale][value="${locale}"]:visible`).click();
}

export const saveChoice = (page: Page, url: string, value: string) =>
  page.context().addCookies([{ name: config.cookie.name, value, url }]);

export async function savedChoice(page: Page) {
  return (await page.context().cookies()).find(({ name }) => name === config.cookie.name);
}
