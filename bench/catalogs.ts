import fs from 'node:fs';
import path from 'node:path';

export const FIVE = ['en', 'de', 'sv', 'nl', 'it'];
const MORE =
  'af bg bn ca cs da el es et eu fa fi fr gl gu he hi hr hu id is ja kn ko lt lv ml mr ms no pl pt ro ru sk sl sr sw ta te th tr uk ur vi';
export const FIFTY = [...FIVE, ...MORE.split(' ')];

export interface Size {
  locales: string[];
  namespaces: number;
  /** In each namespace. */
  keys: number;
}

export function writeJson(file: string, value: unknown): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, JSON.stringify(value, null, 2));
}

export const namespaces = (count: number): string[] => [
  'page',
  'form',
  ...Array.from({ length: count - 2 }, (_, index) => `other${index}`),
];

/** Seeded strings of five made-up words, which compress about as prose does. Each names its locale. */
export function messages(locale: string, ns: string, keys: number): Record<string, string> {
  let seed = [...(locale + ns)].reduce(
    (sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 2147483647,
    7,
  );
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const word = () =>
    Array.from({ length: 1 + below(3) }, () => 'tnsrldkm'[below(8)]! + 'aeiou'[below(5)]).join('');
  return Object.fromEntries(
    Array.from({ length: keys }, (_, key) => [
      `key${key}`,
      `[${locale}] ${Array.from({ length: 5 }, word).join(' ')}`,
    ]),
  );
}

/** A value and a plural, as each library spells them. */
function formMessages(locale: string, isIcu: boolean): Record<string, string> {
  const start = `[${locale}]`;
  if (isIcu)
    return {
      hello: `${start} Hello {name}`,
      letters: `{count, plural, one {${start} # letter} other {${start} # letters}}`,
    };
  return {
    hello: `${start} Hello {{name}}`,
    letters_one: `${start} {{count}} letter`,
    letters_other: `${start} {{count}} letters`,
  };
}

/** A choice, an ordinal and a price. */
function realMessages(locale: string, isIcu: boolean): Record<string, string> {
  const start = `[${locale}]`;
  if (isIcu)
    return {
      friend: `{context, select, female {${start} Her order} other {${start} His order}}`,
      place: `{count, selectordinal, one {${start} #st in line} other {${start} #th in line}}`,
      price: `${start} Total: {price, number, ::currency/EUR}`,
    };
  return {
    friend_female: `${start} Her order`,
    friend: `${start} His order`,
    place_ordinal_one: `${start} {{count}}st in line`,
    place_ordinal_other: `${start} {{count}}th in line`,
    price: `${start} Total: {{price, currency(EUR)}}`,
  };
}

interface Options {
  formKeys?: number;
  isIcu?: boolean;
  isReal?: boolean;
  /** More namespaces, the same in each language. */
  extra?: Record<string, object>;
}

/** The form's namespace has ten plain strings, a value and a plural. Each other one has `keys` strings. */
export function writeCatalogs(
  dir: string,
  { locales, namespaces: count, keys }: Size,
  { formKeys = 10, isIcu = false, isReal = false, extra }: Options,
): void {
  for (const locale of locales) {
    const form = {
      ...messages(locale, 'form', formKeys),
      ...formMessages(locale, isIcu),
      ...(isReal && realMessages(locale, isIcu)),
    };
    const all = namespaces(count).map((ns): [string, object] => [
      ns,
      ns === 'form' ? form : messages(locale, ns, keys),
    ]);
    all.push(...Object.entries(extra ?? {}));
    for (const [ns, strings] of all) writeJson(`${dir}/${locale}/${ns}.json`, strings);
    if (isReal) writeJson(`${dir}/${locale}/icu.json`, formMessages(locale, true));
    // next-intl reads one file for each locale.
    if (isIcu) writeJson(`${dir}/${locale}.json`, Object.fromEntries(all));
    // Its compiler takes every entry of that folder for a locale.
    if (isIcu) fs.rmSync(`${dir}/${locale}`, { recursive: true });
  }
}
