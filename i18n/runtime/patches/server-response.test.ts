import { once } from 'node:events';
import http from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { config } from '../site/settings';
import { guardCacheHeaders } from './server-response';
import { PRIVATE, PRIVATE_UNTIL_RENDERED, publicHeaders } from '../routing/sharing';

const { setHeader: unpatched } = http.ServerResponse.prototype;
guardCacheHeaders();
const PUBLIC = publicHeaders(config.publicCache);

const MAY_BE_PUBLIC = { 'Cache-Control': PRIVATE, 'CDN-Cache-Control': PRIVATE_UNTIL_RENDERED };

/** The cache headers and the body of a page that the proxy has marked. */
async function answerOf(render, marks = MAY_BE_PUBLIC) {
  const server = http.createServer((_, response) => {
    for (const [name, value] of Object.entries(marks)) response.setHeader(name, value);
    response.setHeader('Content-Type', 'text/html');
    render(response);
    response.end('end');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const answer = await fetch(`http://127.0.0.1:${server.address().port}`);
  const caching = Object.keys(PUBLIC).map((name) => answer.headers.get(name));
  return { caching, body: await answer.text() };
}

test('a healthy page becomes public, and comes whole', async () => {
  const answer = await answerOf((response) => {
    response.write('بداية ');
    response.flushHeaders();
  });
  expect(answer).toEqual({ caching: Object.values(PUBLIC), body: 'بداية end' });
});

test.each([
  ['has another status', (response) => (response.statusCode = 500)],
  ['is only the answer of the proxy', (response) => response.removeHeader('Content-Type')],
  ['sets a cookie', (response) => response.setHeader('Set-Cookie', 'session=a')],
  ['is passed on from another server', (response) => response.writeHead(200)],
  [
    'fails after its start was flushed',
    (response) => {
      response.write('<html>');
      response.flushHeaders();
      response.write('NEXT_REDIRECT');
    },
  ],
])('a page that %s stays private', async (_, render) => {
  expect(await answerOf(render)).toEqual({
    caching: [PRIVATE, null, null],
    body: expect.stringMatching(/end$/),
  });
});

test.each([
  (response) => response.setHeader('Cache-Control', 'public'),
  (response) => response.setHeader('cdn-cache-control', 'public'),
  (response) => response.writeHead(200, { 'Cache-Control': 'public' }),
  (response) => response.writeHead(200, 'Fine', ['CDN-Cache-Control', 'public']),
])('what the proxy has marked private stays so after %s', async (render) => {
  const marks = { 'Cache-Control': PRIVATE, 'CDN-Cache-Control': PRIVATE };
  expect(await answerOf(render, marks)).toEqual({ caching: [PRIVATE, null, null], body: 'end' });
});

test('the request that loads the proxy is guarded too', async () => {
  const answer = await answerOf((response) => {
    // Next has bound `setHeader` for that request before the patch is there.
    response.setHeader = unpatched.bind(response);
    response.setHeader('CDN-Cache-Control', PRIVATE);
    response.getHeader('Vary');
    response.setHeader('Cache-Control', 'public');
  }, {});
  expect(answer.caching).toEqual([PRIVATE, null, null]);
});
