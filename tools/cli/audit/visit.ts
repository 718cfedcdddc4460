import type { Browser, BrowserContext, Page } from '@playwright/test';
import { lookAt, type Layout, type Look } from '../../browse/look';
import { watchForRest, type UntilAtRest } from './at-rest';
import type { RunningSite } from './site';

// Opens one page, as a visitor of one language.

export const WIDE = { width: 1280, height: 800 };
const NARROW = { width: 360, height: 740 };
export const HIGHEST_PICTURE = 2400;
const LOAD_MS = 30_000;

export interface Visit {
  locale: string;
  url: string;
  /** Where any redirects ended. */
  finalUrl: string;
  /** 0 if nothing came. */
  status: number;
  /** Why nothing came. */
  failure?: string;
  errors: string[];
  seen?: { look: Look; narrow: Layout; picture: Buffer };
}

/** Also for a redirect, a frame, and a form that a script sends. */
async function stayOnSite(page: Page, origins: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  session.on('Fetch.requestPaused', ({ requestId, request }) => {
    const isAllowed = request.method === 'GET' && origins.includes(new URL(request.url).origin);
    const answer = isAllowed
      ? session.send('Fetch.continueRequest', { requestId })
      : session.send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' });
    answer.catch(() => {}); // The page has been closed.
  });
  await session.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] });
}

function collectErrors(page: Page, site: RunningSite): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(`${error.name}: ${error.message}`));
  page.on('console', (message) => {
    if (message.type() !== 'error') return;
    if (!message.text().startsWith('Failed to load resource'))
      return void errors.push(message.text());
    // Not a prefetch, another site's file or the page itself, which has a rule of its own.
    const { url } = message.location();
    const isOwnFile = URL.canParse(url) && site.here(url) && !site.pageAt(url);
    if (isOwnFile && !url.endsWith('/favicon.ico'))
      errors.push(`${new URL(url).pathname} did not load.`);
  });
  return errors;
}

async function see(page: Page, untilAtRest: UntilAtRest): Promise<Visit['seen']> {
  await untilAtRest({ quietMs: 250, longestMs: 4000 });
  const look = await lookAt(page);
  const clip = { x: 0, y: 0, width: WIDE.width, height: HIGHEST_PICTURE };
  const picture = await page.screenshot({ type: 'jpeg', quality: 50, fullPage: true, clip });
  await page.setViewportSize(NARROW);
  await untilAtRest({ quietMs: 100, longestMs: 1500 });
  return { look, picture, narrow: (await lookAt(page)).layout };
}

export class Visitor {
  private constructor(
    private readonly context: BrowserContext,
    private readonly site: RunningSite,
    readonly locale: string,
  ) {}

  /** `cookies` are as in a `Cookie` header. A language URL must do without the language's. */
  static async create(browser: Browser, site: RunningSite, locale: string, cookies = '') {
    const context = await browser.newContext({ locale, viewport: WIDE, reducedMotion: 'reduce' });
    const given = cookies.split(';').filter((it) => it.includes('='));
    if (!site.config.languageUrls) given.push(`${site.config.cookie.name}=${locale}`);
    for (const pair of given) {
      const [name, value] = [
        pair.slice(0, pair.indexOf('=')).trim(),
        pair.slice(pair.indexOf('=') + 1).trim(),
      ];
      const secure = /^__(Secure|Host)-/.test(name);
      const on = (url: string) => ({
        name,
        value,
        url: secure ? url.replace(/^http:/, 'https:') : url,
      });
      await context.addCookies(site.origins.map(on));
    }
    return new Visitor(context, site, locale);
  }

  async open(url: string): Promise<Visit> {
    const page = await this.context.newPage();
    const errors = collectErrors(page, this.site);
    const untilAtRest = watchForRest(page);
    const visit = { locale: this.locale, url, finalUrl: url, status: 0, errors };
    try {
      await stayOnSite(page, this.site.origins);
      const response = await page.goto(url, { timeout: LOAD_MS });
      // A script may lead on to another page while this one is read.
      const read = () => see(page, untilAtRest);
      const seen = await read().catch(() => page.waitForLoadState().then(read));
      return { ...visit, finalUrl: page.url(), status: response!.status(), seen };
    } catch (error) {
      const [line = ''] = (error as Error).message.replace('page.goto: ', '').split('\n');
      const failure = line.includes('BLOCKED_BY_CLIENT') ? 'It leads to another site.' : line;
      return { ...visit, failure };
    } finally {
      await page.close();
    }
  }
}
