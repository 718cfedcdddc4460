import createMiddleware from 'next-intl/middleware';
import locales from './locales.json';

export default createMiddleware({ locales, defaultLocale: 'en' });
export const config = { matcher: '/((?!api|_next|.*\\..*).*)' };
