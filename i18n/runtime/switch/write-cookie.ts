import { config, LANGUAGE_COOKIE } from '../site/settings';
import type { Choice } from './page';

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
