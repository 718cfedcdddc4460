import { once } from 'node:events';
import http from 'node:http';
import { serve, type Server } from '../../tools/testing/next';
import { expect, open } from '../../tools/testing/fixtures';
import { labDir, html, test as base, withoutScripts } from './lab';

type Answer = (response: http.ServerResponse) => void;
const json =
  (body: unknown): Answer =>
  (response) =>
    response.end(JSON.stringify(body));

const test = base.extend<{ remote: { answer: Answer; hits: number; url: string }; live: Server }>({
  // Answers for sv/lab as the test says, and has no strings for any other file.
  remote: async ({}, provide) => {
    const remote = { answer: json({}), hits: 0, url: '' };
    const server = http.createServer((request, response) => {
      if (!request.url!.startsWith('/sv/lab.json')) return response.end('{}');
      remote.hits++;
      remote.answer(response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    remote.url = `http://127.0.0.1:${server.address()!.port}/{{lng}}/{{ns}}.json?token=SECRET`;
    await provide(remote);
    server.closeAllConnections();
    server.close();
  },
  live: [
    async ({ remote }, provide) => {
      const server = await serve(labDir(), {
        env: { I18N_REMOTE_URL: remote.url },
      });
      await provide(server);
      await server.stop();
    },
    { timeout: 300_000 },
  ],
});

test('a remote string overrides its key, alike on server and client', async ({
  page,
  remote,
  live,
}) => {
  remote.answer = json({ title: 'Live title' });
  await expect.poll(() => html(`${live.url}/sv/lab`)).toContain('Live title');
  const raw = withoutScripts(await (await open(page, `${live.url}/sv/lab`)).text());
  expect(raw).toContain('"client">Live title');
  await expect(page.getByRole('heading')).toHaveText('Live title A');
  await expect(page.getByTestId('client')).toHaveText('Live title');
  await expect(page.getByText('[sv] Some text').first()).toBeVisible();

  // The server has just rendered the live text for a client component. That must not leak here.
  const onDemand = withoutScripts(await (await open(page, `${live.url}/sv/lab/on-demand`)).text());
  expect(onDemand).toContain('"client">[sv] Lab');
  await expect(page.getByTestId('client')).toHaveText('Live title');
  expect(remote.hits).toBe(1);
  // The server stops before the browser does, which would cut off a page being fetched ahead.
  await page.close();
});

test('a hundred requests make one fetch, and none waits for it', async ({ remote, live }) => {
  let finish: () => void;
  remote.answer = (response) => (finish = () => json({ title: 'Live title' })(response));
  const pages = await Promise.all(
    Array.from({ length: 100 }, () => html(`${live.url}/sv/lab/handler`)),
  );
  expect(new Set(pages)).toEqual(new Set(['[sv] Some text']));
  await expect.poll(() => remote.hits).toBe(1);
  finish!();
  await expect.poll(() => html(`${live.url}/sv/lab`)).toContain('Live title');
  expect(remote.hits).toBe(1);
});

test('a broken source leaves the bundled text, and is logged once without its token', async ({
  remote,
  live,
}) => {
  remote.answer = (response) => response.end('<html>');
  await html(`${live.url}/sv/lab`);
  await expect.poll(live.log).toContain('sv/lab: the answer is not a JSON object');
  expect(await html(`${live.url}/sv/lab`)).toContain('[sv] Lab');
  expect(live.log().match(/Live translations/g)).toHaveLength(1);
  expect(live.log()).not.toContain('SECRET');
});

test("a page that keeps its data does not keep a source's text over a restart", async ({
  remote,
}) => {
  for (const title of ['First', 'Second']) {
    remote.answer = json({ title });
    const server = await serve(labDir(), { env: { I18N_REMOTE_URL: remote.url } });
    try {
      await expect.poll(() => html(`${server.url}/sv/lab/kept-data`)).toContain(`<h1>${title}`);
    } finally {
      await server.stop();
    }
  }
});
