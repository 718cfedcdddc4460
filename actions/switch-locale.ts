'use server';

import { cookies, headers } from 'next/headers';
import { redirectToLanguage } from '@/i18n/server';
import { config, isLocale, LANGUAGE_COOKIE, supportedLocales, type Locale } from '@/i18n/settings';

/** A browser drops a `Secure` cookie that arrives over plain HTTP. */
async function isHttps(): Promise<boolean> {
  const request = await headers();
  return ['origin', 'x-forwarded-proto'].some((name) => request.get(name)?.startsWith('https'));
}

/**
 * Saves a visitor's choice, and Next renders the page again in the same response. `null` goes back
 * to the browser's language. As a form's action it reads the field `locale`. With `stay`, the
 * caller sees to the address.
 */
export async function switchLocaleAction(
  choice: Locale | null | FormData,
  { stay = false } = {},
): Promise<void> {
  const value = choice instanceof FormData ? choice.get('locale') : choice === null ? '' : choice;
  if (value !== '' && !isLocale(value)) {
    throw new Error(`switchLocaleAction takes null or one of ${supportedLocales.join(', ')}.`);
  }
  const locale = value || undefined;

  // Only a choice is saved. A saved guess would outlive a change of browser language.
  (await cookies()).set(LANGUAGE_COOKIE, value, {
    path: '/',
    domain: config.cookie.domain,
    maxAge: locale ? config.cookie.maxAge : 0,
    sameSite: 'lax',
    secure: await isHttps(),
  });

  if (!stay) redirectToLanguage(locale);
}
