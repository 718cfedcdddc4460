import { config } from '../site/settings';

/** Where a catalog is, from the site's root, to tell a person. */
export function fileNameOf(locale: string, ns: string): string {
  const isElsewhere = config.messages?.includes('{{ns}}') || ns === 'messages';
  const pattern = (isElsewhere && config.messages) || 'i18n/locales/{{lng}}/{{ns}}.json';
  return pattern.replace('{{lng}}', locale).replace('{{ns}}', ns);
}
