import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { followDockerfile } from './dockerfile';
import { serve, type Server } from './next';
import { startNginx } from './nginx';
import { addressIn, choose, config, expect, locales, open, savedChoice, test } from './fixtures';

const pages: string[] = [];
let root: string;
let start: () => Promise<Server>;
let replicas: Server[];
let nginx: Awaited<ReturnType<typeof startNginx>>;
const ports = () => replicas.map(({ port }) => port) as [number, number];

/** Asks by language URL, cookie and header in turn, and gives the answers that were wrong. */
async function mixedRequests(count: number, halfway?: () => Promise<void>) {
  const wrong: string[] = [];
  let next = 0;
  async function visitor() {
    for (let index = next++; index < count; index = next++) {
      if (index === count / 2) await halfway?.();
      const round = Math.floor(index / 3);
      const [locale, other] = [round, round + 1].map((at) => locales[at % locales.length]!);
      const page = pages[Math.floor(round / locales.length) % pages.length]!;
      const cookie = (value?: string) => ({ cookie: `${config.cookie.name}=${value}` });
      const ways: [string, Record<string, string>][] = [
        [addressIn(locale!, page), cookie(config.languageUrls ? other : locale)],
        [page, { ...cookie(locale), 'accept-language': other! }],
        [page, { 'accept-language': locale! }],
      ];
      // There the browser's header counts only on the front page.
      const [url, headers] = ways[config.cleanUrls === 'default' ? 1 : index % 3]!;
      const get = async () => {
        const response = await fetch(nginx.url + url, { headers });
        return `${response.status} ${/<html lang="(.*?)".*<\/html>/s.exec(await response.text())?.[1]}`;
      };
      const answer = await get().catch(String);
      if (answer !== `200 ${locale}`) wrong.push(`${url} in ${locale}: ${answer}`);
    }
  }
  await Promise.all(Array.from({ length: 8 }, visitor));
  return wrong;
}

/** Tests the Dockerfile's steps, and deploy/nginx.conf in front of two replicas. */
export function testDeployment(): void {
  test.describe.configure({ mode: 'serial', timeout: 600_000 });

  test.beforeAll(async () => {
    test.setTimeout(600_000);
    root = fs.mkdtempSync(path.join(os.tmpdir(), 'image-'));
    const { dir, env, command } = followDockerfile(root);
    fs.rmSync(`${root}/build`, { recursive: true });
    start = () =>
      serve(dir, {
        args: command.slice(1),
        env: { NODE_ENV: env.NODE_ENV!, HOSTNAME: '127.0.0.1' },
      });
    replicas = [await start(), await start()];
    nginx = await startNginx(ports());
    // Those that every language has.
    for (const page of config.publicPaths.filter((page) => !page.endsWith('*'))) {
      const answers = locales.map((locale) =>
        fetch(replicas[0]!.url + page, { headers: { 'accept-language': locale } }),
      );
      if ((await Promise.all(answers)).every(({ ok }) => ok)) pages.push(page);
    }
  });

  test.afterAll(async () => {
    await Promise.all([nginx, ...(replicas ?? [])].map((server) => server?.stop()));
    fs.rmSync(root, { recursive: true });
  });

  test('a language URL is a cache hit, and a clean URL never is', async () => {
    const twice = async (url: string) => {
      await (await fetch(nginx.url + url)).text();
      return (await fetch(nginx.url + url)).headers.get('x-cache');
    };
    for (const address of locales.map((locale) => addressIn(locale)))
      if (address !== '/') expect(await twice(address)).toBe('HIT');
    expect(await twice('/')).toBe('BYPASS');
    if (config.cleanUrls !== 'default' && pages[1]) expect(await twice(pages[1])).toBe('MISS');
    expect(await twice(addressIn(locales[0]!, '/no-such-page'))).toBe('MISS');
  });

  test('50 requests for a cold page make one render', async () => {
    const address = locales.map((locale) => addressIn(locale)).find((it) => it !== '/');
    test.skip(!address);
    const answers = await Promise.all(
      Array.from({ length: 50 }, () => fetch(`${nginx.url}${address}?cold`)),
    );
    expect(answers.filter(({ headers }) => headers.get('x-cache') !== 'HIT')).toHaveLength(1);
  });

  test('5,000 mixed requests each get their own language', async () => {
    expect(await mixedRequests(5000)).toEqual([]);
  });

  test('switching works through nginx, on both kinds of URL', async ({ page }) => {
    for (const start of config.languageUrls ? ['/', `/${locales[0]}`] : ['/']) {
      await open(page, nginx.url + start);
      for (const locale of locales.toReversed()) {
        await choose(page, locale);
        expect((await savedChoice(page))?.value).toBe(locale);
      }
    }
  });

  test('no page fails when one replica is stopped under load', async () => {
    expect(await mixedRequests(600, () => replicas[0]!.stop('SIGTERM'))).toEqual([]);
  });

  // Not under load: a response that nginx has begun to pass on dies with its replica.
  test('no page fails after one replica is killed without warning', async () => {
    await nginx.stop();
    replicas[0] = await start();
    nginx = await startNginx(ports());
    expect(await mixedRequests(60)).toEqual([]);
    await replicas[1]!.stop('SIGKILL');
    expect(await mixedRequests(600)).toEqual([]);
  });
}
