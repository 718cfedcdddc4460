import 'server-only';
import { cookies, headers } from 'next/headers';
import { config, LANGUAGE_COOKIE, type Locale } from '../site/settings';

/** A browser drops a `Secure` cookie that arrives over plain HTTP. */
async function isHttps(): Promise<boolean> {
  const request = await headers();
  return ['origin', 'x-forwarded-proto'].some((name) => request.get(name)?.startsWith('https'));
}

/** In an action or a route handler: writes a visitor's choice to the cookie, or with none removes it. */
export async function saveLanguage(locale: Locale | undefined): Promise<void> {
  const { domain, maxAge } = config.cookie;
  const options = { path: '/', sameSite: 'lax', secure: await isHttps() } as const;
  const jar = await cookies();
  // A cookie from before `domain` was set would stay beside the new one. Next sends one header for each
  // name, and a browser ignores the space after this one.
  if (domain) jar.set(`${LANGUAGE_COOKIE} `, '', { ...options, maxAge: 0 });
  jar.set(LANGUAGE_COOKIE, locale ?? '', { ...options, domain, maxAge: locale ? maxAge : 0 });
}
