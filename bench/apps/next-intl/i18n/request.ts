import { hasLocale } from 'next-intl';
import { getRequestConfig } from 'next-intl/server';
import { cookies } from 'next/headers';
import locales from '@/locales.json';

export default getRequestConfig(async () => {
  const saved = (await cookies()).get('preferred_language')?.value;
  const locale = hasLocale(locales, saved) ? saved : 'en';
  return { locale, messages: (await import(`../messages/${locale}.json`)).default };
});
