import { spawnSync } from 'node:child_process';
import { firefox } from '@playwright/test';
import { choose, expect, open } from '../../tools/testing';
import { expectWhollyIn, recordFrames, test, whole } from './lab';

const executablePath = spawnSync('sh', ['-c', 'command -v firefox-esr || command -v firefox'], {
  encoding: 'utf8',
}).stdout?.trim();

test('in Firefox, a switch, Back and Forward each show one language, and keep the text', async ({
  lab,
}) => {
  test.skip(!executablePath, 'Firefox is not installed.');
  // The stock browser, by WebDriver BiDi.
  const browser = await firefox.launch({ channel: 'moz-firefox', executablePath });
  try {
    // Firefox cannot be told to emulate these.
    const media = { colorScheme: null, contrast: null, forcedColors: null, reducedMotion: null };
    const page = await browser.newPage(media);
    const frames = await recordFrames(page);
    await open(page, `${lab.url}/sv/lab/walk/one`);
    const name = page.getByLabel('Name').filter({ visible: true });
    await name.fill('Ada');
    await choose(page, 'ar');
    for (const [step, locale] of [
      [-1, 'sv'],
      [1, 'ar'],
    ]) {
      await page.evaluate((step) => history.go(step), step);
      await expectWhollyIn(page, locale);
      await expect(name).toHaveValue('Ada');
      expect(await page.evaluate('location.pathname')).toBe(`/${locale}/lab/walk/one`);
    }
    await open(page, `${lab.url}/lab/walk/two`);
    await choose(page, 'de');
    expect(frames).toEqual(['sv', 'ar', 'sv', 'ar', 'de'].map(whole));
  } finally {
    await browser.close();
  }
});
