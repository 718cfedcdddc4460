import { unstable_doesMiddlewareMatch as matches } from 'next/experimental/testing/server';
import { expect, test } from 'vitest';
import { config } from '../../proxy';

test.each(['/sv', '/pt-BR/a/b', '/zh_hant_tw', '/es-419/a', '/?lng=sv', '/about?lng=sv'])(
  'the proxy runs for %s',
  (url) => {
    expect(matches({ config, url })).toBe(true);
  },
);

test.each([
  '/',
  '/about',
  '/my-account',
  '/icon.svg',
  '/api/greeting?lng=sv',
  '/_next/static/a.js',
])('no proxy runs for %s', (url) => {
  expect(matches({ config, url })).toBe(false);
});
