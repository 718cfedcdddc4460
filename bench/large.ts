import fs from 'node:fs';
import type { Browser } from '@playwright/test';
import { LANGUAGE_COOKIE } from '../i18n/settings';
import { edit, serve } from '../tools/testing/next';
import { cpuAtRest, megabytesOf } from './cpu';
import { startWithHeap } from './heap';
import { assembleLarge, CONTENDERS, FIRST_TEXT, ROUTES, TWENTY } from './large-site';
import type { Contender } from './large-site';
import { IS_SHORT, median, table, timed } from './measure';
import { NEXT } from './workspace';

type Figures = Record<string, number>;

async function report(title: string, measure: (app: Contender) => Promise<Figures>) {
  const results: Figures[] = [];
  for (const app of CONTENDERS) results.push(await measure(app));
  const cells = (name: string) =>
    results.map(
      (it) => `${+it[name]!.toPrecision(3)} (${(it[name]! / results[0]![name]!).toFixed(2)} ×)`,
    );
  table(title, [['', ...CONTENDERS], ...Object.keys(results[0]!).map((it) => [it, ...cells(it)])]);
}

/** `dev` with a page open in a browser. Each figure runs until the server is at rest again. */
async function inDev(browser: Browser, app: Contender): Promise<Figures> {
  const dir = assembleLarge(app);
  const server = await serve(dir, { args: [NEXT, 'dev', '-H', 'localhost'] });
  const page = await browser.newPage();
  try {
    await page.context().addCookies([{ name: LANGUAGE_COOKIE, value: 'de', url: server.url }]);
    await page.goto(`${server.url}/r0`, { timeout: 300_000 });
    await page.getByText(FIRST_TEXT.text).waitFor();
    let spent = await cpuAtRest(server.pid);

    async function edits(file: string, textAt: (round: number) => string): Promise<number> {
      const costs: number[] = [];
      for (let round = 1; round <= (IS_SHORT ? 3 : 7); round++) {
        edit(`${dir}/${file}`, textAt(round - 1), textAt(round));
        await page.getByText(textAt(round)).waitFor({ timeout: 30_000 });
        const before = spent;
        spent = await cpuAtRest(server.pid);
        costs.push(spent - before);
      }
      return median(costs);
    }
    return {
      'the start and the first page': spent,
      'an edit of a component': await edits('app/r0/part.tsx', (round) => `edit ${round}`),
      'an edit of a catalog': await edits(FIRST_TEXT.files[app], (round) =>
        round ? `text ${round}` : FIRST_TEXT.text,
      ),
    };
  } finally {
    await page.close();
    await server.stop('SIGTERM');
  }
}

export const largeInDev = (browser: Browser): Promise<void> =>
  report('The large site in dev, seconds of CPU', (app) => inDev(browser, app));

/** Each namespace is asked for in each language. */
async function builtAndServed(app: Contender): Promise<Figures> {
  const dir = assembleLarge(app);
  const build = await timed([NEXT, 'build'], dir);
  const server = await startWithHeap(dir);
  try {
    for (const [at, locale] of TWENTY.entries()) {
      for (let route = 0; route < 100; route++) {
        const url = `${server.url}/r${(route + at * 100) % ROUTES}`;
        const answer = await fetch(url, { headers: { cookie: `${LANGUAGE_COOKIE}=${locale}` } });
        if (!(await answer.text()).includes(`<p>[${app === 'none' ? 'de' : locale}]`))
          throw new Error(`${url} is not the page in ${locale}.`);
      }
    }
    return {
      'the build, seconds of CPU': build.cpu,
      'the build, peak MB': build.megabytes,
      "the server's heap, MB": await server.heap(),
      "the server's resident MB": megabytesOf(server.pid),
    };
  } finally {
    await server.stop();
    fs.rmSync(`${dir}/.next`, { recursive: true });
  }
}

export const largeInProduction = (): Promise<void> =>
  report('The large site, built and served', builtAndServed);
