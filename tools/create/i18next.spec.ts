import fs from 'node:fs';
import { expect, test } from '@playwright/test';
import { readFiles, writeTree } from '../files/tree';
import { open, serve } from '../testing';
import { BIN, workshop } from './test-support';

const { at, read, run, succeed } = workshop();
const ADD = `node ${BIN} --add --yes --no-install`;
const ours = JSON.parse(fs.readFileSync('package.json', 'utf8'));

function manifest(...names) {
  const versions = { ...ours.devDependencies, ...ours.dependencies, 'next-i18next': '^16.0.0' };
  const all = ['next', 'react', 'react-dom', 'i18next', 'react-i18next', ...names];
  const dependencies = Object.fromEntries(all.map((it) => [it, versions[it]]));
  return JSON.stringify({ scripts: { build: 'next build' }, dependencies });
}

const catalogs = (folder, main) => ({
  [`${folder}/en/${main}.json`]: '{ "brand": "Tea room", "language": "Language" }',
  [`${folder}/de/${main}.json`]: '{ "brand": "Teestube", "language": "Sprache" }',
  [`${folder}/en/cart.json`]:
    '{ "cups_one": "{{count}} cup", "cups_other": "{{count}} cups", "old": "UNUSED-MARKER" }',
  [`${folder}/de/cart.json`]: '{ "cups_one": "{{count}} Tasse", "cups_other": "{{count}} Tassen" }',
});

const counter = (imports, hook, more = '') => `'use client';
import { useState } from 'react';
${imports}
export function Counter() {
  const [count, setCount] = useState(1);
  const { t } = ${hook};
  return <button onClick={() => setCount(count + 1)}>{t('cups', { count })}${more}</button>;
}`;

/** Its own `getT` and hook, pages under [lng], and a proxy written by hand. */
const BY_HAND = {
  'package.json': manifest('i18next-resources-to-backend'),
  ...catalogs('texts', 'translation'),
  'lib/languages.js': `export const languages = ['en', 'de'];
export const cookieName = 'tongue';`,
  'lib/engine.js': `import i18next from 'i18next';
import resourcesToBackend from 'i18next-resources-to-backend';
import { languages } from './languages';
i18next
  .use(resourcesToBackend((language, ns) => import(\`../texts/\${language}/\${ns}.json\`)))
  .init({ supportedLngs: languages, fallbackLng: 'en', fallbackNS: 'translation' });
export default i18next;`,
  'lib/get-t.js': `import { headers } from 'next/headers';
import engine from './engine';
export async function getT(ns) {
  await engine.loadNamespaces(ns ?? []);
  return { t: engine.getFixedT((await headers()).get('x-language'), ns), i18n: engine };
}`,
  'lib/use-t.js': `'use client';
import { useTranslation } from 'react-i18next';
import engine from './engine';
export function useT(lng, ns) {
  return useTranslation(ns, { i18n: engine, lng });
}`,
  'proxy.js': `import { NextResponse } from 'next/server';
import { cookieName, languages } from './lib/languages';
export function proxy(request) {
  const { pathname } = request.nextUrl;
  const named = languages.find((it) => it === pathname.split('/')[1]);
  const saved = request.cookies.get(cookieName)?.value ?? 'en';
  if (!named) return NextResponse.redirect(new URL(\`/\${saved}\${pathname}\`, request.url));
  const headers = new Headers(request.headers);
  headers.set('x-language', named);
  return NextResponse.next({ request: { headers } });
}
export const config = { matcher: '/((?!_next).*)' };`,
  'app/[lng]/layout.jsx': `import { languages } from '../../lib/languages';
export const generateStaticParams = () => languages.map((lng) => ({ lng }));
export default async function Layout({ children, params }) {
  return <html lang={(await params).lng}><body>{children}</body></html>;
}`,
  'app/[lng]/cart/page.jsx': `import { getT } from '../../../lib/get-t';
import { Counter } from './counter';
export default async function Page({ params }) {
  const { t } = await getT();
  return <><h1>{t('brand')} {t('cart:cups', { count: 5 })} {(await params).lng}</h1><Counter /></>;
}`,
  'app/[lng]/cart/counter.jsx': counter(
    "import { Trans } from 'react-i18next/TransWithoutContext'; import { useT } from '../../../lib/use-t';",
    "useT('en', 'cart')",
    ', <Trans t={t} i18nKey="brand">Untranslated</Trans>',
  ),
};

/** next-i18next by a cookie, in TypeScript, with its catalogs in public/. */
const BY_LIBRARY = {
  'package.json': manifest('next-i18next', 'typescript', '@types/react', '@types/node'),
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, target: 'es2022', paths: { '@/*': ['./*'] } },
  }),
  ...catalogs('public/locales', 'common'),
  'i18n.config.ts': `import type { I18nConfig } from 'next-i18next/proxy';
const config: I18nConfig = {
  supportedLngs: ['en', 'de'],
  fallbackLng: 'en',
  localeInPath: false,
  resourceLoader: (language, ns) => import(\`./public/locales/\${language}/\${ns}.json\`),
};
export default config;`,
  'proxy.ts': `import { createProxy } from 'next-i18next/proxy';
import config from './i18n.config';
export const proxy = createProxy(config);`,
  'app/layout.tsx': `import { I18nProvider } from 'next-i18next/client';
import { getResources, getT, initServerI18next } from 'next-i18next/server';
import config from '@/i18n.config';
initServerI18next(config);
export default async function Layout({ children }: { children: React.ReactNode }) {
  const { i18n, lng } = await getT();
  const resources = getResources(i18n);
  return <I18nProvider language={lng} resources={resources}><html lang={lng}><body>{children}</body></html></I18nProvider>;
}`,
  'app/page.tsx': `import { getT } from 'next-i18next/server';
import { Choices } from './choices';
import { Counter } from './counter';
export default async function Page() {
  const [{ t }, key] = [await getT(), String('language')];
  const english = await getT('common', { lng: 'en' });
  return <><h1>{t(key)} {english.t('brand')}</h1><Counter /><Choices /></>;
}`,
  'app/counter.tsx': counter("import { useT } from 'next-i18next/client';", "useT('cart')"),
  'app/choices.tsx': `'use client';
import { useChangeLanguage } from 'next-i18next/client';
import config from '@/i18n.config';
export function Choices() {
  const change = useChangeLanguage();
  return config.supportedLngs.map((it) => <p key={it} onClick={() => change(it)}>{it}</p>);
}`,
};

/** Files where ours go, and a function of its own that chooses the language. */
const IN_OUR_PLACE = {
  'package.json': manifest('i18next-resources-to-backend'),
  'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  ...catalogs('i18n/locales', 'common'),
  'i18n/settings.js': "export const LANGUAGE_COOKIE = 'tongue';",
  'i18n/server.js': `import { createInstance } from 'i18next';
import resourcesToBackend from 'i18next-resources-to-backend';
import { cookies } from 'next/headers';
import { LANGUAGE_COOKIE } from './settings';
async function start(lng, ns) {
  const load = resourcesToBackend((language) => import(\`./locales/\${language}/\${ns}.json\`));
  const instance = createInstance().use(load);
  await instance.init({ lng, ns, fallbackLng: 'en' });
  return instance;
}
export const getLocale = async () => (await cookies()).get(LANGUAGE_COOKIE)?.value ?? 'de';
export async function createTranslation(ns = 'cart') {
  const language = await getLocale();
  return { t: (await start(language, ns)).getFixedT(language, ns) };
}`,
  'app/layout.jsx': `import { createTranslation, getLocale } from '@/i18n/server';
export default async function Layout({ children }) {
  const { t } = await createTranslation('common');
  return <html lang={await getLocale()}><body><h1>{t('brand')} {await getLocale()}</h1>{children}</body></html>;
}`,
  'app/page.jsx': `import { createTranslation } from '@/i18n/server';
export default async () => <p>{(await createTranslation()).t('cups', { count: 2 })}</p>;`,
};

async function moveAndServe(name, files, visit) {
  writeTree(at(name), files);
  const report = succeed(ADD, name);
  succeed('npm install', name);
  const built = succeed('npm run build', name);
  const server = await serve(at(name), {
    args: ['node_modules/next/dist/bin/next', 'start', '-H', 'localhost'],
  });
  try {
    await visit(server.url, report, built);
  } finally {
    await server.stop();
  }
}

test('an app with its own getT keeps its [lng] folder, addresses, cookie and catalogs', ({
  page,
}) =>
  moveAndServe('by-hand', BY_HAND, async (url, report, built) => {
    expect(report.match(/(?<=removed +)[^ :]+/g).sort()).toEqual([
      'lib/engine.js',
      'lib/get-t.js',
      'lib/use-t.js',
      'proxy.js',
    ]);
    // It read the request, so its data has always been fresh.
    expect(built).toMatch(/ƒ \/\[lng\]\/cart/);
    const answer = await fetch(`${url}/cart`, { headers: { cookie: 'tongue=de' } });
    expect(answer.url).toBe(`${url}/de/cart`);
    expect(await answer.text()).not.toContain('UNUSED-MARKER');

    await open(page, `${url}/de/cart`);
    await expect(page.locator('h1')).toHaveText('Teestube 5 Tassen de');
    await page.getByRole('button').click();
    await expect(page.getByRole('button')).toHaveText('2 Tassen, Teestube');

    const checked = succeed('npx parlance-i18n check', 'by-hand');
    expect(checked.match(/\S+(?=: no code uses)/g).sort()).toEqual(['language', 'old']);
    succeed('npx parlance-i18n rename translation:brand translation:name', 'by-hand');
    expect(read('by-hand/texts/de/translation.json')).toContain('"name": "Teestube"');
    expect(read('by-hand/app/[lng]/cart/page.jsx')).toContain("t('name')");
  }));

test('an app on next-i18next keeps its switcher, its computed keys and its own common', ({
  page,
}) =>
  moveAndServe('by-library', BY_LIBRARY, async (url) => {
    expect(read('by-library/package.json')).not.toContain('next-i18next');
    expect(read('by-library/public/locales/en/common.json')).toBe(
      BY_LIBRARY['public/locales/en/common.json'],
    );
    await open(page, url);
    await page.getByRole('button').click();
    await page.getByText('de', { exact: true }).click();
    await expect(page.locator('h1')).toHaveText('Sprache Tea room');
    await expect(page.getByRole('button')).toHaveText('2 Tassen');
    expect(await page.context().cookies()).toMatchObject([{ name: 'i18next', value: 'de' }]);
  }));

test("an app's own getLocale goes on choosing the language, for our text too", ({ page }) =>
  moveAndServe('in-our-place', IN_OUR_PLACE, async (url) => {
    await page.goto(url);
    await expect(page.locator('h1, p')).toHaveText(['Teestube de', '2 Tassen']);
    await page.context().addCookies([{ name: 'tongue', value: 'en', url }]);
    await page.reload();
    await expect(page.locator('h1, p')).toHaveText(['Tea room en', '2 cups']);
  }));

function changed(name, from, to) {
  expect(BY_HAND[name]).toContain(from);
  fs.rmSync(at('changed'), { recursive: true, force: true });
  const files = { ...BY_HAND, [name]: BY_HAND[name].replace(from, to) };
  writeTree(at('changed'), files);
  return files;
}

test('a proxy that may do more than choose the language stays', () => {
  for (const line of [
    "if (!request.cookies.has('session')) return;",
    "if (request.headers.get('authorization')) return;",
    "if (pathname === '/de/old') return NextResponse.redirect('/de/new');",
    "if (pathname === '/de/admin') return new NextResponse('No');",
  ]) {
    changed('proxy.js', 'const named', `${line}\n  const named`);
    succeed(ADD, 'changed');
    expect(read('changed/own-proxy.js')).toContain(line);
  }
});

test('what cannot be moved is named with its place, and nothing is written', () => {
  const [counter, page] = ['app/[lng]/cart/counter.jsx', 'app/[lng]/cart/page.jsx'];
  for (const [name, from, to, cause] of [
    [counter, '{ t }', '{ t, ready }', 'counter.jsx:6.*ready'],
    [counter, '{ t }', '[t]', 'counter.jsx:6.*as a list'],
    [counter, 'setCount(count + 1)', "i18n.changeLanguage('de')", 'counter.jsx:7.*useLocaleSwitch'],
    [page, 'await getT()', 'await load(getT)', 'page.jsx:4.*handed on'],
    [
      'lib/engine.js',
      'export default',
      "export const say = () => i18next.t('a');\nexport default",
      'engine.js:7.*own i18next',
    ],
    ['lib/engine.js', 'fallbackNS', "keySeparator: '/', fallbackNS", 'engine.js.*keySeparator'],
    ['lib/engine.js', 'supportedLngs: languages', 'supportedLngs: list()', 'engine.js.*Spell out'],
    ['proxy.js', 'NextResponse.redirect', 'NextResponse.rewrite', 'proxy.js.*rewrites addresses'],
  ]) {
    const files = changed(name, from, to);
    expect(run(ADD, 'changed')).toMatchObject({ status: 2, output: expect.stringMatching(cause) });
    expect(readFiles(at('changed'))).toEqual(files);
  }
});
