import { spawnSync } from 'node:child_process';
import { launch } from 'puppeteer-core';
import { expect } from '../../tools/testing';
import { snapshot, test, whole } from './lab';

const executablePath = spawnSync('sh', ['-c', 'command -v firefox-esr || command -v firefox'], {
  encoding: 'utf8',
}).stdout?.trim();

// Playwright drives only its own build of Firefox. Puppeteer drives the stock one.
test('in Firefox, a switch, Back and Forward each show one language, and keep the text', async ({
  lab,
}) => {
  test.skip(!executablePath, 'Firefox is not installed.');
  const browser = await launch({ browser: 'firefox', executablePath });
  try {
    const page = await browser.newPage();
    await page.goto(`${lab.url}/sv/lab/walk/one`);
    await page.waitForSelector('next-route-announcer');
    await page.evaluate(`window.seen = [];
      const note = () => seen.at(-1) !== (${snapshot})() && seen.push((${snapshot})());
      new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
      note();`);
    await page.type('[name=name]', 'Ada');

    const look = () =>
      page.evaluate(() => {
        const visible = (selector) =>
          [...document.querySelectorAll(selector)].find((it) => it.checkVisibility());
        const select = visible('select[name=locale]');
        return [
          location.pathname,
          document.documentElement.lang,
          select?.ariaBusy === 'false' && select.value,
          visible('[name=name]')?.value,
        ];
      });
    const expectIn = (locale) =>
      expect.poll(look).toEqual([`/${locale}/lab/walk/one`, locale, locale, 'Ada']);
    await page.select('select[name=locale]', 'ar');
    await expectIn('ar');
    await page.evaluate('history.back()');
    await expectIn('sv');
    await page.evaluate('history.forward()');
    await expectIn('ar');
    expect(await page.evaluate('seen')).toEqual(['sv', 'ar', 'sv', 'ar'].map(whole));
  } finally {
    await browser.close();
  }
});
