import fs from 'node:fs';
import { expect, test } from '@playwright/test';
import { OLDEST_NEXT } from '../plugin/next-version';
import { choose, edit, hydrated, open, serve } from '../testing';
import { readFiles, writeTree } from '../files/tree';
import { BIN, COMMIT, expectThin, workshop } from './test-support';

const { at, nextRelease, read, run, succeed } = workshop();
const ADD = `node ${BIN} --add --locales en,sv --yes`;
const REVIEW = 'I18N_REVIEW=1';

const start = (app) =>
  serve(at(app), { args: ['node_modules/next/dist/bin/next', 'start', '-H', 'localhost'] });

/** Runs in the browser: each element's own text, and the attributes that people read. */
function textsOfPage() {
  const texts = [document.title, document.querySelector('meta[name=description]')?.content];
  for (const element of document.body.querySelectorAll(':not(script, style, noscript, code)')) {
    const hasWords = [...element.childNodes].some(
      (it) => it.nodeType === 3 && /\p{L}/u.test(it.data),
    );
    // A sentence counts once, whatever elements it is made of.
    const block = element.closest('p, h1, h2, li, button, option') ?? element;
    if (hasWords) texts.push(block.textContent);
    for (const name of ['alt', 'title', 'placeholder', 'aria-label'])
      texts.push(element.getAttribute(name));
  }
  return [...new Set(texts.filter(Boolean))];
}

async function textsOf(page, server, paths) {
  const texts = [];
  for (const path of paths) {
    await page.goto(server.url + path);
    await hydrated(page);
    texts.push(...(await page.evaluate(textsOfPage)));
  }
  return texts.sort();
}

/** Both commands, in an app that is installed. Gives its server, and what `--add` printed. */
async function addAndExtract(page, app, paths, manager = 'npm') {
  succeed(`${manager} run build`, app);
  const old = await start(app);
  const before = await textsOf(page, old, paths).finally(old.stop);

  const output = succeed(`${ADD} --no-install`, app);
  expect(output).not.toContain('was not read');
  expectThin(at(app));
  succeed(
    `${manager} install ${manager === 'npm' ? '--legacy-peer-deps' : '--no-frozen-lockfile'}`,
    app,
  );
  succeed(`${manager} run i18n ${manager === 'npm' ? '--' : ''} convert`, app);
  const snapshot = () => readFiles(at(app), 'app', 'src', 'parts', 'i18n', 'package.json');
  const once = snapshot();
  expect(succeed(ADD, app)).toContain('Nothing was changed');
  expect(succeed('npx parlance-i18n convert', app)).toContain('Changed 0 files');
  expect(snapshot()).toEqual(once);
  expect(succeed('npx parlance-i18n check', app)).not.toMatch(/unused|locales.en/);

  succeed(`${REVIEW} ${manager} run build`, app);
  const server = await start(app);
  expect(await textsOf(page, server, paths)).toEqual(before);

  await page
    .context()
    .addCookies([{ name: 'preferred_language', value: 'en-XA', url: server.url }]);
  const pseudo = await textsOf(page, server, paths);
  const plain = pseudo.filter((text) => !/\[.*····|\[.* ·*\]/.test(text));
  console.log(
    `${app}: ${pseudo.length - plain.length} of ${pseudo.length} texts are accented`,
    plain,
  );
  expect(plain.length / pseudo.length).toBeLessThanOrEqual(0.05);
  await page.context().clearCookies();
  return { server, output };
}

async function expectStillGuarded({ url }) {
  for (const [path, login] of [
    ['/dashboard', '/login'],
    ['/sv/dashboard', '/sv/login'],
    ['/SV/%64ashboard', '/sv/login'],
    ['/dashboard?lng=sv', '/sv/login'],
  ]) {
    const response = await fetch(url + path);
    expect(new URL(response.url).pathname, path).toBe(login);
    expect(await response.text(), path).not.toContain('PRIVATE-MARKER');
  }
}

const OLDEST = `${OLDEST_NEXT}.0`;
const useNext = (app, version) =>
  edit(at(`${app}/package.json`), /"next": ".*"/, `"next": "${version}"`);

/** A page that is a client component, with a switcher above it. */
async function expectLightAndSwitching(page, app, alias) {
  writeTree(at(app), {
    [`${alias === '~' ? 'src/app' : 'app/(site)'}/switch/layout.jsx`]: `import { LanguageSwitcher } from '${alias}/components/language-switcher';
      export default function Layout({ children }) { return <><LanguageSwitcher />{children}</>; }`,
    [`${alias === '~' ? 'src/app' : 'app/(site)'}/switch/page.jsx`]: `'use client';
      import { useTranslation } from '${alias}/i18n/client';
      export default function Page() { return <h2>{useTranslation('common').t('language.label')}</h2>; }`,
  });
  succeed('npm run build', app);
  const server = await start(app);
  try {
    await page.route('**/*_rsc=*', (route) => route.fulfill({ status: 204 }));
    const scripts = [];
    const note = (it) => it.request().resourceType() === 'script' && scripts.push(it.text());
    page.on('response', note);
    await open(page, `${server.url}/switch`);
    page.off('response', note);
    expect((await Promise.all(scripts)).join()).not.toContain('returnedObjectHandler');
    await page.unrouteAll();
    for (const path of ['/switch', '/en/switch']) {
      await page.context().clearCookies();
      await open(page, server.url + path);
      await choose(page, 'sv');
      await expect(page.getByRole('heading', { level: 2 })).toHaveText('Språk');
      await expect(page).toHaveURL(server.url + path.replace('/en', '/sv'));
    }
    await page.goBack();
    await expect(page.getByRole('heading', { level: 2 })).toHaveText('Language');
  } finally {
    await server.stop();
  }
}

test(`on Next ${OLDEST}, with Cache Components, the app keeps its Next and is told what that costs`, async ({
  page,
}) => {
  fs.cpSync('e2e/apps/journal', at('oldest'), { recursive: true });
  useNext('oldest', OLDEST);
  succeed(`npm install && ${ADD} && npm run i18n -- extract`, 'oldest');
  expect(read('oldest/node_modules/next/package.json')).toContain(`"version": "${OLDEST}"`);
  expect(
    succeed('npm run build', 'oldest').match(/⚠.*(streamed whole|Invalid|Unrecognized)/g),
  ).toEqual([expect.stringContaining('streamed whole')]);
  await expectLightAndSwitching(page, 'oldest', '../../..');
});

test(`on Next ${OLDEST}, in src/, with next-auth, an alias of its own, zod 3 and TypeScript 5.4`, async ({
  page,
}) => {
  fs.cpSync('e2e/apps/dashboard', at('dashboard'), { recursive: true });
  useNext('dashboard', OLDEST);
  succeed('npm install --legacy-peer-deps', 'dashboard');
  const { server, output } = await addAndExtract(page, 'dashboard', ['/', '/login', '/invoices']);
  try {
    expect(output).toMatch(
      /were static.*\/invoices.*--add --prerender.*~\/components\/language-switcher/s,
    );
    expect(read('dashboard/package.json')).toContain('"zod": "^3.23.8"');
    await expectStillGuarded(server);
    await page.goto(`${server.url}/en-XA/invoices`);
    await hydrated(page);
    await page.getByRole('button').first().click();
    await expect(page.locator('output')).toContainText('[Þļéåšé');
    expect(server.log()).toContain('The app is starting');
  } finally {
    await server.stop();
  }
  await expectLightAndSwitching(page, 'dashboard', '~');

  succeed(`git init -q && echo 'node_modules\n.next' >> .gitignore && ${COMMIT}`, 'dashboard');
  succeed(`node ${BIN} --eject --no-install && npm install --legacy-peer-deps`, 'dashboard');
  await expectLightAndSwitching(page, 'dashboard', '~');
});

test('in JavaScript, in a pnpm workspace, with two root layouts and Cache Components', async ({
  page,
}) => {
  fs.cpSync('e2e/apps/journal', at('workspace/journal'), { recursive: true });
  writeTree(at('workspace'), {
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': 'packages: [journal]\nallowBuilds:\n  sharp: false\n',
  });
  const app = 'workspace/journal';
  succeed('npx --yes pnpm@12 install', app);
  const { server, output } = await addAndExtract(page, app, ['/', '/login'], 'npx --yes pnpm@12');
  try {
    expect(output).toContain('pnpm install');
    expect(fs.existsSync(at(`${app}/tsconfig.json`))).toBe(false);
    await expectStillGuarded(server);
    expect((await fetch(`${server.url}/sv/closed`)).status).toBe(403);
    await page.goto(`${server.url}/en`);
    await hydrated(page);
    for (const text of ['0 like', '1 like', '2 likes'])
      await page.getByRole('button', { name: text, exact: true }).click();
  } finally {
    await server.stop();
  }
});

test('a fresh create-next-app takes both commands, a switcher, and then the next release', async ({
  page,
}) => {
  succeed('npx --yes create-next-app@16 fresh --yes --skip-install --disable-git');
  edit(at('fresh/package.json'), /("(eslint-config-)?next": )".*"/g, '$1"~16.5.2"');
  // Its fonts come from the network.
  edit(
    at('fresh/app/layout.tsx'),
    /import .*font\/google.*/,
    'const Geist = (it: { variable: string; subsets: string[] }) => it;\nconst Geist_Mono = Geist;',
  );
  // The app never checks our source, so it needs none of the libraries that we do.
  edit(at('fresh/tsconfig.json'), '"dom.iterable",', '');
  edit(at('fresh/tsconfig.json'), '"strict": true', '"strict": false');
  succeed('npm install', 'fresh');
  await (await addAndExtract(page, 'fresh', ['/'])).server.stop();
  succeed('npm run lint -- --max-warnings 0', 'fresh');

  edit(
    at('fresh/app/layout.tsx'),
    /^/,
    'import { LanguageSwitcher } from "@/components/language-switcher";\n',
  );
  edit(at('fresh/app/layout.tsx'), '</LocaleProvider>', '<LanguageSwitcher />$&');
  succeed('npm run build', 'fresh');
  const server = await start('fresh');
  try {
    await page.goto(server.url);
    await hydrated(page);
    await page.getByRole('combobox', { name: 'Language' }).selectOption('sv');
    await expect(page.getByRole('combobox', { name: 'Språk' })).toHaveValue('sv');
  } finally {
    await server.stop();
  }

  succeed(`git init -q && ${COMMIT}`, 'fresh');
  succeed(`node ${nextRelease(['i18n/urls.ts', 'app/error.tsx'])} --update --no-install`, 'fresh');
  expect(succeed('git status --porcelain', 'fresh').replace(/-\S*\.tar\.gz/g, '')).toBe(
    ' M i18n/urls.ts\n M package.json\n D parlance\n?? parlance\n',
  );
});

const staticRoutes = (app) =>
  Object.keys(JSON.parse(read(`${app}/.next/prerender-manifest.json`)).routes);

for (const [source, version] of [
  ['dashboard', OLDEST],
  ['journal', '16.5.2'],
]) {
  test(`--add --prerender keeps each static page of ${source} static, at its address, on Next ${version}`, async ({
    page,
  }) => {
    const app = `built-${source}`;
    fs.cpSync(`e2e/apps/${source}`, at(app), { recursive: true });
    useNext(app, version);
    succeed('npm install --legacy-peer-deps && npm run build', app);
    const before = staticRoutes(app).filter((it) => !it.startsWith('/_'));
    succeed(`${ADD} --prerender --no-install && npm install --legacy-peer-deps`, app);
    succeed('npm run i18n -- extract && npm run build', app);
    const inBoth = before.flatMap((it) =>
      ['/en', '/sv'].map((tag) => (tag + it).replace(/\/$/, '')),
    );
    expect(staticRoutes(app)).toEqual(expect.arrayContaining(inBoth));

    const server = await start(app);
    try {
      await expectStillGuarded(server);
      for (const [path, lang] of [
        ['/', 'en'],
        ['/login', 'en'],
        ['/sv/login', 'sv'],
      ]) {
        await open(page, server.url + path);
        await expect(page).toHaveURL(server.url + path);
        await expect(page.locator('html')).toHaveAttribute('lang', lang);
      }
    } finally {
      await server.stop();
    }
  });
}

const LAYOUT =
  'export default function Layout({ children }) {\n  return <html><body>{children}</body></html>;\n}\n';

function smallApp(files) {
  const app = fs.mkdtempSync(at('small-'));
  writeTree(app, {
    'package.json': '{ "dependencies": { "next": "16.5.2" } }',
    'app/layout.js': LAYOUT,
    ...files,
  });
  return app;
}

test('what cannot be done safely is refused with its file and its cure, and nothing is written', () => {
  const cases = [
    [{ 'package.json': '{ "dependencies": { "next": "15.5.0" } }' }, 'has Next 15. Upgrade'],
    [
      {
        'app/layout.js': "export { default } from './own';",
        'app/own.js': `'use client';\n${LAYOUT}`,
      },
      'app/own.js  renders <html> in a client component',
    ],
    [{ 'app/a/page.js': "export const dynamic = 'force-static';" }, 'app/a/page.js  dynamic'],
    [{ 'app/a/page.js': "export const runtime = 'edge';" }, "app/a/page.js  runtime = 'edge'"],
    [{ 'app/[lang]/page.js': '' }, 'has languages already'],
    [{ 'next.config.js': "module.exports = { output: 'export' };" }, "has output: 'export'"],
    [
      { 'next.config.mjs': "export { default } from './base.mjs';" },
      'does not export its config itself',
    ],
    [
      { 'components/language-switcher.jsx': '' },
      "language-switcher.jsx  is in the place of one of Parlance's",
    ],
  ];
  for (const [files, cause] of cases) {
    const app = smallApp(files);
    const before = readFiles(app);
    expect(run(`${ADD} --no-install`, app)).toEqual({
      status: 2,
      output: expect.stringContaining(cause),
    });
    expect(readFiles(app)).toEqual(before);
  }
});

test('--prerender mends each kind of path to and from a file that moves, with --add or after it', () => {
  const files = {
    'jsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
    'app/layout.js': `import font from 'next/font/local';\nimport './all.css';\nfont({ src: './a.woff' });\n${LAYOUT}`,
    'app/not-found.js': 'export default () => null;',
    'app/all.css': '',
    'app/@modal/default.js': 'export default () => null;',
    'app/a/page.js':
      "import { usePathname, useRouter } from 'next/navigation';\nimport '../../lib/b';\nexport const dynamic = 'force-static';",
    'app/a/a.css': 'a { background: url("../../public/a.png") }',
    'app/a/text.mdx': "import B from '../../lib/b'\n\n```\n\nimport C from '../../c'\n```",
    'app/a/save.js': "import { revalidatePath } from 'next/cache';\nrevalidatePath('/a');",
    'lib/b.js': "import '~/app/a/save';\nimport '../app/a/save';",
  };
  const [atOnce, later] = [smallApp(files), smallApp({ ...files, 'app/a/page.js': '' })];
  succeed(`${ADD} --prerender --no-install`, atOnce);
  succeed(`${ADD} --no-install && node ${BIN} --prerender --yes --no-install`, later);
  expect(readFiles(atOnce)['app/[locale]/a/page.js']).toMatch(
    /\{ useRouter \} from 'next.*usePathname \} from '~\/i18n\/navigation'.*'..\/..\/..\/lib\/b'/s,
  );
  for (const app of [atOnce, later]) {
    expect(readFiles(app)).toMatchObject({
      'app/[locale]/layout.js': expect.stringMatching(
        /'..\/all.css'.*'..\/a.woff'.*generateStaticParams/s,
      ),
      'app/[locale]/a/a.css': 'a { background: url("../../../public/a.png") }',
      'app/[locale]/a/text.mdx': files['app/a/text.mdx'].replace('../', '../../'),
      'app/[locale]/a/save.js':
        "import { revalidatePage } from '~/i18n/server';\nrevalidatePage('/a');",
      'app/global-not-found.js': expect.stringMatching(
        /'.\/\[locale\]\/not-found'.*<Layout modal=\{null\}>/s,
      ),
      'lib/b.js': "import '~/app/[locale]/a/save';\nimport '../app/[locale]/a/save';",
      'i18n/config.json': expect.stringContaining('"cleanUrls": "default"'),
      'proxy.js': expect.stringContaining("'(?!en$).+'"),
    });
  }
});

test('a root layout that is a client component gets a server one around it', () => {
  const app = smallApp({
    'app/layout.js': `'use client';\n${LAYOUT}`,
    'app/page.js': '',
    'AGENTS.md': '# Mine\n',
  });
  succeed(`${ADD} --no-install`, app);
  expect(readFiles(app)).toMatchObject({
    'app/layout.js': expect.stringMatching(/^import.*<LocaleProvider>\s*<ClientLayout/s),
    'app/client-layout.js': expect.stringContaining('<html lang={locale} dir={dirOf(locale)}>'),
    'AGENTS.md': expect.stringMatching(/^# Mine\n\n## Languages.*convert --json/s),
  });
});

test('a dry run writes nothing, and each form of config is wrapped', () => {
  const forms = {
    'export default withA(withB({}));': 'export default withI18n(withA(withB({})));',
    'export default async (phase) => ({});': 'export default withI18n(async (phase) => ({}));',
    'const a = {};\nexport { a as default };': 'export default withI18n(a);',
    'module.exports = a;': 'module.exports = withI18n(a);',
  };
  for (const [before, after] of Object.entries(forms)) {
    const app = smallApp({ 'next.config.js': before });
    expect(succeed(`${ADD} --dry-run`, app)).toContain('next.config.js: wrapped');
    expect(fs.readdirSync(app)).toEqual(['app', 'next.config.js', 'package.json']);
    succeed(`${ADD} --no-install`, app);
    expect(readFiles(app)['next.config.js']).toContain(after);
  }
});

test('a proxy that cannot be composed stays as it is, and language URLs stay off', () => {
  const proxy = 'export function proxy() {}\nexport const config = { matcher: PATHS };';
  const app = smallApp({ 'proxy.js': 'module.exports = () => {};' });
  expect(succeed(`${ADD} --no-install`, app)).toContain(
    'are off, because proxy.js exports no function',
  );
  expect(readFiles(app)['i18n/config.json']).toContain('"languageUrls": false');
  expect(succeed(`${ADD} --dry-run`, smallApp({ 'proxy.js': proxy }))).toContain(
    'matcher of its proxy cannot be read',
  );
});

test('--add installs in a Yarn 1 workspace, also at its second run, and the app builds', () => {
  succeed('mkdir yarn-bin && npm install --prefix yarn-bin yarn@1');
  const withYarn = `PATH=${at('yarn-bin/node_modules/.bin')}:$PATH`;
  fs.cpSync('e2e/apps/journal', at('yarn/apps/web'), { recursive: true });
  edit(at('yarn/apps/web/package.json'), '"private"', '"version": "1.0.0",\n  $&');
  writeTree(at('yarn'), {
    'package.json': '{ "private": true, "workspaces": ["apps/*"] }',
    'yarn.lock': '',
  });
  expect(succeed(`${ADD} --no-install`, 'yarn/apps/web')).toContain('yarn --cwd ../../ install');
  succeed(`${withYarn} ${ADD} && ${withYarn} yarn build`, 'yarn/apps/web');
});

test('an --add that is killed while it writes is undone, and then done, by the next', () => {
  for (const app of ['killed', 'whole'])
    fs.cpSync('e2e/apps/journal', at(app), { recursive: true });
  writeTree(at('.'), {
    'kill.cjs': `const fs = require('fs');
      const { renameSync } = fs;
      let calls = 0;
      fs.renameSync = (...args) => (++calls === 9 ? process.kill(process.pid, 'SIGKILL') : renameSync(...args));`,
  });
  const killed = run(`NODE_OPTIONS='-r ../kill.cjs' ${ADD} --no-install`, 'killed');
  expect(killed.status).not.toBe(0);
  expect(succeed(`${ADD} --no-install`, 'killed')).toContain('undone');
  succeed(`${ADD} --no-install`, 'whole');
  expect(readFiles(at('killed'))).toEqual(readFiles(at('whole')));
});

test('an app keeps its search links, is told what changes, and takes a workspace package under pnpm', async () => {
  const page = (text) => `export default function Page() { return <h1>${text}</h1>; }\n`;
  const { dependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  const { next, react } = dependencies;
  writeTree(at('mono'), {
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': 'packages: [web, ui]\nallowBuilds:\n  sharp: false\n',
    'ui/package.json': JSON.stringify({ name: 'ui', main: 'close.jsx', dependencies: { react } }),
    'ui/close.jsx': "'use client';\nexport const Close = () => <button>Close this</button>;\n",
    'web/package.json': JSON.stringify({
      scripts: { build: 'next build' },
      dependencies: { next, react, 'react-dom': react, ui: 'workspace:*' },
    }),
    'web/next.config.mjs':
      "export default { env: { defaultLocale: 'en' }, transpilePackages: ['ui'] };\n",
    'web/middleware.js':
      "export const config = { matcher: '/account' };\nexport default function () {}\n",
    'web/src/app/layout.jsx':
      'export default ({ children }) => <html><body>{children}</body></html>;\n',
    'web/src/app/page.jsx': `import { Close } from 'ui';\n${page('Hello <Close />')}`,
    'web/src/app/account/page.jsx': page('Your account'),
  });
  expect(run(`${ADD} --no-install`, 'mono/web')).toMatchObject({
    status: 2,
    output: expect.stringContaining('Move it into src/'),
  });
  fs.renameSync(at('mono/web/middleware.js'), at('mono/web/src/middleware.js'));
  expect(succeed(`${ADD} --no-install`, 'mono/web')).toMatch(
    /"publicPaths": \/\..*no-store.*\/account/s,
  );
  expect(succeed(`${ADD} --prerender --no-install`, 'mono/web')).toContain('[locale]');
  succeed(`npx --yes pnpm@12 install --no-frozen-lockfile`, 'mono');
  expect(succeed('npx parlance-i18n convert', 'mono/web')).toContain('give the paths . ../ui');
  succeed('npx parlance-i18n convert . ../ui', 'mono/web');
  expect(run('npx parlance-i18n audit', 'mono/web').output).toContain('--save-dev playwright-core');

  succeed('SITE_URL=https://site.test npm run build', 'mono/web');
  const server = await start('mono/web');
  const html = await (await fetch(`${server.url}/sv`)).text().finally(server.stop);
  expect(html).toContain('<link rel="canonical" href="https://site.test/sv"');
  expect(html).toContain('hrefLang="en" href="https://site.test"');
  expect([html, read('mono/ui/close.jsx')].map((it) => it.includes('Close this'))).toEqual([
    true,
    false,
  ]);
});
