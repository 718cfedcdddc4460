import createMiddleware from 'next-intl/middleware';
import locales from './locales.json';

export default createMiddleware({
  locales,
  defaultLocale: 'en',
  localePrefix: 'as-needed',
  localeCookie: { name: 'preferred_language' },
});
export const config = { matcher: '/((?!api|_next|.*\\..*).*)' };
