import fs from 'node:fs';
import { writeTree, type Files } from '../tools/files/tree';
import { assemble } from './apps';
import { FIFTY, messages } from './catalogs';

// 300 routes in 20 languages, with 10,000 keys. Three routes share a namespace, and each has a page
// of 25 strings and a client component of 8.

export const CONTENDERS = ['none', 'parlance', 'next-intl-picked'] as const;
export type Contender = (typeof CONTENDERS)[number];
export const TWENTY = FIFTY.slice(0, 20);
export const ROUTES = 300;

const namespaceOf = (route: number) => `other${route % 100}`;

function linesOf(app: Contender, route: number, from: number, count: number): string {
  const texts = messages('de', namespaceOf(route), 100);
  const keys = Array.from({ length: count }, (_, at) => {
    return `key${Math.floor(route / 100) * 33 + from + at}`;
  });
  // A call with values makes a library set its engine up.
  const callOf = (key: string) => `{t('${key}'${key === keys[0] ? ", { name: 'Ada' }" : ''})}`;
  return keys.map((key) => `<p>${app === 'none' ? texts[key] : callOf(key)}</p>`).join('\n');
}

function pageOf(app: Contender, route: number): string {
  const ns = `'${namespaceOf(route)}'`;
  const [imports, start, part] = {
    none: ['', '', '<Part />'],
    parlance: [
      "import { createTranslation } from '@/i18n/server';",
      `const { t } = await createTranslation(${ns});`,
      '<Part />',
    ],
    'next-intl-picked': [
      "import { NextIntlClientProvider as Provider } from 'next-intl';\nimport { getMessages, getTranslations } from 'next-intl/server';",
      `const t = await getTranslations(${ns});\nconst messages = { ${ns}: (await getMessages())[${ns}] };`,
      '<Provider messages={messages}><Part /></Provider>',
    ],
  }[app];
  return `${imports}
import { Part } from './part';
export default async function Page() {
${start}
return <main>${linesOf(app, route, 0, 25)}${part}</main>;
}\n`;
}

function partOf(app: Contender, route: number): string {
  const ns = `'${namespaceOf(route)}'`;
  const [imports, start] = {
    none: ['', ''],
    parlance: [
      "import { useTranslation } from '@/i18n/client';",
      `const { t } = useTranslation(${ns});`,
    ],
    'next-intl-picked': [
      "import { useTranslations } from 'next-intl';",
      `const t = useTranslations(${ns});`,
    ],
  }[app];
  return `'use client';
${imports}
export function Part() {
${start}
return <section><h2>edit 0</h2>${linesOf(app, route, 25, 8)}</section>;
}\n`;
}

export function assembleLarge(app: Contender): string {
  const dir = assemble(app, `${app}-300`, { locales: TWENTY, namespaces: 102, keys: 100 });
  fs.rmSync(`${dir}/app/form`, { recursive: true });
  const files: Files = {};
  for (let route = 0; route < ROUTES; route++) {
    files[`app/r${route}/page.tsx`] = pageOf(app, route);
    files[`app/r${route}/part.tsx`] = partOf(app, route);
  }
  writeTree(dir, files);
  return dir;
}

/** The file that holds the first German string of /r0. With no i18n, that is the page itself. */
export const FIRST_TEXT = {
  text: messages('de', 'other0', 1).key0!,
  files: {
    none: 'app/r0/page.tsx',
    parlance: 'i18n/locales/de/other0.json',
    'next-intl-picked': 'messages/de.json',
  },
};
