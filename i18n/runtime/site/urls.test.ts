import { expect, test, vi } from 'vitest';
import { isListed } from '../routing/public-paths';
import { localizePath, splitLocale } from './urls';

vi.mock('#site/config', () => ({
  default: {
    locales: { sv: {}, 'sv-FI': {}, 'pt-BR': {}, zh: {}, 'zh-TW': {} },
    paths: {
      '/shop': { sv: '/butik', zh: '/shangdian' },
      '/cart': { sv: '/korg', 'sv-FI': '/kori' },
    },
    cookie: {},
    languageUrls: true,
    publicPaths: ['/', '/blog/*'],
  },
}));

test.each([
  ['/sv', 'sv', '/'],
  ['/sv?a=1', 'sv', '/?a=1'],
  ['/PT_br/about#b', 'pt-BR', '/about#b'],
  ['/sv//other.example', 'sv', '/other.example'],
  ['/sv/\\\t/other.example', 'sv', '/other.example'],
  ['/svenska', undefined, '/svenska'],
  ['/sv.json', undefined, '/sv.json'],
])('%s is %s and %s', (url, locale, path) => {
  expect(splitLocale(url)).toEqual({ locale, path });
});

test("only this site's paths take a language", () => {
  const paths = [
    '/',
    '/?a=1',
    '/about',
    '/pt-BR/about',
    '#part',
    '//other.example',
    'mailto:a@example.com',
  ];
  expect(paths.map((path) => localizePath(path, 'sv'))).toEqual([
    '/sv',
    '/sv?a=1',
    '/sv/about',
    ...paths.slice(3),
  ]);
});

test('a star covers the pages below it, and no others', () => {
  const isPublic = (path) => isListed(['/', '/blog/*'], path);
  expect(['/', '/blog/a/b', '/blog', '/blogs', '/account'].filter(isPublic)).toEqual([
    '/',
    '/blog/a/b',
  ]);
});

test.each([
  ['sv-FI', '/shop', '/sv-FI/butik'],
  ['sv-FI', '/cart', '/sv-FI/kori'],
  ['zh-TW', '/shop', '/zh-TW/shop'],
])("a region takes its language's translated paths: %s, %s", (locale, path, url) => {
  expect(localizePath(path, locale)).toBe(url);
  expect(splitLocale(url)).toEqual({ locale, path });
});
