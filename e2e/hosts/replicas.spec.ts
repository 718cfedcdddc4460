import fs from 'node:fs';
import { expect, test } from '@playwright/test';
import { edit, freePort, serve } from '../../tools/testing';
import { startNginx } from '../../tools/testing/nginx';
import { recipeIn, sites, startProgram } from './hosts';

const { at, makeSite, succeed } = sites('npm install --engine-strict --no-audit redis@5');

const NEWS = {
  'app/[locale]/news/page.tsx': `import { readFile } from 'node:fs/promises';
import { unstable_cache } from 'next/cache';
import { getLocale } from '@/i18n/server';

const read = () => readFile('headline.txt', 'utf8');
const first = unstable_cache(read, ['first'], { revalidate: 3607 });
const second = unstable_cache(read, ['second']);

export default async function Page() {
  return <h1>{\`\${await getLocale()} \${await first()}\${await second()}\`}</h1>;
}
`,
  'app/api/publish/route.ts': `import { revalidatePage } from '@/i18n/server';

export function POST() {
  revalidatePage('/news');
  return new Response();
}
`,
  'app/[locale]/item/[id]/page.tsx': `export const revalidate = 3600;
export const generateStaticParams = () => [];
export default () => <h1>{Math.random()}</h1>;
`,
  'app/[locale]/listed/[id]/page.tsx': `export const dynamicParams = false;
export const generateStaticParams = () => [{ id: 'a' }];
export default () => <h1>Listed</h1>;
`,
  'headline.txt': 'Old',
};

/** A page that one replica has rendered is the other's too, for as long as it says. */
async function expectShared(first, second) {
  const page = await (await fetch(`${first}/sv/item/7`)).text();
  const copy = await fetch(`${second}/sv/item/7`);
  expect(await copy.text()).toBe(page);
  expect(copy.headers.get('cache-control')).toContain('s-maxage=3600');
}

const START = ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1'];

test.describe.configure({ mode: 'serial' });

test('a revalidation on one replica reaches both and nginx, and pages outlive Redis', async () => {
  const dir = makeSite('site', '--minimal --prerender --locales en,sv', {
    ...recipeIn('replicas.md'),
    ...NEWS,
  });
  edit(
    at('site/next.config.ts'),
    'poweredByHeader',
    'cacheHandler: `${process.cwd()}/cache-handler.mjs`, cacheMaxMemorySize: 0, $&',
  );
  succeed('SITE_URL=http://site.test npm run build', 'site');

  const port = await freePort();
  const redisArgs = [
    '--bind',
    '127.0.0.1',
    '--port',
    port,
    '--save',
    '',
    // As in a managed Redis.
    '--rename-command',
    'CONFIG',
    '',
  ];
  const redis = await startProgram('redis-server', redisArgs, 'Ready to accept', { cwd: dir });
  const running = [redis];
  try {
    const options = {
      args: START,
      env: { REDIS_URL: `redis://127.0.0.1:${port}`, KEY_PREFIX: 'one' },
    };
    const replicas = [await serve(dir, options), await serve(dir, options)];
    const nginx = await startNginx(
      replicas.map((it) => it.port),
      at('site/deploy/nginx.conf'),
    );
    running.push(...replicas, nginx);

    const [first, second] = replicas.map((it) => `http://127.0.0.1:${it.port}`);
    const ask = (url) => fetch(url, { headers: { cookie: 'preferred_language=sv' } });
    async function headlines(...origins) {
      const found = [];
      for (const url of origins.flatMap((it) =>
        ['/en/news', '/sv/news', '/news'].map((path) => it + path),
      ))
        found.push(/<h1>(.*?)<\/h1>/.exec(await (await ask(url)).text())?.[1]);
      return found.join();
    }
    const all = (text, times = 1) =>
      Array(times)
        .fill(['en', 'sv', 'sv'].map((it) => `${it} ${text}${text}`))
        .join();

    expect(await headlines(first, second, nginx.url)).toBe(all('Old', 3));
    expect((await ask(`${nginx.url}/sv/news`)).headers.get('x-cache')).toBe('HIT');
    const redirect = await fetch(`${nginx.url}/news`, { redirect: 'manual' });
    expect([redirect.headers.get('location'), redirect.headers.get('x-cache')]).toEqual([
      '/en/news',
      'MISS',
    ]);
    expect((await ask(`${second}/sv/listed/a`)).status).toBe(200);
    await expectShared(first, second);
    fs.writeFileSync(at('site/headline.txt'), 'New');
    expect(await headlines(first, second)).toBe(all('Old', 2));

    await fetch(`${first}/api/publish`, { method: 'POST' });
    await expect.poll(() => headlines(second, first)).toBe(all('New', 2));
    await expect.poll(() => headlines(nginx.url), { timeout: 30_000 }).toBe(all('New'));

    await redis.stop();
    expect(await headlines(first, second)).toBe(all('New', 2));

    running.push(await startProgram('redis-server', redisArgs, 'Ready to accept', { cwd: dir }));
    for (const origin of [first, second])
      await expect
        .poll(async () => (await ask(`${origin}/sv/news`)).headers.get('x-nextjs-cache'))
        .toBe('HIT');
    fs.writeFileSync(at('site/headline.txt'), 'Third');
    await fetch(`${second}/api/publish`, { method: 'POST' });
    await expect.poll(() => headlines(first, second)).toBe(all('Third', 2));
  } finally {
    await Promise.all(running.map((it) => it.stop()));
  }
});

test('replicas share their pages through a cluster of three', async () => {
  const ports = [await freePort(), await freePort(), await freePort()];
  const running = [];
  try {
    for (const port of ports) {
      const args = `--bind 127.0.0.1 --port ${port} --cluster-port ${await freePort()} --cluster-enabled yes --cluster-config-file ${port}.conf`;
      const options = { cwd: at('site') };
      running.push(await startProgram('redis-server', args.split(' '), 'Ready to accept', options));
    }
    const nodes = ports.map((port) => `127.0.0.1:${port}`);
    succeed(`redis-cli --cluster create ${nodes.join(' ')} --cluster-yes`);
    for (const port of ports)
      await expect.poll(() => succeed(`redis-cli -p ${port} cluster info`)).toContain('state:ok');

    const env = { REDIS_URL: `redis://${nodes[0]}`, REDIS_CLUSTER: '1', KEY_PREFIX: 'two' };
    const start = () => serve(at('site'), { args: START, env });
    const replicas = [await start(), await start()];
    running.push(...replicas);
    await expectShared(...replicas.map((it) => `http://127.0.0.1:${it.port}`));
  } finally {
    await Promise.all(running.map((it) => it.stop()));
  }
});
