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
import { movePages } from './move-pages';
import { wrapNextConfig } from './next-config';
import { findObstacles } from './obstacles';
import { named, noteChanges, sortStaticPages } from './public-pages';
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

/** Works out every change, and makes none. */
function planFor(
  root: string,
  languages: Pick<SitePlan, 'locales' | 'fallback'>,
  prerender: boolean,
): App {
  const [app, release] = [new App(root), readRelease()];
  const setup = setupFor(app);
  const template = addedTemplate(app.draft, release, setup);
  findObstacles(app, template, prerender);

  for (const [name, text] of Object.entries(template.files)) {
    app.draft.write(name, text);
    if (!name.startsWith('i18n/')) app.draft.say('added', name);
  }
  app.draft.say('added', 'i18n/: the config, the catalogs and what your code imports');
  addTarball(app.draft, release);

  wrapNextConfig(app);
  const layout = updateLayouts(app);
  const whyNoUrls = composeProxy(app, release.minimal['proxy.ts']!, Object.keys(languages.locales));
  const pages = whyNoUrls ? undefined : sortStaticPages(app);
  if (pages) noteChanges(app, pages, prerender);
  else noteNoLanguageUrls(app, whyNoUrls!);
  addCatalogs(app, languages, !whyNoUrls, pages?.open ?? []);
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
    languages,
  );

  if (prerender && whyNoUrls)
    app.refusals.push(`--prerender needs language URLs, but ${whyNoUrls}.`);
  if (prerender && !app.refusals.length) movePages(app);
  if (layout)
    noteSwitcher(app, prerender ? layout.replace(app.folder.dir, `$&/${LOCALE_FOLDER}`) : layout);
  for (const error of app.graph.broken.values()) app.notes.push(`${error} This file was not read.`);
  return app;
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

  const languages = languagesOf({ locales: await options.askLocales(), default: options.default });
  const root = fs.realpathSync('.');
  const count = options.prerender ? 0 : staticPages(new App(root)).length;
  const question = `Pages that are static today: ${count}. Keep them so, by moving the pages under app/[locale]/?`;
  const prerender = options.prerender || (count > 0 && (await options.offer(question)));
  const app = planFor(root, languages, prerender);
  if (app.refusals.length) throw new Error(`${app.refusals.join('\n')}\n\nNothing was changed.`);

  console.log(app.draft.report.join('\n'));
  if (!options.dryRun) {
    if (!(await options.confirm('Make these changes?'))) throw new Error('Nothing was changed.');
    app.draft.save();
  }
  console.log(app.notes.map((note) => `\n• ${note}`).join(''));
  if (options.dryRun) return console.log('\nDry run: nothing was written.');

  if (options.install) install('.', 'install');
  const first = options.install ? '' : `  ${installCommand('.')}\n`;
  console.log(
    `\nThe switcher's translations are machine-made. Next, have the app's text, links, formats and direction follow the visitor:\n\n${first}  npm run i18n -- convert`,
  );
}
