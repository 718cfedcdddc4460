import { expect, test, vi } from 'vitest';
import { absoluteUrl, languageLinks, sitemapEntries } from '../server/metadata';
import { translatePath } from './paths';
import { hreflangsOf, openGraphCode } from './search-codes';
import { sitemapResponse } from '../server/sitemap';

vi.stubEnv('SITE_URL', 'https://example.com');
vi.mock('#site/config', () => ({
  default: {
    locales: { en: {}, 'es-419': {} },
    fallback: 'en',
    cookie: {},
    sources: [],
    languageUrls: true,
  },
}));

test('a numbered region gets codes that search engines and Open Graph take', () => {
  expect(Object.keys(languageLinks('/'))).toEqual(['en', 'es', 'x-default']);
  expect(hreflangsOf('es-419', ['es', 'es-MX'])).toEqual(
    expect.arrayContaining(['es-AR', 'es-CO']),
  );
  expect(hreflangsOf('es-419', ['es', 'es-MX'])).not.toContain('es-MX');
  expect(['es-419', 'en-150', 'zh-Hant'].map(openGraphCode)).toEqual(['es_LA', 'en_US', 'zh_TW']);
});

test.each([
  ['/blog/C#', '/blog/C%23'],
  ['/blog/C%23', '/blog/C%23'],
  ['/blog/100% 日', '/blog/100%25%20%E6%97%A5'],
  ['/blog/Q&A?', '/blog/Q%26A%3F'],
  ['/blog/a?page=2', '/blog/a?page=2'],
])('the page %s is at %s', (path, encoded) => {
  expect(languageLinks(path).en).toBe(`https://example.com/en${encoded}`);
  expect(absoluteUrl(encoded)).toBe(`https://example.com${encoded}`);
});

test('the most specific route gives the address, in either direction', () => {
  const paths = {
    '/a/[...rest]': { sv: '/r/[...rest]' },
    '/a/[x]/[y]': { sv: '/[y]/å/[x]' },
    '/a/b/c': { sv: '/f' },
  };
  const pairs = { '/a/b/c/': '/f/', '/a/1/2?q#h': '/2/%C3%A5/1?q#h', '/a/1': '/r/1', '/a': '/a' };
  for (const [route, address] of Object.entries(pairs))
    expect([
      translatePath(paths, 'sv', route, 'toAddress'),
      translatePath(paths, 'sv', address, 'toRoute'),
    ]).toEqual([address, route]);
});

test('a sitemap of more than 50,000 URLs becomes an index of parts', async () => {
  const entries = Array.from({ length: 17_000 }, (_, id) => sitemapEntries(`/shop/${id}`)).flat();
  const urlsAt = async (url) =>
    (await sitemapResponse(entries, new Request(url)).text()).match(/(?<=<loc>)[^<]+/g);
  const parts = await urlsAt('https://example.com/sitemap.xml');
  expect((await Promise.all(parts.map(urlsAt))).map(({ length }) => length)).toEqual([
    50_000, 1000,
  ]);
});

test('a part stays under 50 MB, however many languages each entry names', async () => {
  const languages = Object.fromEntries(
    Array.from({ length: 13 }, (_, at) => [`l${at}`, `https://example.com/l${at}/a-page/4000`]),
  );
  const entries = Array.from({ length: 48_000 }, (_, id) => ({
    url: `https://example.com/${id}`,
    alternates: { languages },
  }));
  const textAt = (url) => sitemapResponse(entries, new Request(url)).text();
  const parts = (await textAt('https://example.com/sitemap.xml')).match(/(?<=<loc>)[^<]+/g);
  expect(parts.length).toBe(2);
  expect(Buffer.byteLength(await textAt(parts[0]))).toBeLessThan(50_000_000);
});
