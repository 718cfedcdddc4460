import { defineRouting } from 'next-intl/routing';

export const routing = defineRouting({
  locales: ['en', 'de', 'sv', 'nl', 'it'],
  defaultLocale: 'en',
  localeCookie: { name: 'preferred_language' },
});
