import type { Browser } from '@playwright/test';
import { openIdle } from './open-idle';

export interface Download {
  url: string;
  type: string;
  body: Buffer;
}

/** Everything that a first visit to a page downloads, prefetches included. */
export async function downloads(
  browser: Browser,
  url: string,
  locale = 'en-US',
): Promise<Download[]> {
  const page = await browser.newPage({ locale });
  const files: Download[] = [];
  await page.route('**', async (route) => {
    const response = await route.fetch();
    files.push({
      url: response.url(),
      type: route.request().resourceType(),
      body: await response.body(),
    });
    await route.fulfill({ response });
  });
  await openIdle(page, url);
  await page.close();
  return files;
}
