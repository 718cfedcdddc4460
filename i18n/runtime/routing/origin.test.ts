import { afterEach, expect, test, vi } from 'vitest';
import { mainOrigin } from './origin';

const NAMES = ['SITE_URL', 'VERCEL_PROJECT_PRODUCTION_URL', 'NETLIFY', 'SITE_ID', 'URL'];
afterEach(() => vi.unstubAllEnvs());

test.each([
  [{ VERCEL_PROJECT_PRODUCTION_URL: 'shop.example' }, 'https://shop.example'],
  [{ NETLIFY: 'true', URL: 'https://shop.example' }, 'https://shop.example'],
  [{ SITE_ID: '1', URL: 'https://shop.example' }, 'https://shop.example'],
  [
    { SITE_URL: 'https://a.example/', VERCEL_PROJECT_PRODUCTION_URL: 'b.example' },
    'https://a.example',
  ],
  // Anywhere else, a variable of this name may mean anything.
  [{ URL: 'https://database.example' }, undefined],
])('with %j the site is at %s', (variables, expected) => {
  for (const name of NAMES) vi.stubEnv(name, variables[name]);
  expect(mainOrigin()).toBe(expected);
});
