import { once } from 'node:events';
import http from 'node:http';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { bundledCatalog } from '../messages/load';
import { inShapeOf } from '../messages/shape';
import { liveCatalog, sources } from './overlay';
import { vet } from './vet';
import { SOURCE_LOCALE as locale } from '../site/settings';

const json = (body) => (response) => response.end(JSON.stringify(body));
const text = async (key = 'label') =>
  (await liveCatalog(locale, 'common')).layers[locale].language[key];
const bundled = (await bundledCatalog(locale, 'common')).layers[locale].language;
const until = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });
let answer, hits, server, warn, source;

beforeEach(async () => {
  hits = 0;
  server = http.createServer((request, response) => {
    if (!request.url.includes(`/${locale}/`)) return response.end('{}');
    hits++;
    answer(response, request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/{{lng}}/{{ns}}.json`;
  source = { type: 'http', url, refreshSeconds: 0.01 };
  sources.splice(0, Infinity, source);
  globalThis.liveTranslations.clear();
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});

afterEach(async () => {
  await until(() =>
    [...globalThis.liveTranslations.values()].some(({ isFetching }) => isFetching),
  ).toBe(false);
  server.closeAllConnections();
  server.close();
  warn.mockRestore();
});

test('remote strings override their keys, and refresh in the background', async () => {
  for (const label of ['First', 'Second']) {
    answer = json({ language: { label } });
    await until(text).toBe(label);
  }
  expect(await text('browser')).toBe(bundled.browser);
});

test('a fetch that a host has ended with its request is started again', async () => {
  source.timeoutSeconds = 0.01;
  answer = json({ language: { label: 'Second try' } });
  const lost = vi.spyOn(globalThis, 'fetch').mockImplementationOnce(() => new Promise(() => {}));
  await until(text).toBe('Second try');
  lost.mockRestore();
});

test('a later source wins', async () => {
  sources.push({ ...source, url: `${source.url}?later` });
  answer = (response, { url }) =>
    json({ language: url.includes('later') ? { label: 'B' } : { label: 'A', apply: 'A' } })(
      response,
    );
  await until(async () => [await text(), await text('apply')]).toEqual(['B', 'A']);
});

test.each([
  ['answers 404', (response) => response.writeHead(404).end(), 'it answered 404'],
  ['answers HTML', (response) => response.end('<html>'), 'not a JSON object'],
  ['answers broken JSON', (response) => response.end('{"a":'), 'not a JSON object'],
  ['is too large', json({ a: 'x'.repeat(3e6) }), 'larger than 2 MB'],
  ['is down', (response) => response.destroy(), 'cannot be reached'],
  ['is slow', (response) => response.write('{'), 'it took over 1 s'],
])('a source that %s leaves the last good copy, and is logged once', async (_, broken, cause) => {
  source.timeoutSeconds = 1;
  answer = json({ language: { label: 'Good' } });
  await until(text).toBe('Good');
  [answer, hits] = [broken, 0];
  await until(async () => (await text()) === 'Good' && hits >= 3).toBe(true);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(cause)]]);
});

test('a string with markup that the source lacks is ignored and logged; the others are taken', async () => {
  answer = (response) =>
    response.end(`\uFEFF{"__proto__": {"x": "y"}, "site": "flat", "language": {
      "changed": "{{secret}}", "apply": "$t(language.apply)", "browser": "", "failed": {"a": "b"}, "label": "Fine"}}`);
  await until(async () => (await text()) === 'Fine' && hits >= 3).toBe(true);
  expect((await liveCatalog(locale, 'common')).layers[locale].language).toEqual({
    ...bundled,
    label: 'Fine',
  });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('language.changed uses {{secret}}'),
    expect.stringContaining('language.apply uses $t(language.apply)'),
  ]);
});

test('flat keys are taken, and a string that has lost its placeholder is not', async () => {
  const source = { server: { title: 'Title' }, hi: 'Hello, {{name}}!', bye: 'Goodbye' };
  const remote = inShapeOf(source, { 'server.title': 'Titel', hi: 'Hallo, !', bye: 'Goodbye' });
  const faults = [];
  const language = locale.startsWith('de') ? 'sv' : 'de';
  expect(vet(remote, { language, source, liveSource: {}, icu: false }, faults)).toEqual({
    server: { title: 'Titel' },
  });
  expect(faults).toEqual([expect.stringMatching(/^hi .*\{\{name\}\}/)]);
});

test('it sends a token from the environment, and asks only for what has changed', async () => {
  vi.stubEnv('LIVE_TOKEN', 'Bearer secret');
  source.headersFromEnv = { authorization: 'LIVE_TOKEN' };
  let unchanged = 0;
  answer = (response, { headers }) => {
    if (headers.authorization !== 'Bearer secret') return response.writeHead(401).end();
    if (headers['if-none-match'] === '"1"') return (unchanged++, response.writeHead(304).end());
    json({ language: { label: 'Kept' } })(response.setHeader('etag', '"1"'));
  };
  await until(async () => (await text()) === 'Kept' && unchanged >= 2).toBe(true);
  expect(warn).not.toHaveBeenCalled();
});
