import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { lookAt } from '../browse/look';
import { config, expect } from './fixtures';

/** The public pages, and the 404 page. */
export const pages = [...config.publicPaths.filter((path) => !path.endsWith('*')), '/no-such-page'];
export const WIDTHS = [320, 1280];

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

export async function axeViolations(page: Page): Promise<unknown[]> {
  if (await page.evaluate('!window.axe')) await page.evaluate(fs.readFileSync(AXE, 'utf8'));
  return page.evaluate(`axe.run({ runOnly: ${JSON.stringify(WCAG)} }).then((it) => it.violations)`);
}

export async function expectNoOverflow(page: Page) {
  const { overflow } = (await lookAt(page)).layout;
  expect(overflow, `pixels of horizontal overflow on ${page.url()}`).toBeLessThanOrEqual(0);
}

/** Each piece of text that a visitor reads, other than code samples. */
export const visibleTexts = async (page: Page, except?: string): Promise<string[]> =>
  (await lookAt(page, except)).texts.flatMap(({ place, text }) =>
    place.includes('@') ? [] : text,
  );
