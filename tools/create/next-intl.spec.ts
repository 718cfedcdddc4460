import fs from 'node:fs';
import http from 'node:http';
import { expect, test } from '@playwright/test';
import { keep, readFiles, writeTree } from '../files/tree';
import { open, serve } from '../testing';
import { BIN, workshop } from './test-support';

const { at, read, run, succeed } = workshop();
const ADD = `node ${BIN} --add --yes --no-install`;
const MANIFEST = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const { next, react } = MANIFEST.dependencies;
const start = (dir) =>
  serve(at(dir), { args: ['node_modules/next/dist/bin/next', 'start', '-H', 'localhost'] });

const catalog = (title, add) =>
  JSON.stringify({ Shop: { title, cart: { add, old: 'UNUSED-MARKER' } } }, null, 2);

const APP = {
  'package.json': JSON.stringify({
    scripts: { build: 'next build' },
    dependencies: { next, react, 'react-dom': react, 'next-intl': '^4.0.0' },
  }),
  'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'next.config.js':
    "const withNextIntl = require('next-intl/plugin')();\nmodule.exports = withNextIntl({});\n",
  'messages/en.json': catalog('Shop', 'Add <b>{count, plural, one {# thing} other {# things}}</b>'),
  'messages/pt-br.json': catalog(
    'Loja',
    'Juntar <b>{count, plural, one {# coisa} other {# coisas}}</b>',
  ),
  'i18n/routing.js': `import { defineRouting } from 'next-intl/routing';
export const routing = defineRouting({
  locales: ['en', 'pt-br'], defaultLocale: 'en', pathnames: { '/shop': { 'pt-br': '/loja' } },
});`,
  'i18n/navigation.js': `import { createNavigation } from 'next-intl/navigation';
import { routing } from './routing';
export const { Link, redirect } = createNavigation(routing);`,
  'i18n/request.js': `import { getRequestConfig } from 'next-intl/server';
export default getRequestConfig(async ({ requestLocale }) => {
  const locale = await requestLocale;
  return { locale, timeZone: 'Asia/Tokyo', messages: (await import(\`../messages/\${locale}.json\`)).default };
});`,
  'middleware.js': `import createMiddleware from 'next-intl/middleware';
import { routing } from './i18n/routing';
const route = createMiddleware(routing);
export default (request) =>
  request.nextUrl.pathname.split('/')[2] === 'account' ? new Response('', { status: 401 }) : route(request);
export const config = { matcher: '/(en|pt-br)/account' };`,
  'app/layout.jsx': 'export default function Layout({ children }) { return children; }',
  'app/[locale]/layout.jsx': `import { hasLocale, NextIntlClientProvider } from 'next-intl';
import { getMessages, setRequestLocale } from 'next-intl/server';
import { notFound } from 'next/navigation';
import { routing } from '@/i18n/routing';
export const generateStaticParams = () => routing.locales.map((locale) => ({ locale }));
export default async function Layout({ children, params }) {
  const { locale } = await params;
  if (!hasLocale(routing.locales, locale)) notFound();
  setRequestLocale(locale);
  return <html lang={locale}><body><NextIntlClientProvider messages={await getMessages()}>{children}</NextIntlClientProvider></body></html>;
}`,
  'app/[locale]/account/page.jsx': 'export default () => <h1>PRIVATE-MARKER</h1>;',
  'app/[locale]/old/page.jsx': `import { redirect } from '@/i18n/navigation';
export default async ({ params }) => redirect({ href: '/shop', locale: (await params).locale });`,
  'app/[locale]/shop/page.jsx': `import { useFormatter, useTranslations } from 'next-intl';
import { Link } from '@/i18n/navigation';
import { Add } from './add';
export default function Page() {
  const t = useTranslations();
  return <><h1>{t('Shop.title')} {useFormatter().dateTime(0, { hour: '2-digit', hourCycle: 'h23' })}</h1><Add /><Link href="/shop" locale="en">EN</Link></>;
}`,
  'app/[locale]/shop/add.jsx': `'use client';
import { useState } from 'react';
import { useTranslations } from 'next-intl';
export function Add() {
  const [count, setCount] = useState(1);
  const t = useTranslations('Shop.cart');
  return <button onClick={() => setCount(count + 1)}>{t.rich('add', { count, b: (chunks) => <b>{chunks}</b> })}</button>;
}`,
};

test('an app on next-intl keeps its addresses, its guard, its cookie and its catalogs', async ({
  page,
}) => {
  writeTree(at('app'), APP);
  expect(succeed(ADD, 'app')).toContain('What differs from next-intl');
  expect(read('app/app/[locale]/shop/add.jsx')).toBe(
    APP['app/[locale]/shop/add.jsx'].replace("'next-intl'", "'@/i18n/next-intl'"),
  );
  succeed('npm install', 'app');
  expect(succeed('npx parlance-i18n check', 'app').match(/\S+(?=: no code uses)/g)).toEqual([
    'Shop.cart.old',
  ]);
  succeed('npx parlance-i18n rename messages:Shop.cart messages:Shop.basket', 'app');
  expect(read('app/messages/pt-br.json')).toContain('"basket"');
  expect(succeed('SITE_URL=https://site.test npm run build', 'app')).toMatch(/● .*\/shop/);

  const server = await start('app');
  const answerTo = async (path, headers) => {
    const response = await fetch(server.url + path, { headers, redirect: 'manual' });
    return `${response.status} ${response.headers.get('location')?.split(', ')[0].replace(server.url, '') ?? ''}`.trim();
  };
  try {
    expect([
      await answerTo('/shop'),
      await answerTo('/shop', { cookie: 'NEXT_LOCALE=pt-br' }),
      await answerTo('/en/shop'),
      await answerTo('/pt-br/old'),
      await answerTo('/pt-br/account'),
      await answerTo('/en/%61ccount'),
    ]).toEqual(['307 /en/shop', '307 /pt-br/loja', '200', '307 /pt-br/loja', '401', '401']);

    const html = await (await open(page, `${server.url}/pt-br/loja`)).text();
    expect(html).toContain('hrefLang="en" href="https://site.test/en/shop"');
    expect(html).not.toContain('UNUSED-MARKER');
    await expect(page.locator('h1')).toHaveText('Loja 09');
    await page.getByRole('button').click();
    await expect(page.locator('button b')).toHaveText('2 coisas');
    await page.getByRole('link').click();
    await expect(page).toHaveURL(`${server.url}/en/shop`);
    expect(await page.context().cookies()).toMatchObject([{ name: 'NEXT_LOCALE', value: 'en' }]);
  } finally {
    await server.stop();
  }
});

const clock = (words) =>
  JSON.stringify({
    Clock: { at: `${words} {when, time, short}`, unit: '', note: `<a href="/">${words}</a>` },
  });

const devDependencies = keep(MANIFEST.devDependencies, (name) =>
  /^(typescript|@types\/(node|react))$/.test(name),
);

const ON_DOMAINS = {
  'package.json': JSON.stringify({
    ...JSON.parse(APP['package.json']),
    devDependencies,
  }),
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "paths": { "@/*": ["./*"] } } }',
  'next.config.js': APP['next.config.js'],
  'messages/en.json': clock('At'),
  'messages/de.json': clock('Um'),
  'messages/fr.json': clock('À'),
  'global.ts': `import type messages from './messages/en.json';
declare module 'next-intl' { interface AppConfig { Messages: typeof messages } }`,
  'lib/routing.ts': `import { defineRouting } from 'next-intl/routing';
const NAMES = { en: 'English', fr: 'Français', de: 'Deutsch' };
export const routing = defineRouting({
  locales: Object.keys(NAMES), defaultLocale: 'en',
  domains: [
    { domain: 'site.test', defaultLocale: 'en', locales: ['en'], localePrefix: 'as-needed' },
    { domain: 'alps.test', defaultLocale: 'de', locales: ['fr', 'de'] },
  ],
});`,
  'lib/request.ts': `import { getRequestConfig } from 'next-intl/server';
import { cookies } from 'next/headers';
export default getRequestConfig(async ({ requestLocale }) => ({
  locale: (await requestLocale) ?? 'en',
  timeZone: (await cookies()).get('zone')?.value ?? 'UTC',
  messages: (await import(\`../messages/\${await requestLocale}.json\`)).default,
}));`,
  'proxy.ts': `import createMiddleware from 'next-intl/middleware';
import { routing } from './lib/routing';
export default createMiddleware(routing);`,
  'app/[locale]/layout.tsx': `import { NextIntlClientProvider, useLocale } from 'next-intl';
export default function Layout({ children }: { children: React.ReactNode }) {
  return <html lang={useLocale()}><body><NextIntlClientProvider>{children}</NextIntlClientProvider></body></html>;
}`,
  'app/[locale]/clock/page.tsx': `import { getTranslations } from 'next-intl/server';
import { Clock } from './clock';
export default async function Page() {
  const t = await getTranslations('Clock');
  // @ts-expect-error The app has typed its keys.
  t.has('gone');
  return <><h1>{t('at', { when: 0 })}{t('unit')}</h1><p>{t.raw('note')}</p><Clock /></>;
}`,
  'app/[locale]/clock/clock.tsx': `'use client';
import { useFormatter, useLocale, useTimeZone, useTranslations } from 'next-intl';
export function Clock() {
  const t = useTranslations('Clock');
  const hour = useFormatter().dateTime(0, { timeStyle: 'short' });
  return <h2 hidden={useLocale() === 'la'}>{t('at', { when: 0 })} {hour} {useTimeZone()}</h2>;
}`,
};

test("it keeps its domains, its types and each visitor's time zone", async ({ page }) => {
  writeTree(at('domains'), ON_DOMAINS);
  succeed(ADD, 'domains');
  succeed('npm install && SITE_URL=https://site.test npm run build', 'domains');
  const server = await start('domains');
  const answerTo = (url, headers) =>
    new Promise((resolve) => {
      const { host, pathname } = new URL(`https://${url}`);
      http.get(server.url + pathname, { headers: { host, ...headers } }, (response) => {
        const { location, 'cache-control': caching } = response.resume().headers;
        resolve(`${response.statusCode} ${location?.replace(server.url, '') ?? caching}`);
      });
    });
  try {
    expect([
      await answerTo('site.test/clock'),
      await answerTo('site.test/fr/clock'),
      await answerTo('alps.test/clock'),
      await answerTo('alps.test/clock', { 'accept-language': 'fr' }),
      await answerTo('alps.test/fr/clock'),
    ]).toEqual([
      expect.stringMatching(/^200 private/),
      '308 https://alps.test/fr/clock',
      '307 /de/clock',
      '307 /fr/clock',
      expect.stringMatching(/^200 private/),
    ]);

    await page.route('https://alps.test/**', async (route) => {
      const url = route.request().url().replace('https://alps.test', server.url);
      const headers = { host: 'alps.test', cookie: 'zone=Asia/Tokyo' };
      await route.fulfill({ response: await route.fetch({ url, headers }) });
    });
    await open(page, 'https://alps.test/de/clock');
    await expect(page.locator('h1, p, h2')).toHaveText([
      'Um 09:00',
      '<a href="/">Um</a>',
      'Um 09:00 09:00 Asia/Tokyo',
    ]);
  } finally {
    await server.stop();
  }
});

test('a format with the name of a built-in style adds to that style, as in next-intl', () => {
  const moved = (dir, dateTime) => {
    const formats = `formats: ${JSON.stringify({ dateTime })}, $&`;
    const request = APP['i18n/request.js'].replace('timeZone', formats);
    writeTree(at(dir), { ...APP, 'i18n/request.js': request });
    succeed(ADD, dir);
    const keepsRequest = fs.existsSync(at(`${dir}/i18n/request.js`));
    return { ...JSON.parse(read(`${dir}/i18n/config.json`)).icuStyles, keepsRequest };
  };
  const day = { year: 'numeric', month: 'short', day: 'numeric' };
  expect(moved('short', { short: day })).toEqual({
    date: { short: day },
    time: { short: { ...day, hour: 'numeric', minute: 'numeric' } },
    keepsRequest: false,
  });
  // `format.dateTime(date, 'medium')` shows only the weekday, and reads that in the request config.
  expect(moved('medium', { medium: { weekday: 'long' } })).toMatchObject({
    date: { medium: { ...day, weekday: 'long' } },
    keepsRequest: true,
  });
});

test('what cannot be moved is named with its place, and nothing is written', () => {
  for (const [name, from, to, cause] of [
    ['app/[locale]/shop/add.jsx', '{ useTranslations }', '{ useMessages }', 'add.jsx:3.*t.raw'],
    [
      'i18n/routing.js',
      'pathnames',
      "localePrefix: { mode: 'always', prefixes: { en: '/us/en' } }, $&",
      'prefix.*one segment',
    ],
    ['messages/en.json', '"Shop",', '"{n, number, price}",', 'en.json:3.*no number style'],
    ['i18n/routing.js', "['en', 'pt-br']", 'readLocales()', 'routing.js.*Spell it out'],
    ['messages/pt-br.json', '"Loja",', '"<a href=x>",', 'pt-br.json:3.*not valid ICU'],
    ['app/layout.jsx', 'return children', 'return <b>{children}</b>', 'layout.jsx.*above'],
  ]) {
    fs.rmSync(at('refused'), { recursive: true, force: true });
    const files = { ...APP, [name]: APP[name].replace(from, to) };
    writeTree(at('refused'), files);
    expect(run(ADD, 'refused')).toMatchObject({ status: 2, output: expect.stringMatching(cause) });
    expect(readFiles(at('refused'))).toEqual(files);
  }
});
