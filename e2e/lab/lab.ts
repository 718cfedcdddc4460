import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { mapStrings } from '../../i18n/runtime/messages/messages';
import { keep, readFiles, writeTree } from '../../tools/files/tree';
import { moveSite, readOverlay } from '../../tools/create/prerender';
import { samplesIn } from '../../tools/docs/samples';
import { Draft } from '../../tools/create/update/draft';
import { fitMatcher } from '../../tools/create/update/matcher';
import { build, copySite, edit, oncePerRun, serve, type Server } from '../../tools/testing/next';
import { test as base, choose, config, expect, open } from '../../tools/testing/fixtures';

// The lab is a copy of the site with pages for tests and five languages of its own. Every string
// starts with its language, as in "[sv] Title", so a test can see which languages a page shows.

export const LAB_LOCALES = ['en', 'sv', 'zh-CN', 'de', 'ar'];
export const COOKIE = config.cookie.name;

const LAB_MESSAGES = {
  lab: {
    title: 'Lab',
    '@title': { description: 'NOTE-MARKER' },
    text: 'Some text',
    rich: 'Read <link>more</link>',
    marker: 'MARKER',
    hello: 'Hello «{{name}}» at {{email}}',
    richHello: 'Hello <b>«{{name}}»</b> at {{email}}',
    when: 'On {{date, date(long)}}',
    same: 'Same',
    twin: 'Same',
    left_zero: 'Nothing left',
    left_one: '<b>One</b> is left',
    left_other: 'There are <b>{{count}}</b> left',
  },
  auto: {
    layout: 'In the layout',
    barrel: 'From a barrel',
    beside: 'BESIDE-MARKER',
    server: 'SERVER-MARKER',
    shared: 'Shared',
    lazy: 'Lazy',
    loading: 'Loading',
    slot: 'In a slot',
    clientPage: 'Client page {{id}}',
    toast: 'Toast',
    group: { one: 'First', two: 'Second' },
    item_one: '{{count}} $t(thing)',
    item_other: '{{count}} things',
    thing: 'thing',
    friend_female: 'Her friend',
    inMdx: 'In MDX',
    step_one: 'Step one',
    step_other: 'Another step',
  },
  booking: { full: 'Full', digits: 'None of the {{count, number}}' },
  icu: { items: '{n, plural, one {# item} other {# items}}' },
  secret: { text: 'SECRET-MARKER' },
  partial: { missing: 'Missing', empty: 'Empty', present: 'Present' },
  typed: {
    plain: 'a',
    group: { inner: 'a' },
    hello: '{{name}}',
    nests: '$t(hello)',
    item_one: 'an item',
    item_other: 'items',
    place_ordinal_other: '{{count}}th',
    friend_female: 'a',
    price: '{{price, currency}}',
    list: ['a'],
    dated: '{{d, datetime}} {{n, relativetime(day)}}',
    misspelt: '{{p, curency}}',
  },
  unused: { text: 'UNUSED-MARKER' },
};

const OWN_RULES = `
  redirects: async () => [{ source: '/company/:id', destination: '/shop/:id', permanent: true }],
  rewrites: async () => [{ source: '/alias', destination: '/lab/b' }],
  headers: async () => [
    { source: '/shop/:id', headers: [{ key: 'X-Own', value: 'yes' }] },`;

export function writeJson(file: string, value: unknown) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, JSON.stringify(value, null, 2));
}

/** A copy of the site with more Next options, whatever its next.config.ts looks like. */
export function copyWith(name: string, nextOptions = {}): string {
  const dir = copySite(name);
  const options = JSON.stringify({ typescript: { ignoreBuildErrors: true }, ...nextOptions });
  fs.renameSync(`${dir}/tools/next-plugin.ts`, `${dir}/tools/real-plugin.ts`);
  fs.writeFileSync(
    `${dir}/tools/next-plugin.ts`,
    `import { withI18n as real } from './real-plugin';
    export const withI18n = (config: object) => real({ ...config, ...(${options} as object) });`,
  );
  return dir;
}

export function prerender(dir: string) {
  const site = new Draft(dir);
  const flat = readFiles('.', 'proxy.ts', 'deploy');
  moveSite(site, flat, readOverlay());
  fitMatcher(site);
  site.save();
}

export const SITE_URL = 'http://site.test';
export const isPrerendered = () => base.info().project.name === 'prerendered';

/** For a test of a page that stays at its clean URL. */
export const skipIfRedirected = (isCleanUrl = true) =>
  base.skip(isCleanUrl && isPrerendered(), 'In this layout a clean URL redirects.');

/** Builds in the layout of the project that the test runs in. */
export function buildInLayout(dir: string, env = {}): string {
  if (dir.endsWith('-prerendered')) prerender(dir);
  return build(dir, { SITE_URL, ...env });
}

export function copyLab(name: string, nextOptions = {}, i18nOptions = {}): string {
  const turbopack = { resolveAlias: { 'unseen-widget': './components/unseen-widget.tsx' } };
  const dir = copyWith(name, { turbopack, ...nextOptions });
  fs.cpSync('e2e/lab/overlay', dir, { recursive: true });
  writeTree(
    dir,
    keep(samplesIn('usage.md'), (name) => name.includes('language-links')),
  );
  fs.cpSync(`${dir}/app/lab/widget.tsx`, `${dir}/components/unseen-widget.tsx`);
  // With Cache Components on, `generateStaticParams` must list something, and `fetchCache` is refused.
  for (const page of nextOptions.cacheComponents ? ['stamp', 'kept-data'] : [])
    fs.rmSync(`${dir}/app/lab/${page}`, { recursive: true });
  edit(`${dir}/app/layout.tsx`, '<SiteHeader />', '<SiteHeader /><Tripwire />');
  edit(`${dir}/mdx-components.tsx`, '  h2:', '  h6: () => <InMdx />,\n$&');
  edit(`${dir}/mdx-components.tsx`, /^/, "import { InMdx } from './components/in-mdx';\n");
  fs.copyFileSync(
    'node_modules/next/dist/next-devtools/server/font/geist-latin.woff2',
    `${dir}/app/lab/own/font/a.woff2`,
  );
  edit(`${dir}/app/layout.tsx`, 'icons:', "openGraph: { siteName: 'Inherited' }, icons:");
  edit(`${dir}/next.config.ts`, 'headers: async () => [', OWN_RULES);
  edit(`${dir}/app/layout.tsx`, /^/, "import { Tripwire } from './lab/tripwire';\n");
  edit(
    `${dir}/i18n/detect.ts`,
    '[fromUrl,',
    "[fromUrl, async () => findLocale((await cookies()).get('account')?.value),",
  );

  writeJson(`${dir}/i18n/config.json`, {
    ...config,
    locales: Object.fromEntries(
      LAB_LOCALES.map((tag) => [tag, { name: tag, dir: tag === 'ar' ? 'rtl' : 'ltr' }]),
    ),
    fallback: 'en',
    source: 'en',
    cookie: { name: COOKIE, maxAge: 31536000 },
    timeZone: 'UTC',
    languageUrls: true,
    paths: {
      '/account': { sv: '/konto', de: '/konto' },
      '/blog/[slug]': { sv: '/blogg/[slug]' },
      '/shop/[id]': { sv: '/butik/[id]', de: '/laden/[id]', ar: '/متجر/[id]' },
      '/wiki/[[...path]]': { sv: '/uppslag/[[...path]]' },
    },
    publicPaths: ['/', '/lab', '/lab/b', '/lab/throws', '/lab/gone', '/wiki', '/shop/*', '/blog/*'],
    icu: ['icu', ...(config.icu ?? [])],
    publicCatalogs: ['lab', 'partial'],
    serverOnly: ['secret'],
    sources: [],
    ...i18nOptions,
  });

  const source = `i18n/locales/${config.source ?? config.fallback}`;
  const own = fs
    .readdirSync(source)
    .map((file) => [file.slice(0, -5), JSON.parse(fs.readFileSync(`${source}/${file}`, 'utf8'))]);
  fs.rmSync(`${dir}/i18n/locales`, { recursive: true });
  for (const locale of LAB_LOCALES) {
    for (const [ns, messages] of [...own, ...Object.entries(LAB_MESSAGES)]) {
      const tagged = mapStrings(messages, (text) => `[${locale}] ${text}`);
      writeJson(`${dir}/i18n/locales/${locale}/${ns}.json`, { ...messages, ...tagged });
    }
  }
  writeJson(`${dir}/i18n/locales/sv/partial.json`, { empty: '', present: '[sv] Present' });
  // As Notepad saves it.
  for (const locale of ['en', 'de']) edit(`${dir}/i18n/locales/${locale}/lab.json`, /^/, '\uFEFF');
  return dir;
}

/** The site's shape with no i18n. */
export function buildBaseline(name: string) {
  const dir = copyWith(name);
  for (const ours of ['app', 'proxy.ts'])
    fs.rmSync(`${dir}/${ours}`, { recursive: true, force: true });
  fs.cpSync('e2e/lab/baseline', dir, { recursive: true });
  build(dir);
}

export function buildLab(name: string) {
  const dir = copyLab(name, { output: 'standalone' });
  if (name.endsWith('-prerendered'))
    fs.cpSync('e2e/lab/overlay-prerendered', dir, { recursive: true });
  buildInLayout(dir);
}

const inLayout = (name: string, project: string) =>
  project === 'prerendered' ? `${name}-${project}` : name;
export const labDir = () => oncePerRun(inLayout('lab', base.info().project.name), buildLab);

/** A server of the site that `make` builds, in the layout of the project that the test runs in. */
export const serverInLayout = (name: string, make: (name: string) => void) => [
  async ({}, provide, { project }) => {
    const server = await serve(oncePerRun(inLayout(name, project.name), make), {
      env: { SITE_URL },
    });
    await provide(server);
    await server.stop();
  },
  { scope: 'worker', timeout: 300_000 },
];

export const test = base.extend<object, { lab: Server }>({ lab: serverInLayout('lab', buildLab) });

export const languagesIn = (text: string) => [
  ...new Set(text.match(/(?<=\[)(en|sv|zh-CN|de|ar)(?=\] )/g)),
];

/** Runs in the browser: the languages of the text, the title and `lang`, and then `dir`. */
export function snapshot() {
  const { lang, dir } = document.documentElement;
  const tags = `${document.title} ${document.body.innerText}`.match(/(?<=\[)[\w-]+(?=\] )/g) ?? [];
  return `${[...new Set([lang, ...tags])].join('+')} ${dir}`;
}

export const whole = (locale: string) => `${locale} ${locale === 'ar' ? 'rtl' : 'ltr'}`;

export async function expectWhollyIn(page: Page, locale: string) {
  const isWhole = `document.body && (${snapshot})() === ${JSON.stringify(whole(locale))} && document.title.includes('[')`;
  // Unlike `evaluate`, this outlasts a page load.
  await page.waitForFunction(isWhole, null, { timeout: 10_000 }).catch(() => {});
  expect(await page.evaluate(snapshot)).toBe(whole(locale));
}

/** Notes the page's languages after every change to the DOM, from the first byte of each load. */
export async function recordFrames(page: Page): Promise<string[]> {
  const frames: string[] = [];
  await page.exposeFunction(
    'noteFrame',
    (frame: string) => frames.at(-1) !== frame && frames.push(frame),
  );
  await page.addInitScript(`
    new MutationObserver(() => document.body && !document.documentElement.hidden && noteFrame((${snapshot})()))
      .observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  `);
  return frames;
}

/** Holds back the requests that match until `release` is called. */
export async function holdRequests(page: Page, matches: (request) => boolean) {
  let release!: () => void;
  let seen!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const held = new Promise<void>((resolve) => (seen = resolve));
  await page.route('**', async (route) => {
    if (!matches(route.request())) return route.fallback();
    seen();
    await released;
    await route.continue();
  });
  return { held, release };
}

/** Opens a page, and switches to Arabic while the English prefetch of `target` is still on its way. */
export async function switchDuringPrefetch(page: Page, url: string, target: string) {
  const late: (() => Promise<unknown>)[] = [];
  let seen!: () => void;
  const held = new Promise<void>((resolve) => (seen = resolve));
  await page.route(`**${target}?*`, async (route) => {
    const headers = await route.request().allHeaders();
    // The route's tree comes first, and its content is asked for only after that.
    if (headers.cookie || headers['next-router-segment-prefetch'] === '/_tree')
      return route.fallback();
    const response = await route.fetch();
    late.push(async () => {
      await route.fulfill({ response });
      await route.request().response();
    });
    seen();
  });
  await open(page, url);
  await held;
  await choose(page, 'ar');
  for (const deliver of late) await deliver();
}

export async function addLatency(page: Page, latency: number) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency,
    downloadThroughput: -1,
    uploadThroughput: -1,
  });
}

export const get = (url: string, headers = {}) => fetch(url, { headers, redirect: 'manual' });
/** Like `get`, but in the prerendered layout it follows a clean URL to its language. */
export const getPage = (url: string, headers = {}) =>
  isPrerendered() ? fetch(url, { headers }) : get(url, headers);
export const html = async (url: string, headers = {}) => (await getPage(url, headers)).text();
export const withCookie = (value: string) => ({ cookie: `${COOKIE}=${value}` });
/** The page as a browser without JavaScript has it. */
export const withoutScripts = (page: string) => page.replace(/<script.*?<\/script>/gs, '');

/** Playwright turns that cache off unless told. */
export const WITH_BACK_FORWARD_CACHE = {
  launchOptions: {
    executablePath: process.env.CHROME_PATH,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  },
};
