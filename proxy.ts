import { createProxy } from './i18n/proxy';

// Must be a literal. It names no locale, only the shape of one, so `/faq` gets here and passes on.
export const config = {
  matcher: [
    '/:tag((?!api\\b)[a-zA-Z]{2,3}(?:[-_][a-zA-Z]{4})?(?:[-_][a-zA-Z0-9]{2,3})?)/:path*',
    { source: '/((?!api/|_next/).*)', has: [{ type: 'query', key: 'lng' }] },
    { source: '/', has: [{ type: 'query', key: 'lng' }] },
    { source: '/((?!api/|_next/).*)', missing: [{ type: 'header', key: 'user-agent' }] },
  ],
};

// Your own code, such as a sign-in guard, goes in as the argument. The manual's page on sign-in
// has the matcher that it then needs.
export const proxy = createProxy();
