import { config, isLocale, LANGUAGE_COOKIE, type Locale } from '../site/settings';
import { addressBar, BASE_PATH, switchTarget } from '../site/urls';

/** `switchLocaleAction` for a site of plain files, which has no server. The plugin puts it in its place. */
export async function saveChoice(
  choice: Locale | null | FormData,
  { stay = false } = {},
): Promise<void> {
  const value = choice instanceof FormData ? choice.get('locale') : choice;
  const locale = isLocale(value) ? value : undefined;
  const { domain, maxAge } = config.cookie;
  const parts = [
    `${LANGUAGE_COOKIE}=${locale ?? ''}`,
    'Path=/',
    `Max-Age=${locale ? maxAge : 0}`,
    'SameSite=Lax',
  ];
  if (domain) parts.push(`Domain=${domain}`);
  if (location.protocol === 'https:') parts.push('Secure');
  document.cookie = parts.join('; ');
  if (!stay)
    location.assign(
      BASE_PATH + switchTarget(addressBar(), locale) + location.search + location.hash,
    );
}
