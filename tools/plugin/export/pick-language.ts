import LanguageDetector from 'i18next-browser-languagedetector';
import { localeNamed } from '../../../i18n/runtime/routing/addresses';
import { nearest } from '../../../i18n/runtime/routing/nearest';

// Runs in the browser, on the clean URLs and the 404 page of a site of plain files. It chooses as the
// server would: the URL, then the saved choice, then the browser's languages.

export interface Choices {
  /** This page's address in each language. */
  addresses: Record<string, string>;
  fallback: string;
  cookie: string;
  /** The languages that have a prefix of their own, by that. */
  prefixes: Record<string, string>;
  /** On the 404 page: the base path. That page keeps its address, and takes the other's content. */
  notFoundIn?: string;
}

const choices: Choices = JSON.parse(document.currentScript!.dataset.choices!);
const { addresses, notFoundIn } = choices;
// With no caches it never writes the cookie.
const detector = new LanguageDetector(undefined, { lookupCookie: choices.cookie, caches: [] });
const detect = (source: string) => [detector.detect([source]) ?? []].flat(2) as string[];
const named = (tag: string | null | undefined) => localeNamed(addresses, tag);

const query = new URLSearchParams(location.search);
const segment = location.pathname.slice(notFoundIn?.length).split('/')[1]!;
const byPrefix = new Map(Object.entries(choices.prefixes));
const inUrl = named(
  notFoundIn === undefined ? query.get('lng') : (byPrefix.get(segment) ?? segment),
);
const locale =
  inUrl ??
  named(detect('cookie')[0]) ??
  nearest(navigator.languages, Object.keys(addresses)) ??
  choices.fallback;

async function showInPlace(address: string): Promise<void> {
  const html = await (await fetch(address)).text();
  document.open();
  document.write(html);
  document.close();
}

if (notFoundIn !== undefined) void showInPlace(addresses[locale]!);
else {
  query.delete('lng');
  const search = inUrl ? (query.size ? `?${query}` : '') : location.search;
  location.replace(addresses[locale] + search + location.hash);
}
