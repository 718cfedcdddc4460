import { fillStaticMetadataSegment } from 'next/dist/lib/metadata/get-metadata-route';
import { notFound, redirect } from 'next/navigation';
import { NextResponse } from 'next/server';
import { Suspense } from 'react';
import { renderToReadableStream } from 'react-dom/server';
import { expect, test } from 'vitest';
import { IMAGE_PARAM } from './addresses';
import { showsFailure } from './failed-render';
import { imageNameSuffix } from './image-names';
import { readVerdict } from './proxy-response';
import { toSitemapXml } from './sitemap-xml';

// Against the installed Next. tools/plugin/next-version.test.ts looks for every part in its files,
// and the browser tests run each of them.

const request = new Request('http://site.test/', { headers: { a: '1' } });

test("a guard's verdict is read from what NextResponse makes", () => {
  const withCookie = NextResponse.next();
  withCookie.cookies.set('a', '1');
  const withHeader = NextResponse.next({ request: { headers: new Headers({ a: '1', b: '2' }) } });
  const verdicts = [
    NextResponse.next(),
    withCookie,
    withHeader,
    NextResponse.rewrite('http://site.test/b'),
    new Response(),
  ].map((response) => readVerdict(response, request));
  expect(verdicts.map(({ did }) => did)).toEqual([
    'passed',
    'changed',
    'changed',
    'rewrote',
    'changed',
  ]);
  expect(verdicts[0].responseHeaders).toEqual([]);
  expect(verdicts[2].requestHeaders.get('b')).toBe('2');
  expect(verdicts[3].rewrite.pathname).toBe('/b');
  expect(verdicts.map(({ answer }) => Boolean(answer))).toEqual([false, false, false, false, true]);
});

test.each(['/[locale]', '/[locale]/(shop)/a', '/[locale]/@modal', '/[locale]/(магазин)'])(
  'an image in %s has the name that Next gives it',
  (folder) => {
    const address = fillStaticMetadataSegment(folder, 'icon.png');
    expect(address.split('/').at(-1)).toBe(`icon${imageNameSuffix(folder)}.png`);
    expect(address.split('/')[1]).toBe(IMAGE_PARAM);
  },
);

test.each([
  ['works', () => 'fine', false],
  ['throws', () => JSON.parse('{'), true],
  ['calls notFound', notFound, true],
  ['redirects', () => redirect('/'), true],
])('a part of a page that %s is told from its HTML', async (_, run, hasFailed) => {
  const Part = () => run();
  const page = (
    <div>
      <Suspense>
        <Part />
      </Suspense>
    </div>
  );
  const stream = await renderToReadableStream(page, { onError: (error) => error.digest ?? '1' });
  expect(showsFailure(await new Response(stream).text())).toBe(hasFailed);
});

test('a sitemap is written with its alternates', () => {
  const xml = toSitemapXml([
    { url: 'http://site.test', alternates: { languages: { sv: 'http://site.test/sv' } } },
  ]);
  expect(xml).toMatch(/<loc>http:..site.test<.loc>\s*<xhtml:link[^>]*hreflang="sv"/);
});
