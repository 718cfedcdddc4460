'use server';

import { currentCatalog } from '../live/current-catalog';
import { isNamespace } from '../messages/files';
import { isServerOnly } from '../messages/load';
import { counterpart, valueAt } from '../messages/messages';
import { publishedLocales } from '../site/settings';

export interface KeyValue {
  locale: string;
  text?: string;
  /** The language that the text came from, when that is not the locale's own. */
  fellBackTo?: string;
}

/** A key's text in every locale. Only the key inspector calls it, so a normal build leaves it out. */
export async function inspectKeyAction(ns: string, path: string[]): Promise<KeyValue[]> {
  if (!isNamespace(ns) || isServerOnly(ns)) return [];
  return Promise.all(
    publishedLocales.map(async (locale) => {
      for (const [language, messages] of Object.entries(
        (await currentCatalog(locale, ns)).layers,
      )) {
        const exact = valueAt(messages, path);
        // A locale may lack this plural form and still have the plural.
        const text = typeof exact === 'string' ? exact : counterpart(messages, path);
        if (text) return { locale, text, fellBackTo: language === locale ? undefined : language };
      }
      return { locale };
    }),
  );
}
