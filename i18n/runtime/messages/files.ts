import { catalogs, namespaces } from '#site/catalogs';
import { config, SOURCE_LOCALE } from '../site/settings';
import { mapStrings, tidy, type Messages } from './messages';

export { namespaces };
export const isNamespace = (ns: string): boolean => namespaces.includes(ns);

/** An ICU message that says nothing. */
export const SAYS_NOTHING = '{_, select, other {}}';

/** In a catalog from next-intl an empty message is meant. In any other it is a missing one. */
const tidied = (json: unknown, ns: string) =>
  ns === 'messages' && config.messages && config.icu?.includes(ns)
    ? mapStrings(json, (text) => text || SAYS_NOTHING)
    : tidy(json);

export async function readMessages(language: string, ns: string): Promise<Messages> {
  if (!isNamespace(ns)) {
    throw new Error(
      `There is no namespace "${ns}". Create i18n/locales/${SOURCE_LOCALE}/${ns}.json.`,
    );
  }
  // A language with no folder yet falls back as a whole.
  const files = (await catalogs[language.toLowerCase()]?.())?.default;
  const messages: unknown = files && Object.hasOwn(files, ns) ? JSON.parse(files[ns]!()) : {};
  if (typeof messages !== 'string') return tidied(messages, ns);
  // In `dev`, a file that cannot be read is there as its error. If that were thrown, Next would keep
  // the error page up after the file was mended.
  console.error(messages);
  return {};
}
