import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { extract } from 'tar';
import { readConfig, readJson } from '../tools/config/read';
import type { Config } from '../tools/config/schema';
import { withMatcherFor } from '../tools/create/clean-urls';
import { samplesIn } from '../tools/docs/samples';
import { keep, readFiles, writeTree } from '../tools/files/tree';
import { moveSite, readOverlay } from '../tools/create/prerender';
import { tarballIn, type Release } from '../tools/create/release';
import { Draft } from '../tools/create/update/draft';
import type { Manifest } from '../tools/create/update/manifest';
import { FIFTY, FIVE, namespaces, writeCatalogs, writeJson, type Size } from './catalogs';
import { folderFor } from './workspace';

export type App =
  | 'none'
  | 'none-real'
  | 'parlance'
  | `parlance-${'static' | 'prebuilt' | 'default' | 'large' | '3000-keys' | 'i18next' | 'real'}`
  | 'next-intl'
  | `next-intl-${'static' | 'never' | 'as-needed' | 'precompiled' | 'picked' | 'real'}`
  | 'next-intl-usual-static'
  | 'moved-static'
  | 'next-i18next'
  | 'next-i18next-static';

/** The folders of bench/apps that a contender takes between its library's and its own. */
const LAYERS: Partial<Record<App, string[]>> = {
  'next-intl-picked': ['next-intl-precompiled'],
  'next-intl-real': ['next-intl-precompiled', 'next-intl-picked', 'real-form', 'plain-samples'],
  'next-intl-usual-static': ['next-intl-static'],
  'next-intl-never': ['next-intl-static'],
  'next-intl-as-needed': ['next-intl-static'],
  'parlance-real': ['real-form'],
  'none-real': ['plain-samples'],
};
const CONFIGS: Partial<Record<App, Partial<Config>>> = {
  'parlance-prebuilt': { cleanUrls: 'prebuilt', languageUrls: false },
  'parlance-default': { cleanUrls: 'default' },
  'parlance-real': { icu: ['icu'] },
};

const DIST = 'tools/create/dist';
const PARLANCE_CODE =
  /^(i18n\/(?!testing|locales)|proxy|actions\/|app\/api\/locales|components\/(language-|switch-locale|form\/|local-time))/;

/** The manual's form, client component and times, as it prints them. */
const manualSamples = () =>
  keep({ ...samplesIn('forms.md'), ...samplesIn('usage.md'), ...samplesIn('formats.md') }, (name) =>
    /contact|seats\.tsx|pricing\.json|posted/.test(name),
  );

const readRelease = () => readJson(`${DIST}/release.json`) as Release;

function installPackage(dir: string): void {
  const cwd = `${dir}/node_modules/parlance`;
  fs.mkdirSync(cwd, { recursive: true });
  extract({ file: `${DIST}/${tarballIn(readRelease().dependency)}`, cwd, strip: 1, sync: true });
}

/** As a new site has it: a few files, and the packed package. */
function addParlance(app: App, dir: string, size: Size): void {
  const { minimal } = readRelease();
  writeTree(
    dir,
    keep(minimal, (name) => PARLANCE_CODE.test(name)),
  );
  installPackage(dir);
  const config = readConfig();
  const { locales } = size;
  const shipped = ['common', 'error', 'validation'].map((ns) => [
    ns,
    readJson(`i18n/locales/${config.source ?? config.fallback}/${ns}.json`),
  ]);
  writeCatalogs(`${dir}/i18n/locales`, size, {
    formKeys: app === 'parlance-3000-keys' ? 3000 : undefined,
    isReal: app.endsWith('-real'),
    extra: Object.fromEntries(shipped),
  });
  if (app === 'parlance-real') writeTree(dir, manualSamples());
  const details = Object.fromEntries(locales.map((tag) => [tag, { name: tag, dir: 'ltr' }]));
  writeJson(`${dir}/i18n/config.json`, {
    ...config,
    locales: details,
    fallback: 'en',
    source: undefined,
    publicPaths: ['/', '/form'],
    paths: undefined,
    icu: undefined,
    documents: undefined,
    ...CONFIGS[app],
  });
  fs.writeFileSync(
    `${dir}/next.config.ts`,
    "import { withI18n } from 'parlance/next-plugin';\nimport options from './options';\nexport default withI18n(options);",
  );
}

function moveToPrerendered(dir: string): void {
  const site = new Draft(dir);
  const overlay = keep(readOverlay(), (name) => !name.startsWith('app/'));
  moveSite(site, readFiles('.', 'proxy.ts'), overlay);
  site.write(
    'proxy.ts',
    withMatcherFor(readConfig(`${dir}/i18n/config.json`), true, site.read('proxy.ts')!),
  );
  site.save();
}

function prerender(dir: string): void {
  fs.renameSync(`${dir}/app`, `${dir}/routes`);
  fs.mkdirSync(`${dir}/app`);
  fs.renameSync(`${dir}/routes`, `${dir}/app/[locale]`);
  const params = JSON.stringify(FIVE.map((locale) => ({ locale })));
  fs.appendFileSync(
    `${dir}/app/[locale]/layout.tsx`,
    `\nexport const generateStaticParams = () => ${params};\n`,
  );
}

/** The usual app on next-intl, after `--add`. */
function assembleMoved(): string {
  const dir = assemble('next-intl-usual-static', 'moved-static');
  const { next, react } = (readJson('package.json') as Required<Manifest>).dependencies;
  const dependencies = { next, react, 'next-intl': '*' };
  writeJson(`${dir}/package.json`, { type: 'module', dependencies });
  const add = [path.resolve(DIST, 'create.mjs'), '--add', '--yes', '--no-install'];
  execFileSync(process.execPath, add, { cwd: dir });
  installPackage(dir);
  return dir;
}

const SMALL: Size = { locales: FIVE, namespaces: 10, keys: 50 };
const LARGE: Size = { locales: FIFTY, namespaces: 100, keys: 50 };

/** Lays one contender out in a folder of its own. */
export function assemble(
  app: App,
  folder: string = app,
  size: Size = app.endsWith('-large') ? LARGE : SMALL,
): string {
  if (app === 'moved-static') return assembleMoved();
  const dir = folderFor(folder);
  fs.rmSync(dir, { recursive: true, force: true });
  for (const layer of new Set([
    'shared',
    /^(none|parlance|next-intl|next-i18next)/.exec(app)![0],
    ...(LAYERS[app] ?? []),
    app,
  ])) {
    if (fs.existsSync(`bench/apps/${layer}`))
      fs.cpSync(`bench/apps/${layer}`, dir, { recursive: true });
  }
  fs.copyFileSync('tsconfig.json', `${dir}/tsconfig.json`);
  writeJson(`${dir}/package.json`, { type: 'module' });
  writeJson(`${dir}/locales.json`, size.locales);
  writeJson(`${dir}/namespaces.json`, namespaces(size.namespaces));
  if (!fs.existsSync(`${dir}/next.config.ts`))
    fs.writeFileSync(
      `${dir}/next.config.ts`,
      "import options from './options';\nexport default options;",
    );

  if (app.startsWith('parlance')) addParlance(app, dir, size);
  else
    writeCatalogs(`${dir}/messages`, size, {
      extra: app.endsWith('-real')
        ? (readJson(`${dir}/samples.json`) as Record<string, object>)
        : {},
      isIcu: app.startsWith('next-intl'),
      isReal: app.endsWith('-real'),
    });
  // A peer's switcher for its prerendered mode goes to the page's other URL, as its docs show.
  const isPrerendered = /-(static|prebuilt|default|never|as-needed)$/.test(app);
  if (isPrerendered && app.startsWith('next-') && !app.includes('usual'))
    fs.cpSync('bench/apps/static-switcher.tsx', `${dir}/app/switcher.tsx`);
  if (isPrerendered) (app.startsWith('parlance') ? moveToPrerendered : prerender)(dir);
  return dir;
}
