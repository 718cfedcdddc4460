import { once } from 'node:events';
import http from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { chat } from './chat';

const clock = vi.hoisted(() => ({ seconds: 0 }));
vi.mock('node:timers/promises', () => ({
  setTimeout: async (ms) => void (clock.seconds += ms / 1000),
}));

test("with no Retry-After, it outlasts a minute's limit", async () => {
  const server = http.createServer((_, response) => {
    response.statusCode = clock.seconds < 61 ? 429 : 200;
    response.end(JSON.stringify({ choices: [{ message: { content: 'Done' } }] }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  expect((await chat({ url, seconds: 180, model: 'model' }, '', '')).text).toBe('Done');
});
