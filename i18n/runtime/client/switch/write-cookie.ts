import { config, LANGUAGE_COOKIE } from '../../site/settings';
import { readChoice, type Choice } from '../tab';

function write(choice: Choice, domain: string | undefined): void {
  const parts = [
    `${LANGUAGE_COOKIE}=${choice ?? ''}`,
    'Path=/',
    `Max-Age=${choice ? config.cookie.maxAge : 0}`,
    'SameSite=Lax',
  ];
  if (domain) parts.push(`Domain=${domain}`);
  if (location.protocol === 'https:') parts.push('Secure');
  document.cookie = parts.join('; ');
}

export function writeChoice(choice: Choice): void {
  write(choice, config.cookie.domain);
  if (readChoice() === choice) return;

  // A cookie from before `cookie.domain` was changed stands in the way: this host's, or a parent's.
  write(null, undefined);
  const labels = location.hostname.split('.');
  for (const at of labels.keys()) write(null, labels.slice(at).join('.'));
  write(choice, config.cookie.domain);
}
