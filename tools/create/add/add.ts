import fs from 'node:fs';
import path from 'node:path';
import { configFileIn } from '../../config/read';
import { LOCALE_FOLDER, readAppFolder } from '../../source/app-folder';
import { PACKAGE_NAME } from '../../files/package-name';
import { requireIn } from '../../plugin/next-version';
import { appFolder } from '../../files/site-folders';
import { withAgentNotes } from '../agent-notes';
import { addTarball } from '../dependency';
import { keep } from '../../files/tree';
import { install, installCommand } from '../install';
import { languagesOf, type SitePlan } from '../plan';
import { readRelease } from '../release';
import { update } from '../update/update';
import { App } from './app';
import { composeProxy } from './compose-proxy';
import { updateLayouts } from './layouts';
import { movePages, setCleanUrls } from './move-pages';
import { wrapNextConfig } from './next-config';
import { moveOffI18next } from './moving/i18next/move';
import { moveOffNextIntl } from './moving/next-intl/move';
import type { Move } from './moving/steps';
import { findObstacles } from './obstacles';
import { named, noteChanges, notePublicPages, sortStaticPages } from './public-pages';
import { addCatalogs, addEditorSettings, addToManifest, ignoreGenerated } from './settings';
import { includeTypes, setupFor } from './settings';
import { staticPages } from './static-pages';
import { addedTemplate } from './template';

export interface AddOptions {
  default?: string;
  dryRun?: boolean;
  install: boolean;
  prerender?: boolean;
  askLocales(): Promise<string>;
  confirm(question: string): Promise<boolean>;
  /** A question whose answer is no, unless a person says yes. */
  offer(question: string): Promise<boolean>;
}

function noteNoLanguageUrls(app: App, why: string): void {
  app.notes.push(
    `Language URLs such as /sv/about are off, because ${why}. The cookie and the switcher work.`,
  );
  const pages = staticPages(app);
  if (pages.length)
    app.notes.push(
      `These pages were static, and are now rendered on request, in the visitor's language: ${named(pages)}. Cache their data, if they are slow.`,
    );
}

function noteSwitcher(app: App, layout: string): void {
  const from = app.runtimeImport(layout, 'components/language-switcher');
  app.notes.push(
    `Place the switcher in a server component, such as the header or ${app.pathOf(layout)}:\n    import { LanguageSwitcher } from '${from}';\n    <LanguageSwitcher />`,
  );
}

type Languages = Pick<SitePlan, 'locales' | 'fallback'>;

const ourProxyFor = (app: App, { locales }: Languages) =>
  composeProxy(app, readRelease().minimal['proxy.ts']!, Object.keys(locales));

/** The proxy and the config. Gives the reason if language URLs must stay off. */
function addAddresses(app: App, languages: Languages, prerender: boolean): string | undefined {
  const whyNoUrls = ourProxyFor(app, languages);
  const pages = whyNoUrls ? undefined : sortStaticPages(app);
  if (pages) {
    noteChanges(app, pages, prerender);
    notePublicPages(app, pages);
  } else noteNoLanguageUrls(app, whyNoUrls!);
  addCatalogs(app, languages, { languageUrls: !whyNoUrls, publicPaths: pages?.open ?? [] });
  return whyNoUrls;
}

/** The same for an app that has languages already. */
function keepAddresses(app: App, { config, switcherNamespace }: Move): undefined {
  const addAll = (publicPaths: string[]) =>
    addCatalogs(app, config, { ...config, publicPaths }, switcherNamespace);
  if (!config.cleanUrls) return void addAll([]);
  const whyNot = ourProxyFor(app, config);
  if (whyNot) app.refusals.push(`The app's addresses cannot be kept, because ${whyNot}.`);
  const prefixes = Object.entries(config.locales).map(([tag, it]) => `/${it.prefix ?? tag}`);
  const pages =
    config.languageUrls && !whyNot ? sortStaticPages(app, prefixes) : { open: [], guarded: [] };
  notePublicPages(app, pages);
  addAll(pages.open);
  setCleanUrls(app, config.cleanUrls);
}

/** Works out every change, and makes none. */
function planFor(app: App, languages: Languages, prerender: boolean, old?: Move): void {
  const release = readRelease();
  const setup = { ...setupFor(app), switcherNamespace: old?.switcherNamespace };
  const template = addedTemplate(app.draft, release, setup);
  old?.leave(template.files);
  findObstacles(app, template, prerender, Boolean(old));

  for (const [name, text] of Object.entries(template.files)) {
    app.draft.write(name, text);
    if (!name.startsWith('i18n/')) app.draft.say('added', name);
  }
  app.draft.say('added', 'i18n/: the config, the catalogs and what your code imports');
  addTarball(app.draft, release);

  wrapNextConfig(app);
  const layout = updateLayouts(app, Boolean(old));
  const whyNoUrls = old ? keepAddresses(app, old) : addAddresses(app, languages, prerender);
  addToManifest(app, template, setup);
  if (setup.typescript) includeTypes(app);
  ignoreGenerated(app);
  const notes = app.draft.read('AGENTS.md');
  app.write(
    'AGENTS.md',
    withAgentNotes(notes),
    notes ? 'changed' : 'added',
    ': how to write translated code',
  );
  addEditorSettings(
    app,
    keep(release.minimal, (name) => name.startsWith('.vscode/')),
    old?.config ?? languages,
  );

  if (prerender && whyNoUrls)
    app.refusals.push(`--prerender needs language URLs, but ${whyNoUrls}.`);
  if (prerender && !app.refusals.length) movePages(app);
  if (layout && !old)
    noteSwitcher(app, prerender ? layout.replace(app.folder.dir, `$&/${LOCALE_FOLDER}`) : layout);
  for (const error of app.graph.broken.values()) app.notes.push(`${error} This file was not read.`);
}

/** An earlier run may have been stopped in its install. */
function finishEarlierRun(options: AddOptions): void {
  console.log(
    'This app has Parlance already. Nothing was changed. "npm run i18n -- add <tag>" adds a language.',
  );
  const folders = requireIn('.').resolve.paths(PACKAGE_NAME) ?? [];
  const isInstalled = folders.some((it) =>
    fs.existsSync(path.join(it, PACKAGE_NAME, 'package.json')),
  );
  if (isInstalled) return;
  if (options.install && !options.dryRun) install('.', 'install');
  else console.log(`Its packages are not installed yet. Run "${installCommand('.')}".`);
}

/** Adds Parlance to the app in the working directory. */
export async function add(options: AddOptions): Promise<void> {
  if (!fs.existsSync('package.json') || !fs.existsSync(appFolder()))
    throw new Error(
      'There is no App Router app here. Run this in the folder that holds its package.json and app/.',
    );
  const hasRuntime = fs.existsSync(path.join(configFileIn(), '../locale-provider.tsx'));
  if (hasRuntime && fs.existsSync(configFileIn())) {
    if (!options.prerender || readAppFolder('.').prerendered) return finishEarlierRun(options);
    return void (process.exitCode = await update({ ...options, followsAdd: true }));
  }

  const app = new App(fs.realpathSync('.'));
  const old = moveOffNextIntl(app) ?? moveOffI18next(app);
  const languages =
    old?.config ?? languagesOf({ locales: await options.askLocales(), default: options.default });
  const count = options.prerender || old ? 0 : staticPages(app).length;
  const question = `Pages that are static today: ${count}. Keep them so, by moving the pages under app/[locale]/?`;
  const prerender = !old && (options.prerender || (count > 0 && (await options.offer(question))));
  planFor(app, languages, prerender, old);
  if (app.refusals.length) throw new Error(`${app.refusals.join('\n')}\n\nNothing was changed.`);

  console.log(app.draft.report.join('\n'));
  console.log(app.notes.map((note) => `\n• ${note}`).join(''));
  if (!options.dryRun) {
    if (!(await options.confirm('\nMake these changes?'))) throw new Error('Nothing was changed.');
    app.draft.save();
  }
  if (options.dryRun) return console.log('\nDry run: nothing was written.');

  if (options.install) install('.', 'install');
  if (old)
    return console.log(
      `\nThe app is off ${old.library}. ${options.install ? 'Run' : `Run "${installCommand('.')}", and`} "npm run i18n -- audit" to see every page.`,
    );
  const first = options.install ? '' : `  ${installCommand('.')}\n`;
  console.log(
    `\nThe switcher's translations are machine-made. Next, have the app's text, links, formats and direction follow the visitor:\n\n${first}  npm run i18n -- convert`,
  );
}
