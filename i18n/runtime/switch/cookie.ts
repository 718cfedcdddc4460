import { config, findLocale, LANGUAGE_COOKIE, type Locale } from '../site/settings';

/** `null` is "the browser's language". */
export type Choice = Locale | null;

export const readChoice = (): Choice =>
  findLocale(`; ${document.cookie}`.split(`; ${LANGUAGE_COOKIE}=`)[1]?.split(';')[0]) ?? null;

export function writeChoice(choice: Choice): void {
  const { domain, maxAge } = config.cookie;
  const parts = [
    `${LANGUAGE_COOKIE}=${choice ?? ''}`,
    'Path=/',
    `Max-Age=${choice ? maxAge : 0}`,
    'SameSite=Lax',
  ];
  if (domain) parts.push(`Domain=${domain}`);
  if (location.protocol === 'https:') parts.push('Secure');
  document.cookie = parts.join('; ');
}
