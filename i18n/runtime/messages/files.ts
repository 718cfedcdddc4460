import { catalogs, namespaces } from '#site/catalogs';
import { config, SOURCE_LOCALE } from '../site/settings';
import { fileNameOf } from './file-name';
import { tidy, type Messages } from './messages';
import { asMessage, isFromNextIntl } from './raw-values';

export { namespaces };
export const isNamespace = (ns: string): boolean => namespaces.includes(ns);

/** A catalog's file, as JSON. A language with no folder yet falls back as a whole. */
export async function readJson(language: string, ns: string): Promise<string> {
  if (!isNamespace(ns)) {
    throw new Error(`There is no namespace "${ns}". Create ${fileNameOf(SOURCE_LOCALE, ns)}.`);
  }
  const files = (await catalogs[language.toLowerCase()]?.())?.default;
  return files && Object.hasOwn(files, ns) ? files[ns]!() : '{}';
}

export async function readMessages(language: string, ns: string): Promise<Messages> {
  const reviver = isFromNextIntl(config, ns) ? asMessage : undefined;
  const messages: unknown = JSON.parse(await readJson(language, ns), reviver);
  if (typeof messages !== 'string') return tidy(messages);
  // In `dev`, a file that cannot be read is there as its error. If that were thrown, Next would keep
  // the error page up after the file was mended.
  console.error(messages);
  return {};
}
