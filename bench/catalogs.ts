import fs from 'node:fs';
import path from 'node:path';

export const FIVE = ['en', 'de', 'sv', 'nl', 'it'];
const MORE =
  'af bg bn ca cs da el es et eu fa fi fr gl gu he hi hr hu id is ja kn ko lt lv ml mr ms no pl pt ro ru sk sl sr sw ta te th tr uk ur vi';
export const FIFTY = [...FIVE, ...MORE.split(' ')];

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

/** The form's namespace has ten strings and each other one fifty. */
export function writeCatalogs(dir: string, locales: string[], count: number): void {
  for (const locale of locales) {
    const all = namespaces(count).map(
      (ns) => [ns, messages(locale, ns, ns === 'form' ? 10 : 50)] as const,
    );
    for (const [ns, strings] of all) writeJson(`${dir}/${locale}/${ns}.json`, strings);
    // next-intl reads one file for each locale.
    if (dir.endsWith('messages')) writeJson(`${dir}/${locale}.json`, Object.fromEntries(all));
  }
}
