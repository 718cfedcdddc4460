'use server';

import { currentCatalog } from '../live/current-catalog';
import { isNamespace, namespaces } from '../messages/files';
import { isServerOnly } from '../messages/load';
import { counterpart, mapStrings, valueAt } from '../messages/messages';
import { NESTING, PLACEHOLDER, TAG } from '../messages/syntax';
import { isLocale, publishedLocales } from '../site/settings';
import type { Picked } from './pick';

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

const MARKUP = new RegExp([NESTING, PLACEHOLDER, TAG].map(({ source }) => source).join('|'), 'g');

/** If a text starts and ends as a message does, and has its other words between: how long those are. */
function likeness(message: string, text: string): number {
  const words = message.replace(MARKUP, '\0').split('\0');
  const fits = words.length > 1 ? words.every((it) => text.includes(it)) : text === message;
  const hasWords = /\p{L}{2}/u.test(words.join(' '));
  const isLike = hasWords && fits && text.startsWith(words[0]!) && text.endsWith(words.at(-1)!);
  return isLike ? words.join('').length : 0;
}

/** The keys of a text that has no mark. One made for a given locale, as an e-mail is, never has one. */
export async function findTextAction(locale: string, text: string): Promise<Picked[]> {
  if (!isLocale(locale)) return [];
  const byLikeness: Picked[][] = [];
  for (const ns of namespaces)
    for (const [language, messages] of Object.entries((await currentCatalog(locale, ns)).layers))
      mapStrings(messages, (message, path) => {
        (byLikeness[likeness(message, text)] ??= []).push({ language, ns, path });
        return undefined;
      });
  return byLikeness.length > 1 ? byLikeness.at(-1)! : [];
}
