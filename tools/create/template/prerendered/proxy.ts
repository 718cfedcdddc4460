import { createProxy } from './i18n/proxy';

// Must be a literal. Only `?lng=` and a misspelt tag, such as `/zh_cn`, need the proxy here.
export const config = {
  matcher: [
    '/:tag((?![a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2}|-\\d{3})?(?:/|$))[a-zA-Z]{2,3}(?:[-_][a-zA-Z]{4})?(?:[-_][a-zA-Z0-9]{2,3})?)/:path*',
    { source: '/((?!api/|_next/).*)', has: [{ type: 'query', key: 'lng' }] },
    { source: '/', has: [{ type: 'query', key: 'lng' }] },
    { source: '/((?!api/|_next/).*)', missing: [{ type: 'header', key: 'user-agent' }] },
  ],
};

// Your own code, such as a sign-in guard, goes in as the argument. The manual's page on sign-in
// has the matcher that it then needs.
export const proxy = createProxy();
