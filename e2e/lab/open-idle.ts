import type { Page, Request } from '@playwright/test';
import { expect, open } from '../../tools/testing/fixtures';

/** As long as Playwright's `networkidle` waits. */
const QUIET_MS = 500;

/** Takes a step, and waits until the page has stopped sending requests. */
export async function expectToFallSilent(page: Page, step: () => Promise<unknown>): Promise<void> {
  const pending = new Set<Request>();
  let lastEnded = 0;
  function onEnd(request: Request) {
    pending.delete(request);
    lastEnded = Date.now();
  }
  page.on('request', (request) => pending.add(request));
  page.on('requestfinished', onEnd).on('requestfailed', onEnd);
  await step();
  lastEnded = Date.now();
  const isIdle = () => !pending.size && Date.now() - lastEnded > QUIET_MS;
  await expect.poll(isIdle, { intervals: [100] }).toBe(true);
}

/**
 * Opens a page, and waits for all that it fetches. On a busy machine `networkidle` comes before React
 * has taken the page over, and so before its prefetches.
 */
export const openIdle = (page: Page, url: string): Promise<void> =>
  expectToFallSilent(page, () => open(page, url));
