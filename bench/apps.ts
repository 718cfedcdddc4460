import fs from 'node:fs';
import { extract } from 'tar';
import { readConfig, readJson } from '../tools/config/read';
import type { Config } from '../tools/config/schema';
import { withMatcherFor } from '../tools/create/clean-urls';
import { keep, readFiles, writeTree } from '../tools/files/tree';
import { moveSite, readOverlay } from '../tools/create/prerender';
import { tarballIn, type Release } from '../tools/create/release';
import { Draft } from '../tools/create/update/draft';
import { FIFTY, FIVE, namespaces, writeCatalogs, writeJson } from './catalogs';
import { folderFor } from './workspace';

export const APPS = [
  'none',
  'parlance',
  'next-intl',
  'next-i18next',
  'parlance-static',
  'next-intl-static',
  'next-i18next-static',
  'parlance-prebuilt',
  'next-intl-never',
  'parlance-default',
  'next-intl-as-needed',
  'parlance-large',
] as const;
/** These differ from one above only in what they send, so only their bytes are measured. */
export const WEIGHED = [
  'next-intl-precompiled',
  'next-intl-picked',
  'parlance-3000-keys',
  'parlance-i18next',
  'parlance-real',
  'next-intl-real',
] as const;
export type App = (typeof APPS | typeof WEIGHED)[number];

/** The folders of bench/apps that a contender takes between its library's and its own. */
const LAYERS: Partial<Record<App, string[]>> = {
  'next-intl-picked': ['next-intl-precompiled'],
  'next-intl-real': ['next-intl-precompiled', 'next-intl-picked', 'real-form'],
  'next-intl-never': ['next-intl-static'],
  'next-intl-as-needed': ['next-intl-static'],
  'parlance-real': ['real-form'],
};
const CONFIGS: Partial<Record<App, Partial<Config>>> = {
  'parlance-prebuilt': { cleanUrls: 'prebuilt', languageUrls: false },
  'parlance-default': { cleanUrls: 'default' },
  'parlance-real': { icu: ['icu'] },
};

const DIST = 'tools/create/dist';
const PARLANCE_CODE =
  /^(i18n\/(?!validation|testing)|proxy|actions\/|app\/api\/locales|components\/(language-|switch-locale))/;

/** As a new site has it: a few files, and the packed package. */
function addParlance(app: App, dir: string, locales: string[], count: number): void {
  const { minimal, dependency } = readJson(`${DIST}/release.json`) as Release;
  writeTree(
    dir,
    keep(minimal, (name) => PARLANCE_CODE.test(name)),
  );
  const cwd = `${dir}/node_modules/parlance`;
  fs.mkdirSync(cwd, { recursive: true });
  extract({ file: `${DIST}/${tarballIn(dependency)}`, cwd, strip: 1, sync: true });
  const config = readConfig();
  writeCatalogs(`${dir}/i18n/locales`, locales, count, {
    formKeys: app === 'parlance-3000-keys' ? 3000 : undefined,
    isReal: app.endsWith('-real'),
  });
  for (const locale of locales) {
    fs.copyFileSync(
      `i18n/locales/${config.source ?? config.fallback}/common.json`,
      `${dir}/i18n/locales/${locale}/common.json`,
    );
  }
  const details = Object.fromEntries(locales.map((tag) => [tag, { name: tag, dir: 'ltr' }]));
  writeJson(`${dir}/i18n/config.json`, {
    ...config,
    locales: details,
    fallback: 'en',
    source: undefined,
    publicPaths: ['/', '/form'],
    paths: undefined,
    icu: undefined,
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

/** Lays one contender out in a folder of its own. */
export function assemble(app: App, folder: string = app): string {
  const dir = folderFor(folder);
  const [locales, count] = app.endsWith('-large') ? [FIFTY, 100] : [FIVE, 10];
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
  writeJson(`${dir}/locales.json`, locales);
  writeJson(`${dir}/namespaces.json`, namespaces(count));
  if (!fs.existsSync(`${dir}/next.config.ts`))
    fs.writeFileSync(
      `${dir}/next.config.ts`,
      "import options from './options';\nexport default options;",
    );

  if (app.startsWith('parlance')) addParlance(app, dir, locales, count);
  else
    writeCatalogs(`${dir}/messages`, locales, count, {
      isIcu: app.startsWith('next-intl'),
      isReal: app.endsWith('-real'),
    });
  // A peer's switcher for its prerendered mode goes to the page's other URL, as its docs show.
  const isPrerendered = /-(static|prebuilt|default|never|as-needed)$/.test(app);
  if (isPrerendered && app.startsWith('next-'))
    fs.cpSync('bench/apps/static-switcher.tsx', `${dir}/app/switcher.tsx`);
  if (isPrerendered) (app.startsWith('parlance') ? moveToPrerendered : prerender)(dir);
  return dir;
}
