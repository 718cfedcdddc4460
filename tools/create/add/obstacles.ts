import path from 'node:path';
import { withoutEnding } from '../../files/paths';
import { findModule } from '../../files/site-folders';
import { roleOf, routeOf } from '../../source/app-folder';
import { staticSettingOf } from '../../plugin/checks';
import { compareMinors, OLDEST_NEXT } from '../../plugin/next-version';
import { ownExports } from '../../source/exports';
import { readSource } from '../../source/parse';
import { literalOf } from '../../source/values';
import type { App } from './app';
import type { Template } from './template';

// What Parlance cannot be added to as it stands.

const LANGUAGE_FOLDER = /^(\(.*?\)\/)*\[(locale|lang|lng|language)\]\//;

function checkPackages(app: App, { manifest }: Template): void {
  const { dependencies, devDependencies, scripts = {} } = app.manifest;
  const version = app.versionOf('next');
  if (!dependencies?.next && !devDependencies?.next)
    app.refusals.push('package.json  has no "next". Run this in the folder of the app itself.');
  else if (version && compareMinors([...version, 0].join('.'), OLDEST_NEXT) < 0)
    app.refusals.push(
      `package.json  has Next ${version[0]}. Upgrade to 16 first: npx @next/codemod upgrade`,
    );

  for (const name of ['i18next', 'react-i18next']) {
    const [ours, theirs] = [
      /\d+/.exec(manifest.dependencies![name]!)![0],
      app.versionOf(name)?.[0],
    ];
    if (theirs !== undefined && theirs < Number(ours))
      app.refusals.push(
        `package.json  has ${name} ${theirs}, and Parlance needs ${ours}. Upgrade it first.`,
      );
  }
  for (const [name, script] of Object.entries(scripts)) {
    if (/\bnext\b.*--webpack/.test(script))
      app.refusals.push(
        `package.json  runs webpack in "${name}", and Parlance needs Turbopack. Leave out --webpack.`,
      );
  }
}

const isOnEdge = (file: string) =>
  String(literalOf(ownExports(readSource(file)).get('runtime'))).endsWith('edge');

function checkRoutes(app: App, prerender: boolean, isMoving: boolean): void {
  const { folder } = app;
  const inLanguageFolder = folder.files.find((file) => LANGUAGE_FOLDER.test(file));
  if (inLanguageFolder && isMoving && !folder.prerendered)
    app.refusals.push(
      `${folder.name}/${inLanguageFolder}  is in the languages' folder. That must be ${folder.name}/[locale], [lng] or [lang], and hold the root layout.`,
    );
  if (inLanguageFolder && !isMoving) {
    app.refusals.push(
      `${folder.name}/${inLanguageFolder}  has languages already. Move its pages up a folder, or make a new site and use "move-in".`,
    );
    return;
  }
  for (const file of folder.files.filter((it) =>
    /^(page|layout)$/.test(roleOf(folder, it) ?? ''),
  )) {
    const setting = staticSettingOf(path.join(folder.dir, file));
    const cure = setting?.startsWith('dynamicParams')
      ? 'Remove it, and call notFound() for an unknown value.'
      : 'Remove it.';
    if (setting && !prerender)
      app.refusals.push(
        `${folder.name}/${file}  ${setting} would hide the visitor's language. ${cure} Or keep it, with --add --prerender.`,
      );
    if (isOnEdge(path.join(folder.dir, file)))
      app.refusals.push(
        `${folder.name}/${file}  runtime = 'edge' cannot load the catalogs, which need Node. Remove it.`,
      );
  }
  const rival = folder.files.find(
    (it) => roleOf(folder, it) && /^\/api\/locales\/\[/.test(routeOf(folder, it)),
  );
  if (rival)
    app.refusals.push(`${folder.name}/${rival}  has the address of Parlance's catalogs. Move it.`);
}

function checkNames(app: App, { files }: Template, isMoving: boolean): void {
  const ours = new Set([...Object.keys(files), 'i18n/config.json'].map(withoutEnding));
  for (const name of app.draft.names()) {
    if (ours.has(withoutEnding(name)) || (!isMoving && name.startsWith('i18n/locales/')))
      app.refusals.push(
        `${app.draft.pathOf(name)}  is in the place of one of Parlance's files. Rename it.`,
      );
  }
}

/** Some versions of Next run such a file in place of ours, and others never run it. */
function checkProxyPlace(app: App): void {
  const stray = findModule(app.root, '.', 'proxy', 'middleware');
  if (stray && app.codeFolder !== '.')
    app.refusals.push(
      `${stray}  is not beside ${app.folder.name}/, so only some versions of Next run it. Move it into src/, or delete it.`,
    );
}

export function findObstacles(
  app: App,
  template: Template,
  prerender: boolean,
  isMoving: boolean,
): void {
  checkPackages(app, template);
  checkRoutes(app, prerender || (isMoving && app.folder.prerendered), isMoving);
  checkNames(app, template, isMoving);
  checkProxyPlace(app);
}
