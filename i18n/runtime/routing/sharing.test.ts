import { expect, test } from 'vitest';
import { kindOf, sharingOf } from './sharing';

test.each([
  [{}, {}, 'public'],
  [{}, { cookie: 'language=sv' }, 'public'],
  [{ guard: 'passed' }, {}, 'public'],
  [{}, { cookie: 'language=sv; session=a' }, undefined],
  [{}, { cookie: 'xlanguage=sv' }, undefined],
  [{}, { cookie: '__prerender_bypass=a' }, undefined],
  [{}, { authorization: 'Bearer a' }, undefined],
  [{}, { rsc: '1' }, undefined],
  [{}, { 'next-action': 'a' }, undefined],
  [{ method: 'POST' }, {}, undefined],
  [{ isPublic: false }, {}, undefined],
  [{ kind: 'handler' }, {}, undefined],
  [{ isPrerendered: true }, {}, undefined],
  [{ isPrerendered: true, guard: 'passed' }, {}, undefined],
  [{ isPrerendered: true, guard: 'passed' }, { cookie: 'session=a' }, 'private'],
  [{ isPrerendered: true, guard: 'passed', isPublic: false, kind: 'handler' }, {}, 'private'],
  [{ guard: 'passed', isPublic: false }, {}, 'private'],
  [{ guard: 'passed', isPublic: false, kind: 'handler' }, {}, undefined],
  [{ guard: 'passed', kind: 'handler' }, { cookie: 'session=a' }, 'private'],
  [{ guard: 'passed', kind: 'file', isPublic: false }, { cookie: 'session=a' }, undefined],
  [{ guard: 'changed' }, {}, 'private'],
  [{ guard: 'rewrote' }, {}, 'private'],
  [{ guard: 'rewrote', kind: 'handler' }, {}, 'private'],
])(
  'a public page, but %j, asked for with %j, is %s',
  ({ method = 'GET', ...rest }, headers, expected) => {
    const answer = { isPublic: true, kind: 'page', isPrerendered: false, ...rest };
    expect(sharingOf(answer, { method, headers: new Headers(headers) }, 'language')).toBe(expected);
  },
);

test.each([
  [{ pattern: '/about', kind: 'page' }, 'page'],
  [{ pattern: '/legacy', kind: 'page', outside: true }, 'handler'],
  [{ pattern: '/api/orders', kind: 'handler' }, 'handler'],
  [{ pattern: '/api/locales-of-user', kind: 'handler' }, 'handler'],
  [{ pattern: '/account/opengraph-image', kind: 'image' }, 'handler'],
  [undefined, 'handler'],
  [{ pattern: '/api/locales/[locale]/[namespace]', kind: 'handler' }, 'file'],
  [{ pattern: '/icon.svg', kind: 'file', outside: true }, 'file'],
])('the route %j answers as a %s', (route, kind) => {
  expect(kindOf(route)).toBe(kind);
});
