import { catalogs, namespaces } from '#site/catalogs';
import { SOURCE_LOCALE } from '../site/settings';
import { tidy, type Messages } from './messages';

export { namespaces };
export const isNamespace = (ns: string): boolean => namespaces.includes(ns);

export async function readMessages(language: string, ns: string): Promise<Messages> {
  if (!isNamespace(ns)) {
    throw new Error(
      `There is no namespace "${ns}". Create i18n/locales/${SOURCE_LOCALE}/${ns}.json.`,
    );
  }
  // A language with no folder yet falls back as a whole.
  const messages = (await catalogs[language.toLowerCase()]?.())?.default[ns];
  // In `dev`, a file that cannot be read is there as its error, for the page to show.
  if (typeof messages === 'string') throw new Error(messages);
  return tidy(messages);
}
